import { FileError } from '../../catalog/file-error.js';
import { compose } from '../icu/compose.js';
import { readNotes } from '../po/notes.js';
import type { PoMessage } from '../po/parse.js';
import {
	dialectOf,
	placeholdersIn,
	split,
	type Dialect,
	type Placeholder
} from './placeholders.js';

/**
 * How one entry spells its placeholders. It follows from msgid and msgid_plural alone, so that
 * every locale gives the arguments the same names.
 */
export class Spelling {
	readonly dialect: Dialect;
	/** The argument that a plural selects on. */
	readonly count: string;
	/** Those of msgid_plural, or of msgid if there is none. */
	readonly placeholders: Placeholder[];
	readonly #names = new Map<string, string>();

	constructor(message: PoMessage) {
		const { id, plural } = message;
		this.dialect = dialectOf(message);
		this.count = 'count';
		if (plural !== undefined) {
			const all = this.placeholdersOf(plural);
			const integers = all.filter(({ integer }) => integer);
			const sole = new Set(integers.map(({ name }) => name)).size === 1 ? integers[0] : undefined;
			const counter = all.find(({ name }) => /^(count|n|num|number)$/.test(name)) ?? sole;
			this.count = readNotes(message.extracted).count ?? (counter?.named ? counter.name : 'count');
			if (counter && !counter.named) this.#names.set(counter.name, this.count);
		}
		this.placeholders = this.placeholdersOf(plural ?? id);
	}

	placeholdersOf(text: string): Placeholder[] {
		return placeholdersIn(split(text, this.dialect, this.#names));
	}

	toIcu(text: string, within?: 'plural'): string {
		const parts = split(text, this.dialect, this.#names);
		const foreign = placeholdersIn(parts).find(({ foreign }) => foreign);
		if (!foreign) return compose(parts, within);
		throw new FileError(
			'unsupported',
			`${foreign.source} has no equal in ICU. Format the value in code, and use a plain placeholder.`
		);
	}
}
