import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';
import { DATE, NUMBER, ORDINAL, PLURAL, TIME, type Style } from '../message/message.js';
import type { Options } from '../options.js';
import { namedFormats, type Formats } from './named-formats.js';

type Formatter = (value: unknown) => string;

/** The `Intl` methods in use, whichever class has them. */
type IntlObject = Record<
	'format' | 'formatRange' | 'select' | 'of',
	(...values: unknown[]) => string
> & { results?: string[] };

/** By kind of node, the formatter for a style; for a plural, the selector for a tag's rules. */
export interface Formatters {
	[kind: number]: (style?: Style) => Formatter;
	/** The options that a style stands for. An unknown name is a `type`, such as `region`. */
	resolve(kind: keyof Formats, style?: string | object): Record<string, unknown>;
	intl(name: string, options: object, tag?: string): IntlObject;
}

// Building an Intl object costs as much as a hundred uses, so all instances share them.
const construct = memoize((json: string): IntlObject => {
	const [name, ...args] = JSON.parse(json);
	return new (Intl[name as 'Collator'] as new (...args: unknown[]) => object)(
		...args
	) as IntlObject;
});

// Intl is slow and small counts recur, so its results for 0 to 1023 are kept.
const remembered = (intl: IntlObject, method: 'format' | 'select'): Formatter => {
	const results = (intl.results ??= Array(1024));
	return (value) =>
		Object.is(Number(value) & 1023, value)
			? (results[value as number] ??= intl[method](value))
			: intl[method](value);
};

/** Intl takes dates and timestamps, but data often holds ISO strings. */
export const toDate = (value: unknown): unknown =>
	typeof value === 'string' ? new Date(value) : value;

export function createFormatters(
	locale: string,
	defaultLocale: string,
	{ formats, timeZone }: Options
): Formatters {
	const resolve: Formatters['resolve'] = (kind, style) =>
		(typeof style === 'string'
			? (formats?.[kind]?.[style] ?? namedFormats[kind]?.[style] ?? { type: style })
			: (style ?? {})) as Record<string, unknown>;

	// Intl falls back to the host's language for a tag it has no data for, so the default follows.
	const intl: Formatters['intl'] = (name, options, tag = tagOf(locale)) =>
		construct(JSON.stringify([name, [tag, tagOf(defaultLocale), 'en'], { timeZone, ...options }]));

	const dates = (kind: 'date' | 'time', usual?: string): Formatters[number] =>
		memoize((style = usual) => {
			const formatter = intl('DateTimeFormat', resolve(kind, style));
			return (value) => formatter.format(toDate(value));
		});

	const plurals = (type: Intl.PluralRuleType): Formatters[number] =>
		memoize((tag) => remembered(intl('PluralRules', { type }, tag as string), 'select'));

	return {
		resolve,
		intl,
		[NUMBER]: memoize((style) => {
			const options = resolve('number', style);
			const scale = options.scale as number | undefined;
			const format = remembered(intl('NumberFormat', options), 'format');
			return scale ? (value) => format(Number(value) * scale) : format;
		}),
		[DATE]: dates('date'),
		[TIME]: dates('time', 'medium'),
		[PLURAL]: plurals('cardinal'),
		[ORDINAL]: plurals('ordinal')
	};
}
