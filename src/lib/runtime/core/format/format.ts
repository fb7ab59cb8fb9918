import { leftOut } from '../errors/left-out.js';
import * as has from '../features.js';
import { tagOf } from '../locale/tag.js';
import type { Style } from '../message/message.js';
import { BadValue } from './bad-value.js';
import { instantOf, readDate } from './date-value.js';
import type { Formatters } from './formatters.js';
import type { RelativeOptions } from './named-formats.js';
import { formatRelative } from './relative.js';

type DateValue = Date | number | string;
type Named<BuiltIn extends string> = BuiltIn | (string & {});
type DateStyle = Named<'short' | 'medium' | 'long' | 'full'> | Intl.DateTimeFormatOptions;

/** Formats values in a locale, by a format's name or by `Intl` options. */
export interface Format {
	number(
		value: number | bigint,
		style?:
			| Named<'integer' | 'percent' | 'scientific' | 'engineering' | 'compactShort' | 'compactLong'>
			| Intl.NumberFormatOptions
	): string;
	date(value: DateValue, style?: DateStyle): string;
	time(value: DateValue, style?: DateStyle): string;
	dateRange(range: readonly [start: DateValue, end: DateValue], style?: DateStyle): string;
	/** A date as seen from now, or, given a unit, a number of that unit: `relative(-1, 'day')`. */
	relative(value: DateValue, style?: Named<Intl.RelativeTimeFormatUnit> | RelativeOptions): string;
	list(
		items: Iterable<string>,
		style?: Named<Intl.ListFormatType> | Intl.ListFormatOptions
	): string;
	/** The name of a language, or of another kind of code: `displayName('JP', 'region')`. */
	displayName(
		code: string,
		style?: Named<Intl.DisplayNamesType> | Partial<Intl.DisplayNamesOptions>
	): string;
}

/** Options that name no part of a time, only a zone say, would print a date. */
const namesTime = (options: Intl.DateTimeFormatOptions): boolean =>
	Object.keys(options).some((name) => /^(hour|minute|second|dateStyle|timeStyle)$/.test(name));

/** Formatters are cached by the identity of a style, and a caller may change its options. */
const snapshot = (style?: string | object): Style | undefined =>
	typeof style === 'object' ? { ...style } : style;

function formatTime({ resolve, time }: Formatters, value: unknown, style?: DateStyle): string {
	const needsParts = typeof style === 'object' && !namesTime(style);
	return time(needsParts ? { ...resolve('time', 'medium'), ...style } : snapshot(style))(value);
}

function formatDateRange(
	{ intl, resolve, zone }: Formatters,
	range: readonly [unknown, unknown],
	style?: DateStyle
): string {
	const options: Intl.DateTimeFormatOptions = resolve('date', style);
	const start = readDate(range[0]);
	const end = readDate(range[1]);
	const isDays = start.kind === 'day' && end.kind === 'day';
	const timeZone = isDays ? 'UTC' : (options.timeZone ?? zone());
	const dates = intl('DateTimeFormat', { ...options, timeZone });
	return dates.formatRange(instantOf(start, timeZone), instantOf(end, timeZone));
}

/** @param current The formatters of the locale that a call is in. */
export function createFormat(current: () => Formatters): Format {
	/** A page survives a `null` in its data: the value is reported, and shown as a bare argument is. */
	function reporting<Value, Given>(
		write: (formatters: Formatters, value: Value, style?: Given) => string
	): (value: Value, style?: Given) => string {
		return (value, style) => {
			const formatters = current();
			try {
				return write(formatters, value, style);
			} catch (error) {
				if (!(error instanceof BadValue)) throw error;
				formatters.reportValue(error);
				return String(error.value ?? '');
			}
		};
	}

	return {
		number: reporting(({ number }, value, style) => number(snapshot(style))(value)),
		date: reporting(({ date }, value, style) => date(snapshot(style))(value)),
		time: has.DATES ? reporting(formatTime) : leftOut,
		dateRange: has.DATES ? reporting(formatDateRange) : leftOut,
		relative: has.FORMAT_RELATIVE ? reporting(formatRelative) : leftOut,
		list(items, style) {
			const { intl, resolve } = current();
			return intl('ListFormat', resolve('list', style)).format(items);
		},
		displayName(code, style) {
			const { intl, resolve } = current();
			const options = { type: 'language', ...resolve('displayName', style) };
			return intl('DisplayNames', options).of(options.type === 'language' ? tagOf(code) : code)!;
		}
	};
}
