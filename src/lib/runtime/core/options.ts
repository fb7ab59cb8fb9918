import type { I18nError } from './errors/i18n-error.js';
import type { Formats } from './format/named-formats.js';

/** The options of `createTranslator`, which `makeI18n` takes too. */
export interface Options<Locale extends string = string> {
	/** Locales to try after a locale's parents and before the default: for all, or for each. */
	fallback?: Locale | readonly Locale[] | { [L in Locale]?: Locale | readonly Locale[] };
	formats?: Formats;
	/**
	 * An IANA zone for every date and time, or a function that is asked for one at each call.
	 * Without one, each machine uses its own.
	 */
	timeZone?: string | (() => string | null | undefined);
	/** Gets each distinct error once, and every failed load. The default logs it. */
	onError?(error: I18nError): void;
	/** The text for a key that no catalog has. The default is the key. */
	missing?: string | ((key: string, locale: Locale) => string);
	/** Whether `""` is a translation (`keep`, the default) or an absent one (`fallback`). */
	empty?: 'keep' | 'fallback';
	/** Wraps arguments in bidi isolates, so that their direction cannot disturb the sentence. */
	isolate?: boolean;
}
