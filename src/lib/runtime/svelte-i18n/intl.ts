import { derived, type Readable } from 'svelte/store';
import { perAudience } from './audience.js';
import { outlookOf } from './outlook.js';
import { requiredLocale } from './required-locale.js';
import type { DateFormatter, FormatterOptions, NumberFormatter } from './types.js';
import { createValueFormats, type ValueFormats } from './value-formats.js';

const formats = /* @__PURE__ */ createValueFormats(
	(locale) => outlookOf(requiredLocale(locale)).formatters
);

/** The `Intl.NumberFormat` that `$number` would use. */
export const getNumberFormatter = (
	options?: FormatterOptions<Intl.NumberFormatOptions>
): Intl.NumberFormat => formats.getNumberFormatter(options);

/** The `Intl.DateTimeFormat` that `$date` would use. */
export const getDateFormatter = (
	options?: FormatterOptions<Intl.DateTimeFormatOptions>
): Intl.DateTimeFormat => formats.getDateFormatter(options);

/** The `Intl.DateTimeFormat` that `$time` would use. */
export const getTimeFormatter = (
	options?: FormatterOptions<Intl.DateTimeFormatOptions>
): Intl.DateTimeFormat => formats.getTimeFormatter(options);

const storeOf = <Kind extends 'number' | 'date' | 'time'>(
	kind: Kind
): Readable<ValueFormats[Kind]> =>
	perAudience(({ locale }) => derived(locale, () => formats[kind]));

/** Formats a number: `$number(n, { format: 'compactShort' })`. */
export const number: Readable<NumberFormatter> = /* @__PURE__ */ storeOf('number');

/** Formats a date, in the `short` format unless told otherwise. */
export const date: Readable<DateFormatter> = /* @__PURE__ */ storeOf('date');

/** Formats a time, in the `short` format unless told otherwise. */
export const time: Readable<DateFormatter> = /* @__PURE__ */ storeOf('time');
