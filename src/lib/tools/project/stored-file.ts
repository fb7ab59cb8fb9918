import type { EntryField, WrittenEntry } from '../catalog/format.js';
import { UNPREFIXED, type CatalogName, type CatalogSet } from './catalog-set.js';
import type { Snapshot } from './snapshot.js';

/** One catalog file with its unsaved edits. Its entries are the format's: no prefix, no marks. */
export class StoredFile {
	readonly file: string;
	readonly set: CatalogSet;
	readonly name: CatalogName;
	/** The project's name for the locale, which the file may spell differently. */
	locale: string;
	/** What the file's namespace puts before each key. */
	readonly prefix: string;
	/** Absent until a new file is saved. */
	saved?: Snapshot;
	pending?: 'write' | 'delete';
	// A removed entry leaves a hole, so that the positions of the others stay true.
	#slots: (WrittenEntry | undefined)[] = [];
	#positions?: Map<string, number>;

	constructor(file: string, set: CatalogSet, name: CatalogName, saved?: Snapshot) {
		this.file = file;
		this.set = set;
		this.name = name;
		this.locale = name.locale;
		this.prefix = name.namespace && name.namespace !== UNPREFIXED ? `${name.namespace}.` : '';
		if (saved) this.reset(saved);
		else this.pending = 'write';
	}

	get entries(): WrittenEntry[] {
		return (this.pending ? this.#slots.filter(Boolean) : this.#slots) as WrittenEntry[];
	}

	/** Whether that part of an entry can be written to this file. */
	holds(field: EntryField): boolean {
		const { write, holds } = this.set.format;
		return !!write && !!holds?.includes(field);
	}

	reset(saved: Snapshot): void {
		this.saved = saved;
		this.#slots = saved.entries;
		this.#positions = this.pending = undefined;
	}

	/** @param key With the prefix, as everywhere outside the file. */
	get(key: string): WrittenEntry | undefined {
		const position = this.#positionOf(key);
		return position === undefined ? undefined : this.#slots[position];
	}

	/** Puts an entry where `replaced` stands, or at the end. Without an entry, removes that key. */
	put(replaced: string, entry?: WrittenEntry): void {
		const position = this.#positionOf(replaced) ?? this.#slots.length;
		if (this.#slots === this.saved?.entries) this.#slots = [...this.#slots];
		this.#positions!.delete(replaced);
		if (entry) this.#positions!.set(this.prefix + entry.key, position);
		this.#slots[position] = entry;
		this.pending = 'write';
	}

	#positionOf(key: string): number | undefined {
		this.#positions ??= new Map(this.#slots.map((entry, at) => [this.prefix + entry!.key, at]));
		return this.#positions.get(key);
	}
}
