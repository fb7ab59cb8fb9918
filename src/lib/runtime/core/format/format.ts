import { tagOf } from '../locale/tag.js';
import { DATE, NUMBER, TIME, type Style } from '../message/message.js';
import { toDate, type Formatters } from './formatters.js';
import type { RelativeOptions } from './named-formats.js';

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

const SECONDS_IN: Record<string, number> = {
	year: 31536e3,
	quarter: 7884e3,
	month: 2592e3,
	week: 604800,
	day: 86400,
	hour: 3600,
	minute: 60,
	second: 1
};

export function createFormat(current: () => Formatters): Format {
	const resolve: Formatters['resolve'] = (kind, style) => current().resolve(kind, style);
	const intl: Formatters['intl'] = (name, options) => current().intl(name, options);
	// Styles are cached by identity, and a caller's options may change, hence the copy.
	const asInMessages =
		(kind: number) =>
		(value: unknown, style?: string | object): string =>
			current()[kind]((typeof style === 'object' ? { ...style } : style) as Style)(value);

	return {
		number: asInMessages(NUMBER),
		date: asInMessages(DATE),
		time: (value, style) =>
			asInMessages(TIME)(
				value,
				// Options that name no part of a time, only a zone say, would print a date.
				typeof style === 'object' && !/hour\b|minute|second|Style/.test(`${Object.keys(style)}`)
					? { ...resolve('time', 'medium'), ...style }
					: style
			),
		dateRange: (range, style) =>
			intl('DateTimeFormat', resolve('date', style)).formatRange(...range.map(toDate)),
		relative(value, style) {
			const options = { numeric: 'auto', ...resolve('relative', style) } as Record<string, unknown>;
			const { type, unit = type, now = Date.now(), ...rest } = options;
			const seconds = (+new Date(value) - +(now as Date)) / 1000;
			const fitting = (unit ??
				Object.keys(SECONDS_IN).find(
					(name) => name !== 'quarter' && Math.abs(seconds) >= SECONDS_IN[name]
				) ??
				'second') as string;
			return intl('RelativeTimeFormat', rest).format(
				unit && typeof value === 'number'
					? value
					: Math.round(seconds / SECONDS_IN[fitting.replace(/s$/, '')]),
				fitting
			);
		},
		list: (items, style) => intl('ListFormat', resolve('list', style)).format(items),
		displayName(code, style) {
			const options = { type: 'language', ...resolve('displayName', style) };
			return intl('DisplayNames', options).of(options.type === 'language' ? tagOf(code) : code);
		}
	};
}
