import { chooseLocales, hasText, inheritance } from '../../project/coverage.js';
import { requireReadable, requireSourceCatalog } from '../../project/problems.js';
import { tracked } from '../../project/progress.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { Usage } from '../../project/usage.js';
import { countWords } from './words.js';

/** Each of the source's messages is `done`, `review`, `stale`, `inherited` or `missing`. */
export interface LocaleStats {
	locale: string;
	/** The share, from 0 to 1, that is not missing. */
	coverage: number;
	done: number;
	review: number;
	stale: number;
	/** Taken from the locale's language, as `pt-BR` takes from `pt`. */
	inherited: number;
	missing: number;
	/** How many a translation service wrote and nobody has approved. */
	machine: number;
	/** In this locale's own text. */
	words: number;
	/** In the source text of what is missing or stale. */
	wordsToTranslate: number;
}

export interface KeyStats {
	key: string;
	/** The calls that name it or a start of it, as `file:line`. */
	uses: string[];
}

export interface Stats {
	/** How many messages the source locale has. */
	messages: number;
	locales: LocaleStats[];
	keys: KeyStats[];
}

export async function stats(store: Store, sources: Sources, names?: string[]): Promise<Stats> {
	requireSourceCatalog(store);
	const locales = chooseLocales(store, names);
	requireReadable(store, [store.sourceLocale, ...locales]);
	const usage = new Usage(await sources.scan(), []);
	const sourceWords = new Map(
		[...store.source.values()].filter(hasText).map(({ key, text }) => [key, countWords(text)])
	);
	return {
		messages: sourceWords.size,
		locales: Array.from(tracked('Counting', locales), (locale) =>
			statsOf(store, locale, sourceWords)
		),
		keys: [...store.source.keys()].map((key) => ({
			key,
			uses: usage.placesOf(key).map(({ file, line }) => `${file}:${line}`)
		}))
	};
}

function statsOf(store: Store, locale: string, sourceWords: Map<string, number>): LocaleStats {
	const entries = store.peek(locale);
	const inherits = inheritance(store, locale);
	const counts = { done: 0, review: 0, stale: 0, inherited: 0, missing: 0, machine: 0 };
	let words = 0;
	let wordsToTranslate = 0;
	for (const [key, count] of sourceWords) {
		const { state = 'untranslated', text = '', machine } = entries.get(key) ?? {};
		const kind = state !== 'untranslated' ? state : inherits(key) ? 'inherited' : 'missing';
		counts[kind]++;
		if (machine) counts.machine++;
		if (kind === 'missing' || kind === 'stale') wordsToTranslate += count;
		words += countWords(text);
	}
	const coverage = sourceWords.size ? 1 - counts.missing / sourceWords.size : 1;
	return { locale, coverage, ...counts, words, wordsToTranslate };
}
