import type { ScannedFile } from '../../project/sources.js';
import { Usage, type Place } from '../../project/usage.js';
import { messageId } from '../../scan/message-id.js';
import { wantedIn, type Wanted } from '../../tasks/extract/wanted.js';

/** What the code says about each key. */
export class CodeIndex {
	readonly files: Map<string, ScannedFile>;
	/** What `runeglot extract` would put in the catalogs. */
	readonly wanted: Map<string, Wanted>;
	readonly #usage: Usage;
	readonly #keysById = new Map<string, string>();

	constructor(scanned: ScannedFile[]) {
		this.files = new Map(scanned.map((each) => [each.file, each]));
		const needed = wantedIn(scanned).filter(({ isNeeded }) => isNeeded);
		this.wanted = new Map(needed.map((each) => [each.key, each]));
		this.#usage = new Usage(scanned, []);
		for (const { key, isInline } of needed) if (isInline) this.#keysById.set(messageId(key), key);
	}

	/** The catalogs' key for what a running `t` was asked: text in the code has an id by then. */
	keyOf(id: string): string {
		return this.#keysById.get(id) ?? id;
	}

	placesOf(key: string): Place[] {
		const places = this.#usage.placesOf(key);
		return [...new Map(places.map((place) => [`${place.file}:${place.line}`, place])).values()];
	}
}
