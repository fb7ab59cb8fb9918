import type { Formats } from '../core/format/named-formats.js';

export interface LocaleDictionary {
	[key: string]: LocaleDictionary | string | (string | LocaleDictionary)[] | null;
}

export type LocalesDictionary = Record<string, LocaleDictionary>;

export type MessagesLoader = () => Promise<unknown>;

/** What the `locale` store holds. It is `null` until the first locale has loaded. */
export type LocaleValue = string | null | undefined;

/** Fills a tag when `ignoreTag` is off. It gets the tag's content as a list. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the list holds what other tags gave
export type TagFunction = (chunks: any[]) => unknown;

export type Values = Record<
	string,
	string | number | boolean | Date | TagFunction | null | undefined
>;

export interface MessageObject {
	id: string;
	/** Translates into this locale instead of the current one. */
	locale?: string;
	format?: string;
	/** The text to use if no catalog has the id. */
	default?: string;
	/** Without them the message is returned as it is written. */
	values?: Values;
}

export type MessageFormatter = (
	id: string | MessageObject,
	options?: Omit<MessageObject, 'id'>
) => string;

/** `Intl` options, or the name of a format, which then stands for all of them. */
export type FormatterOptions<Options> = Options & { format?: string; locale?: string };

export type DateFormatter = (
	date: Date | number,
	options?: FormatterOptions<Intl.DateTimeFormatOptions>
) => string;

export type NumberFormatter = (
	number: number,
	options?: FormatterOptions<Intl.NumberFormatOptions>
) => string;

export interface InitOptions {
	/** Its messages are used where the current locale has none. */
	fallbackLocale: string;
	/** The locale to start in. The default is `fallbackLocale`. */
	initialLocale?: string | null;
	/** Your own format names. */
	formats?: Formats;
	/** How many milliseconds a switch may take before `isLoading` turns true. The default is 200. */
	loadingDelay?: number;
	/** @deprecated Use `handleMissingMessage`. */
	warnOnMissingMessages?: boolean;
	/** Called for an id that no catalog has. It may return the text to use. */
	handleMissingMessage?: (missing: {
		locale: string;
		id: string;
		defaultValue: string | undefined;
	}) => string | void | undefined;
	/** Whether `$_` reads tags as text. The default is `true`. */
	ignoreTag?: boolean;
}
