import { derived, type Readable } from 'svelte/store';
import type { Formatters } from '../core/format/formatters.js';
import { DATE, NUMBER, TIME } from '../core/message/message.js';
import { perAudience } from './audience.js';
import { outlookOf } from './outlook.js';
import { requiredLocale } from './required-locale.js';
import type { DateFormatter, FormatterOptions, NumberFormatter } from './types.js';

type Kind = 'number' | 'date' | 'time';
type Options = FormatterOptions<object>;

const formattersOf = (options?: Options): Formatters =>
	outlookOf(requiredLocale(options?.locale)).formatters;

/** The name of the format that options ask for, or else their `Intl` options, if they have any. */
function styleOf(
	kind: Kind,
	formatters: Formatters,
	options?: Options
): string | object | undefined {
	if (options?.format) {
		const resolved = formatters.resolve(kind, options.format);
		// The core takes a name that it does not know for a `type`.
		if (typeof resolved === 'object' && !('type' in resolved)) return options.format;
		throw new Error(
			`[runeglot] Unknown "${options.format}" ${kind} format. Add it to formats.${kind} in init().`
		);
	}
	for (const name in options) {
		if (name !== 'locale' && name !== 'format') {
			return { ...options, locale: undefined, format: undefined };
		}
	}
	return kind === 'number' ? undefined : 'short';
}

const intlOf = (kind: Kind, formatters: Formatters, style?: string | object): unknown =>
	formatters.intl(
		kind === 'number' ? 'NumberFormat' : 'DateTimeFormat',
		formatters.resolve(kind, style)
	);

const getter =
	<Given extends object, Formatter>(kind: Kind) =>
	(options?: FormatterOptions<Given>): Formatter => {
		const formatters = formattersOf(options);
		return intlOf(kind, formatters, styleOf(kind, formatters, options)) as Formatter;
	};

/** The `Intl.NumberFormat` that `$number` would use. */
export const getNumberFormatter = /* @__PURE__ */ getter<
	Intl.NumberFormatOptions,
	Intl.NumberFormat
>('number');

/** The `Intl.DateTimeFormat` that `$date` would use. */
export const getDateFormatter = /* @__PURE__ */ getter<
	Intl.DateTimeFormatOptions,
	Intl.DateTimeFormat
>('date');

/** The `Intl.DateTimeFormat` that `$time` would use. */
export const getTimeFormatter = /* @__PURE__ */ getter<
	Intl.DateTimeFormatOptions,
	Intl.DateTimeFormat
>('time');

function storeOf(
	kind: Kind,
	node: number
): Readable<(value: unknown, options?: Options) => string> {
	const format = (value: unknown, options?: Options): string => {
		const formatters = formattersOf(options);
		const style = styleOf(kind, formatters, options);
		return typeof style === 'object'
			? (intlOf(kind, formatters, style) as Intl.NumberFormat).format(value as number)
			: formatters[node](style)(value);
	};
	return perAudience(({ locale }) => derived(locale, () => format));
}

/** Formats a number: `$number(n, { format: 'compactShort' })`. */
export const number: Readable<NumberFormatter> = /* @__PURE__ */ storeOf('number', NUMBER);

/** Formats a date, in the `short` format unless told otherwise. */
export const date: Readable<DateFormatter> = /* @__PURE__ */ storeOf('date', DATE);

/** Formats a time, in the `short` format unless told otherwise. */
export const time: Readable<DateFormatter> = /* @__PURE__ */ storeOf('time', TIME);
