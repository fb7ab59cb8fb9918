import { commandLine } from '../../catalog/command-line.js';
import { finding } from '../../catalog/finding.js';
import { nearestName } from '../../catalog/similarity.js';
import { hasText } from '../../project/coverage.js';
import { sourcePrintOf } from '../../project/state/mark.js';
import type { ProjectEntry, Store } from '../../project/store.js';
import { isKeyedByText } from '../edit/keys.js';

/** Looking for a new name costs a pass over the untranslated keys, so only the first get one. */
const MAX_SEARCHES = 20;

const lastWordOf = (key: string): string => key.slice(key.lastIndexOf('.') + 1);

/** Words the findings for translations whose key the source lacks, as it does after a renaming. */
export class ObsoleteKeys {
	readonly #store: Store;
	readonly #locale: string;
	readonly #entries: () => Map<string, ProjectEntry>;
	#untranslated?: ProjectEntry[];
	#searches = 0;

	/** @param entries Gives all of the locale's. */
	constructor(store: Store, locale: string, entries: () => Map<string, ProjectEntry>) {
		this.#store = store;
		this.#locale = locale;
		this.#entries = entries;
	}

	findingFor(entry: ProjectEntry): ReturnType<typeof finding> {
		const { key } = entry;
		const newName = this.#searches++ < MAX_SEARCHES ? this.#newNameOf(entry) : undefined;
		const move = commandLine('move', key, newName ?? 'NEW_KEY');
		const remove = commandLine('remove', key, '--locale', this.#locale);
		return finding(
			'obsolete',
			`the source has no such key. If it was renamed, carry its translations over with ${move}. If it is gone, run ${remove}.`
		);
	}

	#findUntranslated(): ProjectEntry[] {
		const entries = this.#entries();
		return [...this.#store.source.values()].filter(
			(each) => !hasText(entries.get(each.key)) && !isKeyedByText(each)
		);
	}

	/** The one untranslated key that has the source text which was translated, or a name like it. */
	#newNameOf({ key, text, source }: ProjectEntry): string | undefined {
		const open = (this.#untranslated ??= this.#findUntranslated());
		const print =
			this.#store.markOf(this.#locale, key, text)?.source ?? (source && sourcePrintOf(source));
		const sameText = open.filter((each) => this.#store.sourcePrint(each.key) === print);
		if (sameText.length === 1) return sameText[0].key;

		const names = (sameText.length ? sameText : open).map((each) => each.key);
		const sameWord = names.filter((name) => lastWordOf(name) === lastWordOf(key));
		// `cart.title` and `blog.title` are no one key if the source text is known to differ.
		const mayHaveMoved = sameWord.length === 1 && (!print || sameText.length > 0);
		return nearestName(key, names) ?? (mayHaveMoved ? sameWord[0] : undefined);
	}
}
