import { differenceOf } from '../../catalog/similarity.js';
import type { ProjectEntry } from '../../project/store.js';

/** The share of its characters that a text may change and still be the same message. */
const MAX_CHANGE = 0.35;
/** Comparing takes time by the square of the length, and the start of a long text tells enough. */
const COMPARED_LENGTH = 1000;
/** How many of the texts that look most alike are compared letter by letter. */
const FINALISTS = 12;

const comparable = ({ text }: ProjectEntry): string => text.slice(0, COMPARED_LENGTH).toLowerCase();

function trigramsOf(text: string): Set<string> {
	const padded = `  ${text}  `;
	return new Set(Array.from({ length: text.length + 2 }, (_, at) => padded.slice(at, at + 3)));
}

/** The messages that left the code, indexed so that a new one is compared with only a few. */
export class Predecessors {
	readonly #gone: ProjectEntry[];
	readonly #sizes: number[] = [];
	/** The positions in `gone` of the texts that have each run of three characters. */
	readonly #holders = new Map<string, number[]>();

	constructor(gone: ProjectEntry[]) {
		this.#gone = gone;
		for (const [position, entry] of gone.entries()) {
			const trigrams = trigramsOf(comparable(entry));
			this.#sizes.push(trigrams.size);
			for (const trigram of trigrams) {
				if (!this.#holders.has(trigram)) this.#holders.set(trigram, []);
				this.#holders.get(trigram)!.push(position);
			}
		}
	}

	/** The message that `entry` is most likely a rewording of. */
	of(entry: ProjectEntry): ProjectEntry | undefined {
		const text = comparable(entry);
		let best: { old: ProjectEntry; distance: number } | undefined;
		for (const old of this.#finalistsFor(text)) {
			const other = comparable(old);
			const allowed = Math.floor(Math.max(text.length, other.length) * MAX_CHANGE);
			const limit = Math.min(allowed, Math.floor(best?.distance ?? allowed));
			const edits = editDistance(...differenceOf(text, other), limit);
			const distance = edits + (old.context === entry.context ? 0 : 0.5);
			if (edits <= limit && distance < (best?.distance ?? Infinity)) best = { old, distance };
		}
		return best?.old;
	}

	/** Those that share the greatest part of their trigrams with the text, the likeliest first. */
	#finalistsFor(text: string): ProjectEntry[] {
		const trigrams = trigramsOf(text);
		const shared = new Uint16Array(this.#gone.length);
		for (const trigram of trigrams) {
			for (const position of this.#holders.get(trigram) ?? []) shared[position]++;
		}

		const finalists: { position: number; share: number }[] = [];
		for (let position = 0; position < shared.length; position++) {
			const share = shared[position] / (trigrams.size + this.#sizes[position]);
			if (finalists.length === FINALISTS && share <= finalists.at(-1)!.share) continue;
			finalists.push({ position, share });
			finalists.sort((a, b) => b.share - a.share).splice(FINALISTS);
		}
		return finalists.map(({ position }) => this.#gone[position]);
	}
}

/** The number of single-character edits between two texts, or `limit + 1` if it is greater. */
function editDistance(a: string, b: string, limit: number): number {
	if (Math.abs(a.length - b.length) > limit) return limit + 1;
	const row = Uint32Array.from({ length: b.length + 1 }, (_, index) => index);
	for (let i = 1; i <= a.length; i++) {
		let diagonal = row[0];
		let least = i;
		row[0] = i;
		for (let j = 1; j <= b.length; j++) {
			const replaced = diagonal + (a[i - 1] === b[j - 1] ? 0 : 1);
			diagonal = row[j];
			row[j] = Math.min(replaced, diagonal + 1, row[j - 1] + 1);
			least = Math.min(least, row[j]);
		}
		if (least > limit) return limit + 1;
	}
	return Math.min(row[b.length], limit + 1);
}
