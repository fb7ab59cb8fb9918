import { eachMarkIn, markFrom, SOURCES, type StoredMark } from './mark.js';

/**
 * The marks on some lines, by id. It is a hash table in typed arrays, because a check looks up every
 * translation, and an object for each in a `Map` took a sixth of its time.
 */
export class MarkTable {
	/** What the digits of each mark spell. */
	readonly #values: Float64Array;
	/** One more than the number of the mark's line, so that an empty slot has none. */
	readonly #places: Uint32Array;
	readonly #lines: string[];

	constructor(lines: string[]) {
		const characters = lines.reduce((sum, line) => sum + line.length, 0);
		// A mark has eight characters, so at least half of the slots stay empty.
		const size = 2 ** Math.ceil(Math.log2(characters / 4 + 1));
		this.#values = new Float64Array(size);
		this.#places = new Uint32Array(size);
		this.#lines = lines;
		for (const [index, line] of lines.entries()) {
			eachMarkIn(line, (value) => {
				let slot = this.#firstSlotOf(Math.floor(value / SOURCES));
				while (this.#places[slot]) slot = this.#after(slot);
				this.#values[slot] = value;
				this.#places[slot] = index + 1;
			});
		}
	}

	/** A merge that kept the lines of both sides leaves an id more than one. */
	withId(id: number): StoredMark[] {
		const marks: StoredMark[] = [];
		for (let slot = this.#firstSlotOf(id); this.#places[slot]; slot = this.#after(slot)) {
			const value = this.#values[slot];
			if (Math.floor(value / SOURCES) !== id) continue;
			marks.push(markFrom(value, this.#lines[this.#places[slot] - 1]));
		}
		return marks;
	}

	#firstSlotOf(id: number): number {
		return id & (this.#places.length - 1);
	}

	#after(slot: number): number {
		return (slot + 1) & (this.#places.length - 1);
	}
}
