import { tagOf } from '../locale/tag.js';
import type { Style } from '../message/message.js';
import { toDate, type Formatters } from './formatters.js';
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

/** @param current The formatters of the locale that a call is in. */
export function createFormat(current: () => Formatters): Format {
	return {
		number: (value, style) => current().number(snapshot(style))(value),
		date: (value, style) => current().date(snapshot(style))(value),
		time(value, style) {
			const { resolve, time } = current();
			const needsParts = typeof style === 'object' && !namesTime(style);
			return time(needsParts ? { ...resolve('time', 'medium'), ...style } : snapshot(style))(value);
		},
		dateRange([start, end], style) {
			const { intl, resolve } = current();
			return intl('DateTimeFormat', resolve('date', style)).formatRange(toDate(start), toDate(end));
		},
		relative: (value, style) => formatRelative(current(), value, style),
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
