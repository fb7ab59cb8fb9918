import { derived, type Readable } from 'svelte/store';
import type { Formatters } from '../core/format/formatters.js';
import type { Style } from '../core/message/message.js';
import { perAudience } from './audience.js';
import { outlookOf } from './outlook.js';
import { requiredLocale } from './required-locale.js';
import type { DateFormatter, FormatterOptions, NumberFormatter } from './types.js';

type Kind = 'number' | 'date' | 'time';
type Options = FormatterOptions<object>;

const formattersOf = (options?: Options): Formatters =>
	outlookOf(requiredLocale(options?.locale)).formatters;

/** The name of the format that options ask for, or else their `Intl` options, if they have any. */
function styleOf(kind: Kind, formatters: Formatters, options?: Options): Style | undefined {
	const format = options?.format;
	if (format) {
		// The core takes a name that it does not know for a `type`.
		if (!('type' in formatters.resolve(kind, format))) return format;
		throw new Error(
			`[runeglot] Unknown "${format}" ${kind} format. Add it to formats.${kind} in init().`
		);
	}
	const hasIntlOptions = Object.keys(options ?? {}).some(
		(name) => name !== 'locale' && name !== 'format'
	);
	if (hasIntlOptions) return { ...options, locale: undefined, format: undefined };
	return kind === 'number' ? undefined : 'short';
}

function intlOf(kind: Kind, options?: Options): Intl.NumberFormat | Intl.DateTimeFormat {
	const formatters = formattersOf(options);
	const resolved = formatters.resolve(kind, styleOf(kind, formatters, options));
	return formatters.intl(kind === 'number' ? 'NumberFormat' : 'DateTimeFormat', resolved);
}

/** The `Intl.NumberFormat` that `$number` would use. */
export const getNumberFormatter = (
	options?: FormatterOptions<Intl.NumberFormatOptions>
): Intl.NumberFormat => intlOf('number', options) as Intl.NumberFormat;

/** The `Intl.DateTimeFormat` that `$date` would use. */
export const getDateFormatter = (
	options?: FormatterOptions<Intl.DateTimeFormatOptions>
): Intl.DateTimeFormat => intlOf('date', options) as Intl.DateTimeFormat;

/** The `Intl.DateTimeFormat` that `$time` would use. */
export const getTimeFormatter = (
	options?: FormatterOptions<Intl.DateTimeFormatOptions>
): Intl.DateTimeFormat => intlOf('time', options) as Intl.DateTimeFormat;

function storeOf(kind: Kind): Readable<(value: unknown, options?: Options) => string> {
	const format = (value: unknown, options?: Options): string => {
		const formatters = formattersOf(options);
		const style = styleOf(kind, formatters, options);
		// Only a name is worth caching by: options are a new object at each call.
		if (typeof style === 'object') return intlOf(kind, options).format(value as number);
		return formatters[kind](style)(value);
	};
	return perAudience(({ locale }) => derived(locale, () => format));
}

/** Formats a number: `$number(n, { format: 'compactShort' })`. */
export const number: Readable<NumberFormatter> = /* @__PURE__ */ storeOf('number');

/** Formats a date, in the `short` format unless told otherwise. */
export const date: Readable<DateFormatter> = /* @__PURE__ */ storeOf('date');

/** Formats a time, in the `short` format unless told otherwise. */
export const time: Readable<DateFormatter> = /* @__PURE__ */ storeOf('time');
