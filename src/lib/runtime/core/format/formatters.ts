import { BROWSER, DEV } from 'esm-env';
import { I18nError } from '../errors/i18n-error.js';
import { leftOut } from '../errors/left-out.js';
import * as has from '../features.js';
import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import type { Style } from '../message/message.js';
import type { Setup } from '../setup.js';
import { instantOf, readDate, type Moment } from './date-value.js';
import { sharedIntl, withSmallCountsKept, type IntlClasses } from './intl.js';
import { warnOfMissingData } from './missing-data.js';
import { namedFormats, type Formats } from './named-formats.js';
import { requireNumber } from './number-value.js';
import { createZoneChooser, type ZoneChooser } from './time-zone.js';

type Formatter = (value: unknown) => string;

/** @param timeZone The zone that the call asks for. One that the style names comes first. */
type DateFormatter = (value: unknown, timeZone?: string) => string;

/**
 * How one locale writes values. Each function that takes a style or a tag remembers its results. A
 * formatter throws for a value that it cannot write.
 */
export interface Formatters {
	number(style?: Style): Formatter;
	date(style?: Style): DateFormatter;
	time(style?: Style): DateFormatter;
	/** A plural's value as a number. */
	count(value: unknown): number;
	/** The plural category of a count, by the rules of a tag. */
	cardinal(tag: string): Formatter;
	/** The plural category of a rank, by the rules of a tag. */
	ordinal(tag: string): Formatter;
	/** The options that a style stands for. An unknown name is a `type`, such as `region`. */
	resolve(kind: keyof Formats, style?: string | object): Record<string, unknown>;
	/** An `Intl` object for this locale, or for another tag. */
	intl<Name extends keyof IntlClasses>(
		name: Name,
		options: object,
		tag?: string
	): IntlClasses[Name];
	zone: ZoneChooser;
	/** Reports a bad value that belongs to no message. */
	reportValue(cause: unknown): void;
}

export function createFormatters(
	locale: string,
	setup: Omit<Setup, 'reader' | 'chainOf'>
): Formatters {
	const { defaultLocale, options, report, coercesValues } = setup;
	const { formats } = options;

	const reportValue: Formatters['reportValue'] = (cause) =>
		report(new I18nError('bad-value', locale, undefined, undefined, cause));
	const zone = has.DATES ? createZoneChooser(setup, reportValue) : leftOut;

	const resolve: Formatters['resolve'] = (kind, style) => {
		if (typeof style !== 'string') return { ...style };
		const table = [formats?.[kind], namedFormats[kind]].find(
			(names) => names && Object.hasOwn(names, style)
		);
		return { ...(table?.[style] ?? { type: style }) };
	};

	const intl: Formatters['intl'] = (name, intlOptions, tag = tagOf(locale)) => {
		if (DEV && BROWSER) warnOfMissingData(tag, name);
		// Intl falls back to the host's language for a tag it has no data for, so the default follows.
		return sharedIntl(name, [tag, tagOf(defaultLocale), 'en'], intlOptions);
	};

	function checked(value: unknown): unknown {
		if (!(has.STORES && coercesValues)) requireNumber(value);
		return value;
	}

	const momentOf = (value: unknown): Moment =>
		has.STORES && coercesValues && typeof value !== 'string'
			? { kind: 'instant', time: value as Date }
			: readDate(value);

	function numberFormatter(style?: Style): Formatter {
		const resolved = has.STYLES ? resolve('number', style) : {};
		const numbers = intl('NumberFormat', resolved);
		const format = withSmallCountsKept(numbers, (value) =>
			numbers.format(checked(value) as number)
		);
		// A skeleton may have a scale, which Intl does not know.
		const scale = resolved.scale as number | undefined;
		return has.STYLES && scale ? (value) => format(Number(checked(value)) * scale) : format;
	}

	function dateFormatter(kind: 'date' | 'time', style?: Style): DateFormatter {
		const resolved: Intl.DateTimeFormatOptions = resolve(kind, style);
		const inZone = memoize((timeZone: string | undefined) =>
			intl('DateTimeFormat', { ...resolved, timeZone })
		);
		return (value, asked) => {
			const moment = momentOf(value);
			if (moment.kind === 'day') return inZone('UTC').format(moment.time);
			const timeZone = resolved.timeZone ?? zone(asked);
			return inZone(timeZone).format(instantOf(moment, timeZone));
		};
	}

	function pluralSelector(type: Intl.PluralRuleType, tag: string): Formatter {
		const rules = intl('PluralRules', { type }, tag);
		return withSmallCountsKept(rules, (count) => rules.select(count as number));
	}

	return {
		number: has.NUMBERS ? memoize(numberFormatter) : leftOut,
		date: has.DATES ? memoize((style?: Style) => dateFormatter('date', style)) : leftOut,
		time: has.DATES
			? memoize((style?: Style) => dateFormatter('time', style ?? 'medium'))
			: leftOut,
		count: has.PLURALS ? (value) => Number(checked(value)) : leftOut,
		cardinal: has.PLURALS ? memoize((tag: string) => pluralSelector('cardinal', tag)) : leftOut,
		ordinal: has.PLURALS ? memoize((tag: string) => pluralSelector('ordinal', tag)) : leftOut,
		resolve: has.STYLES ? resolve : leftOut,
		intl,
		zone,
		reportValue
	};
}
