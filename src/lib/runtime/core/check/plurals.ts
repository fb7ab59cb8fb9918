import type { Branches } from '../message/message.js';
import type { MessageFinding } from './finding.js';
import { CATEGORIES, everydayCounts, pluralCategories } from './plural-forms.js';

export interface Plural {
	name: string;
	type: Intl.PluralRuleType;
	branches: Branches;
	offset: number;
}

/** As most plurals have. */
const hasJustTheForms = (branches: Branches, categories: string[]): boolean =>
	Object.keys(branches).length === categories.length &&
	categories.every((category) => Object.hasOwn(branches, category));

/**
 * A form is only asked for if a count up to 1,000 takes it and no exact branch has that count, so
 * French needs no `many` (millions), and English may write `=1` for `one`.
 */
export function checkPlural(
	{ name, type, branches, offset }: Plural,
	locale: string
): MessageFinding[] {
	if (hasJustTheForms(branches, pluralCategories(locale, type))) return [];
	const findings: MessageFinding[] = [];
	const counts = everydayCounts(locale, type);
	const label = `{${name}, ${type === 'ordinal' ? 'selectordinal' : 'plural'}}`;

	const missing = CATEGORIES.flatMap((category) => {
		if (Object.hasOwn(branches, category)) return [];
		const count = counts?.get(category)?.find((each) => !Object.hasOwn(branches, each + offset));
		return count === undefined ? [] : [`${category} {…} (for ${count + offset})`];
	});
	if (missing.length > 0) {
		findings.push({
			code: 'missing-plural-form',
			severity: 'warning',
			message: `${label} lacks ${missing.length > 1 ? 'forms' : 'a form'} that ${locale} needs. Add ${missing.join(', ')}.`
		});
	}

	for (const selector of Object.keys(branches)) {
		// A spare `one` or `few` is harmless, but whoever writes `zero` expects 0 to take it.
		const isIdleZero = selector === 'zero' && counts && !counts.has('zero');
		const isExact = /^-?\d+$/.test(selector);
		const isCategory = CATEGORIES.includes(selector as Intl.LDMLPluralRule);
		if (isExact || (isCategory && !isIdleZero)) continue;
		const fix = isIdleZero
			? 'Write =0.'
			: `Use ${[...(counts?.keys() ?? CATEGORIES)].join(', ')}: these names are not translated.`;
		findings.push({
			code: 'unused-plural-form',
			severity: 'warning',
			message: `no count takes the form "${selector}" of ${label} in ${locale}. ${fix}`
		});
	}
	return findings;
}
