import { everydayCounts, pluralForms } from '../../../runtime/core/check/plural-forms.js';
import { isExact } from '../../formats/icu/variants.js';
import type { TranslationBatch } from '../service.js';
import { within, type Choice, type Piece } from './pieces.js';

export type Locales = Pick<TranslationBatch, 'sourceLocale' | 'locale'>;

/** One branch of the translation, and how to find the source's words for it. */
export interface Case {
	selector: string;
	pick(choice: Choice): Piece[];
	/** For a plural, the `#` of a count that takes this branch. */
	sample?: number;
	isOnly?: boolean;
}

/** The branches that a translation needs in place of some choices with one `id`. */
export function casesOf(choices: Choice[], locales: Locales): Case[] {
	const selectors = [...new Set(choices.flatMap(({ branches }) => [...branches.keys()]))];
	if (choices[0].kind !== 'select') return pluralCases(choices, selectors, locales);
	return [...selectors.filter((selector) => selector !== 'other'), 'other'].map((selector) => ({
		selector,
		pick: ({ branches }) => branches.get(selector) ?? branches.get('other')!
	}));
}

function pluralCases(choices: Choice[], selectors: string[], locales: Locales): Case[] {
	const [{ kind, name, offset }] = choices;
	const { sourceLocale, locale } = locales;
	const type = kind === 'plural' ? 'cardinal' : 'ordinal';
	const rules = new Intl.PluralRules([sourceLocale, 'en'], { type });
	const pickFor =
		(count: number): Case['pick'] =>
		({ branches }) =>
			branches.get(`${count + offset}`) ??
			branches.get(rules.select(count)) ??
			branches.get('other')!;

	const counts = everydayCounts(locale, type);
	const exact = new Set(selectors.filter(isExact).map((selector) => +selector - offset));
	// "This file" is about one file, and must not serve Russian's 21 or Japanese's only form.
	const wordsForOne = choices.flatMap(pickFor(1));
	const isOneSpecial =
		type === 'cardinal' &&
		choices.some((choice) => pickFor(1)(choice) !== choice.branches.get('other')) &&
		!within(wordsForOne).some((piece) => piece.kind === 'value' && piece.name === name) &&
		[...(counts?.values() ?? [])].some((each) => each.includes(1) && each.length > 1);
	if (isOneSpecial) exact.add(1);

	const exactCases = [...exact].map((count) => ({
		selector: `=${count + offset}`,
		pick: pickFor(count),
		sample: count,
		isOnly: true
	}));
	const categoryCases = pluralForms(locale, type).flatMap(({ category, sample: rare }) => {
		const free = (counts?.get(category) ?? [rare]).filter((count) => !exact.has(count));
		if (!free.length && category !== 'other') return [];
		// The source's general wording suits a form that many counts take.
		const sample =
			free.find((count) => count > 1 && rules.select(count) === 'other') ??
			free.find((count) => count > 1) ??
			free[0] ??
			Math.max(...exact) + 1;
		const isOnly = !!counts?.has(category) && free.length === 1;
		return [{ selector: category, pick: pickFor(sample), sample, isOnly }];
	});
	return [...exactCases, ...categoryCases];
}
