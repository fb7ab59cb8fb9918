import type { Formatters } from '../core/format/formatters.js';
import type { Style } from '../core/message/message.js';
import type { DateFormatter, FormatterOptions, NumberFormatter } from './types.js';

type Kind = 'number' | 'date' | 'time';
type Options = FormatterOptions<object>;

/** How svelte-i18n formats a value outside a message. */
export interface ValueFormats {
	number: NumberFormatter;
	date: DateFormatter;
	time: DateFormatter;
	getNumberFormatter(options?: FormatterOptions<Intl.NumberFormatOptions>): Intl.NumberFormat;
	getDateFormatter(options?: FormatterOptions<Intl.DateTimeFormatOptions>): Intl.DateTimeFormat;
	getTimeFormatter(options?: FormatterOptions<Intl.DateTimeFormatOptions>): Intl.DateTimeFormat;
}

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

/** @param formattersOf Those of a locale, or of the current one. */
export function createValueFormats(formattersOf: (locale?: string) => Formatters): ValueFormats {
	function intlOf(kind: Kind, options?: Options): Intl.NumberFormat | Intl.DateTimeFormat {
		const formatters = formattersOf(options?.locale);
		const resolved = formatters.resolve(kind, styleOf(kind, formatters, options));
		return formatters.intl(kind === 'number' ? 'NumberFormat' : 'DateTimeFormat', resolved);
	}

	function format(kind: Kind, value: unknown, options?: Options): string {
		const formatters = formattersOf(options?.locale);
		const style = styleOf(kind, formatters, options);
		// Only a name is worth caching by: options are a new object at each call.
		if (typeof style === 'object') return intlOf(kind, options).format(value as number);
		return formatters[kind](style)(value);
	}

	return {
		number: (value, options) => format('number', value, options),
		date: (value, options) => format('date', value, options),
		time: (value, options) => format('time', value, options),
		getNumberFormatter: (options) => intlOf('number', options) as Intl.NumberFormat,
		getDateFormatter: (options) => intlOf('date', options) as Intl.DateTimeFormat,
		getTimeFormatter: (options) => intlOf('time', options) as Intl.DateTimeFormat
	};
}
