import { PLURAL_CATEGORIES } from '../icu/compose.js';
import { parseFormula, type Formula } from './formula.js';

/** Up to here, a count on which the file and CLDR disagree gets an exact selector. */
export const EXACT_LIMIT = 200;

const MAX_FORMS = 20;

/** Enough counts to show every rule that either gettext or CLDR has for a language. */
const SAMPLES = [
	...Array.from({ length: 1201 }, (_, n) => n),
	...[1e4, 1e5, 1e6, 1e6 + 1, 2e6, 1e7]
];

/** A `Plural-Forms` header, and how its forms line up with a locale's CLDR categories. */
export interface PluralForms {
	count: number;
	formOf: Formula;
	/** Each category with the form that most of its counts take. */
	categories: Map<string, number>;
	/** The counts that take another form than their category's: `[count, form, category's form]`. */
	exceptions: [n: number, form: number, usual: number][];
	/** For each form, the counts that take it, with their category. */
	counts: [n: number, category: string][][];
}

const MAX_REMEMBERED = 200;
// Lining up takes a thousand calls to `Intl`, and a project has the same header in many files.
const remembered = new Map<string, PluralForms | undefined>();

/** Undefined for a header that is not valid. */
export function parsePluralForms(header: string, rules: Intl.PluralRules): PluralForms | undefined {
	const key = `${rules.resolvedOptions().locale} ${header}`;
	if (!remembered.has(key)) {
		if (remembered.size >= MAX_REMEMBERED) remembered.clear();
		remembered.set(key, lineUp(header, rules));
	}
	return remembered.get(key);
}

function lineUp(header: string, rules: Intl.PluralRules): PluralForms | undefined {
	const count = Number(/nplurals\s*=\s*(\d+)/.exec(header)?.[1]);
	const formOf = parseFormula(/\bplural\s*=([^;]*)/.exec(header)?.[1] ?? '');
	if (!formOf || !(count > 0 && count <= MAX_FORMS)) return;

	const counts = Array.from({ length: count }, (): PluralForms['counts'][0] => []);
	for (const n of SAMPLES) {
		if (!counts[formOf(n)]) return;
		counts[formOf(n)].push([n, rules.select(n)]);
	}

	const used: string[] = rules.resolvedOptions().pluralCategories;
	const categories = new Map<string, number>();
	for (const category of PLURAL_CATEGORIES.filter((name) => used.includes(name))) {
		const shares = counts.map((all) => all.filter(([, name]) => name === category).length);
		const most = Math.max(...shares);
		// A category of fractions takes the form that no whole number does, if the file has one.
		const spare = counts.findIndex((all) => !all.length);
		categories.set(category, most ? shares.lastIndexOf(most) : spare < 0 ? count - 1 : spare);
	}

	const exceptions = counts
		.flatMap((all, form) =>
			all.map(([n, name]): PluralForms['exceptions'][0] => [n, form, categories.get(name)!])
		)
		.filter(([, form, usual]) => form !== usual)
		.sort((a, b) => a[0] - b[0]);
	return { count, formOf, categories, exceptions, counts };
}
