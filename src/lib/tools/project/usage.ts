import type { ScannedFile } from './sources.js';

export interface Place {
	file: string;
	line: number;
}

// A stray `'a' + b` would otherwise keep every key that starts with an a.
export const LOOKS_LIKE_KEY_START = /^\S+[._:/-]\S*$/;

const patternOf = (glob: string): string =>
	glob
		.split('*')
		.map((part) => part.replace(/[\\^$.+?()[\]{}|]/g, '\\$&'))
		.join('.*');

/** Which keys the code uses, or may use. */
export class Usage {
	readonly #exact = new Map<string, Place[]>();
	readonly #starts = new Map<string, Place[]>();
	readonly #startLengths: number[];
	readonly #literals = new Set<string>();
	readonly #kept?: RegExp;

	constructor(scanned: ScannedFile[], keep: string[]) {
		const note = (places: Map<string, Place[]>, key: string, place?: Place): void => {
			if (!places.has(key)) places.set(key, []);
			if (place) places.get(key)!.push(place);
		};
		for (const { file, uses, messages = [], literals = [], prefixes = [] } of scanned) {
			for (const { key, kind, line } of uses) {
				note(kind === 'prefix' ? this.#starts : this.#exact, key, { file, line });
				if (kind === 'subtree') note(this.#starts, key && `${key}.`, { file, line });
			}
			for (const { key, line } of messages) note(this.#exact, key, { file, line });
			for (const literal of literals) this.#literals.add(literal);
			for (const start of prefixes) if (LOOKS_LIKE_KEY_START.test(start)) note(this.#starts, start);
		}
		this.#startLengths = [...new Set([...this.#starts.keys()].map(({ length }) => length))];
		if (keep.length) this.#kept = new RegExp(`^(?:${keep.map(patternOf).join('|')})$`, 's');
	}

	/** The calls that name the key, or a start of it. */
	placesOf(key: string): Place[] {
		return [this.#exact.get(key) ?? [], ...this.#startsOf(key)].flat();
	}

	/** Whether anything speaks for the key: a call, a string that spells it, or the config. */
	mayUse(key: string): boolean {
		return (
			this.#exact.has(key) ||
			this.#literals.has(key) ||
			this.#startsOf(key).length > 0 ||
			!!this.#kept?.test(key)
		);
	}

	#startsOf(key: string): Place[][] {
		return this.#startLengths
			.map((length) => (length <= key.length ? this.#starts.get(key.slice(0, length)) : undefined))
			.filter((places) => places !== undefined);
	}
}
