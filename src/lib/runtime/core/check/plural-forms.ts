import { tagOf } from '../locale/tag.js';
import { memoize } from '../memoize.js';

export interface PluralForm {
	category: Intl.LDMLPluralRule;
	/** A number that takes this form. */
	sample: number;
}

export const CATEGORIES: Intl.LDMLPluralRule[] = ['zero', 'one', 'two', 'few', 'many', 'other'];

// The rules repeat by the hundred, so no count from 200 to 999 takes a form of its own. Zero goes
// last, since it is a poor sample of a form that other counts take too.
const EVERYDAY_COUNTS = [...Array.from({ length: 199 }, (_, index) => index + 1), 1000, 0];
const RARE_COUNTS = [1_000_000, 1.5, 0.5, 0.1, 10.1];

const rulesOf = memoize((name: string) => {
	const [type, tag] = name.split(' ') as [Intl.PluralRuleType, string];
	// Intl falls back to the host's language for a tag it has no data for, so English goes second.
	return {
		rules: new Intl.PluralRules([tag, 'en'], { type }),
		known: Intl.PluralRules.supportedLocalesOf(tag).length > 0
	};
});

const categoriesOf = memoize((rules: Intl.PluralRules) => rules.resolvedOptions().pluralCategories);

const countsOf = memoize((rules: Intl.PluralRules) => {
	const counts = new Map<string, number[]>();
	for (const count of EVERYDAY_COUNTS) {
		const category = rules.select(count);
		if (!counts.has(category)) counts.set(category, []);
		counts.get(category)!.push(count);
	}
	return counts;
});

/**
 * The plural categories of a locale in CLDR's order, each with a number that takes it. A language
 * that `Intl` has no data for gets English's.
 */
export function pluralForms(locale: string, type: Intl.PluralRuleType = 'cardinal'): PluralForm[] {
	const { rules } = rulesOf(`${type} ${tagOf(locale)}`);
	const counts = countsOf(rules);
	return CATEGORIES.flatMap((category) => {
		const sample =
			counts.get(category)?.[0] ?? RARE_COUNTS.find((count) => rules.select(count) === category);
		return sample === undefined ? [] : [{ category, sample }];
	});
}

/** Whole numbers up to 1,000 by the category that they take, if `Intl` knows the language. */
export function everydayCounts(
	locale: string,
	type: Intl.PluralRuleType
): ReadonlyMap<string, number[]> | undefined {
	const { rules, known } = rulesOf(`${type} ${tagOf(locale)}`);
	return known ? countsOf(rules) : undefined;
}

/** The categories that a language has. This is far quicker than finding the counts of each. */
export const pluralCategories = (locale: string, type: Intl.PluralRuleType): string[] =>
	categoriesOf(rulesOf(`${type} ${tagOf(locale)}`).rules);
