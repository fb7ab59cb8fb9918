import { commandLine } from '../../catalog/command-line.js';
import { finding } from '../../catalog/finding.js';
import { nearestName } from '../../catalog/similarity.js';
import { hasText } from '../../project/coverage.js';
import { sourcePrintOf } from '../../project/state/mark.js';
import type { ProjectEntry, Store } from '../../project/store.js';
import { isKeyedByText } from '../edit/keys.js';

/** Looking for a new name costs a pass over the untranslated keys, so only the first get one. */
const MAX_SEARCHES = 100;

const lastWordOf = (key: string): string => key.slice(key.lastIndexOf('.') + 1);

/** Words the findings for translations whose key the source lacks, as it does after a renaming. */
export class ObsoleteKeys {
	readonly #store: Store;
	readonly #newNames = new Map<string, string | undefined>();

	constructor(store: Store) {
		this.#store = store;
	}

	/** @param entries All of the locale's. */
	findingFor(
		locale: string,
		entry: ProjectEntry,
		entries: Map<string, ProjectEntry>
	): ReturnType<typeof finding> {
		const { key } = entry;
		if (!this.#newNames.has(key) && this.#newNames.size < MAX_SEARCHES) {
			this.#newNames.set(key, this.#newNameOf(locale, entry, entries));
		}
		const newName = this.#newNames.get(key);
		const move = commandLine('move', key, newName ?? 'NEW_KEY');
		const remove = commandLine('remove', key, '--locale', locale);
		return finding(
			'obsolete',
			`the source has no such key. If it was renamed, carry its translations over with ${move}. If it is gone, run ${remove}.`
		);
	}

	/** The one untranslated key that has the source text which was translated, or a name like it. */
	#newNameOf(
		locale: string,
		{ key, text, source }: ProjectEntry,
		entries: Map<string, ProjectEntry>
	): string | undefined {
		const open = [...this.#store.source.values()].filter(
			(each) => !hasText(entries.get(each.key)) && !isKeyedByText(each)
		);
		const print =
			this.#store.markOf(locale, key, text)?.source ?? (source && sourcePrintOf(source));
		const sameText = open.filter((each) => this.#store.sourcePrint(each.key) === print);
		if (sameText.length === 1) return sameText[0].key;

		const names = (sameText.length ? sameText : open).map((each) => each.key);
		const sameWord = names.filter((name) => lastWordOf(name) === lastWordOf(key));
		// `cart.title` and `blog.title` are no one key if the source text is known to differ.
		const mayHaveMoved = sameWord.length === 1 && (!print || sameText.length > 0);
		return nearestName(key, names) ?? (mayHaveMoved ? sameWord[0] : undefined);
	}
}
