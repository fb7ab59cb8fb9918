/** `Intl` is the slow part of formatting, so its objects and its commonest results are shared. */
import { memoize } from '../memoize.js';

export interface IntlClasses {
	NumberFormat: Intl.NumberFormat;
	DateTimeFormat: Intl.DateTimeFormat;
	PluralRules: Intl.PluralRules;
	RelativeTimeFormat: Intl.RelativeTimeFormat;
	ListFormat: Intl.ListFormat;
	DisplayNames: Intl.DisplayNames;
}

type Request = [name: keyof IntlClasses, tags: string[], options: object];

const construct = memoize((json: string): object => {
	const [name, tags, options] = JSON.parse(json) as Request;
	const IntlClass = Intl[name] as new (tags: string[], options: object) => object;
	return new IntlClass(tags, options);
});

/** Building an `Intl` object costs as much as a hundred uses, so all instances share them. */
export const sharedIntl = <Name extends keyof IntlClasses>(
	name: Name,
	tags: string[],
	options: object
): IntlClasses[Name] => construct(JSON.stringify([name, tags, options])) as IntlClasses[Name];

const SMALL_COUNTS = 1024;
const resultsByOwner = new WeakMap<object, string[]>();

const isSmallCount = (value: unknown): value is number =>
	typeof value === 'number' &&
	Number.isInteger(value) &&
	value < SMALL_COUNTS &&
	// Minus zero prints with its sign.
	(value > 0 || Object.is(value, 0));

/**
 * Keeps what `compute` gives for small counts, which recur.
 * @param owner The `Intl` object behind `compute`. The results live as long as it does.
 */
export function withSmallCountsKept(
	owner: object,
	compute: (value: unknown) => string
): (value: unknown) => string {
	const results = resultsByOwner.get(owner) ?? new Array<string>(SMALL_COUNTS);
	resultsByOwner.set(owner, results);
	return (value) => {
		if (!isSmallCount(value)) return compute(value);
		results[value] ??= compute(value);
		return results[value];
	};
}
