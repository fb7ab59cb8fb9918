import { icuReader } from '../catalog/icu-reader.js';
import { Store } from '../catalog/store.js';
import { I18nError } from '../errors/i18n-error.js';
import { createReporter } from '../errors/reporter.js';
import { createFormat, type Format } from '../format/format.js';
import { directionOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import type { Options } from '../options.js';
import type { Translate } from '../types/translate.js';
import type { MessagesOf, Source } from '../types/translations.js';
import { createT } from './t.js';
import { createView } from './view.js';

/** `t` and `format`, fixed to one locale. */
export interface Translator<Messages = unknown, Locale extends string = string> {
	t: Translate<Messages, Locale>;
	format: Format;
	dir: 'ltr' | 'rtl';
}

/**
 * Translates into one locale, synchronously and without Svelte.
 * @param translations Dictionaries or compiled catalogs by locale.
 * @param locale Any locale: messages come from the closest catalog, numbers and dates follow it.
 */
export function createTranslator<
	const Translations extends Record<string, Source>,
	Default extends keyof Translations & string = keyof Translations & string
>(
	translations: Translations,
	locale: (keyof Translations & string) | (string & {}),
	options: Options<keyof Translations & string> & {
		/** The last locale of every fallback chain. Without it, the first of `translations`. */
		defaultLocale?: Default;
	} = {}
): Translator<MessagesOf<Translations[Default]>, keyof Translations & string> {
	const locales = Object.keys(translations);
	const { defaultLocale = locales[0] } = options;
	if (!locales.includes(defaultLocale)) {
		throw new I18nError('unknown-locale', defaultLocale, undefined, locales.join(', '));
	}
	const lazy = locales.find((name) => typeof translations[name] === 'function');
	if (lazy) throw new I18nError('bad-catalog', lazy);

	const report = createReporter(options.onError);
	const setup = { defaultLocale, options, reader: icuReader, report };
	const store = new Store(translations, setup);
	const views = memoize((name: string) => createView(name, store.chain(name), setup));
	const view = views(locale);
	return {
		t: createT((_key, other) => (other ? views(other) : view)) as never,
		format: createFormat(() => view.formatters),
		dir: directionOf(locale)
	};
}
