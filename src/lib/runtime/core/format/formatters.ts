import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import type { Style } from '../message/message.js';
import type { Options } from '../options.js';
import { sharedIntl, withSmallCountsKept, type IntlClasses } from './intl.js';
import { namedFormats, type Formats } from './named-formats.js';

type Formatter = (value: unknown) => string;

/** How one locale writes values. Each function that takes a style or a tag remembers its results. */
export interface Formatters {
	number(style?: Style): Formatter;
	date(style?: Style): Formatter;
	time(style?: Style): Formatter;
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
}

/** Intl takes dates and timestamps, but data often holds ISO strings. */
export const toDate = (value: unknown): Date | number =>
	typeof value === 'string' ? new Date(value) : (value as Date | number);

export function createFormatters(
	locale: string,
	defaultLocale: string,
	{ formats, timeZone }: Options
): Formatters {
	const resolve: Formatters['resolve'] = (kind, style) => {
		if (typeof style !== 'string') return { ...style };
		const table = [formats?.[kind], namedFormats[kind]].find(
			(names) => names && Object.hasOwn(names, style)
		);
		return { ...(table?.[style] ?? { type: style }) };
	};

	// Intl falls back to the host's language for a tag it has no data for, so the default follows.
	const intl: Formatters['intl'] = (name, options, tag = tagOf(locale)) =>
		sharedIntl(name, [tag, tagOf(defaultLocale), 'en'], { timeZone, ...options });

	const numberFormatter = (style?: Style): Formatter => {
		const options = resolve('number', style);
		const numbers = intl('NumberFormat', options);
		const format = withSmallCountsKept(numbers, (value) => numbers.format(value as number));
		// A skeleton may have a scale, which Intl does not know.
		const scale = options.scale as number | undefined;
		return scale ? (value) => format(Number(value) * scale) : format;
	};

	const dateFormatter = (kind: 'date' | 'time', style?: Style): Formatter => {
		const dates = intl('DateTimeFormat', resolve(kind, style));
		return (value) => dates.format(toDate(value));
	};

	const pluralSelector = (type: Intl.PluralRuleType, tag: string): Formatter => {
		const rules = intl('PluralRules', { type }, tag);
		return withSmallCountsKept(rules, (count) => rules.select(count as number));
	};

	return {
		number: memoize(numberFormatter),
		date: memoize((style?: Style) => dateFormatter('date', style)),
		time: memoize((style?: Style) => dateFormatter('time', style ?? 'medium')),
		cardinal: memoize((tag: string) => pluralSelector('cardinal', tag)),
		ordinal: memoize((tag: string) => pluralSelector('ordinal', tag)),
		resolve,
		intl
	};
}
