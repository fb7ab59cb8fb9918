import {
	parse,
	TYPE,
	type MessageFormatElement,
	type PluralElement
} from '@formatjs/icu-messageformat-parser';
import {
	CATEGORIES,
	everydayCounts,
	pluralForms
} from '../../../../runtime/core/check/plural-forms.js';

export interface Form {
	/** The argument that counts. */
	name: string;
	category: Intl.LDMLPluralRule;
	/** A value of the argument that takes this form. */
	sample: number;
	isMissing: boolean;
}

/** Each plural, the outer ones first. Text that does not parse has none. */
function pluralsIn(text: string): PluralElement[] {
	const within = (elements: MessageFormatElement[]): PluralElement[] =>
		elements.flatMap((element) => {
			if (element.type !== TYPE.plural && element.type !== TYPE.select) return [];
			const inner = Object.values(element.options).flatMap(({ value }) => within(value));
			return element.type === TYPE.plural ? [element, ...inner] : inner;
		});
	try {
		return within(parse(text, { ignoreTag: true, captureLocation: true }));
	} catch {
		return [];
	}
}

/** As in `check`, a form is needed if a count up to 1,000 takes it and has no branch of its own. */
function formsOf(
	{ value: name, options, offset, pluralType }: PluralElement,
	locale: string
): Form[] {
	const counts = everydayCounts(locale, pluralType ?? 'cardinal');
	return pluralForms(locale, pluralType).flatMap(({ category, sample }) => {
		const count = counts?.get(category)?.find((each) => !options[`=${each + offset}`]);
		const isMissing = !options[category];
		if (isMissing && count === undefined) return [];
		return [{ name, category, sample: (count ?? sample) + offset, isMissing }];
	});
}

/** The forms that a language needs for the plurals of a text. */
export function formsIn(text: string, locale: string): Form[] {
	const forms = new Map<string, Form>();
	for (const form of pluralsIn(text).flatMap((plural) => formsOf(plural, locale))) {
		const id = `${form.name} ${form.category} ${form.sample}`;
		if (!forms.get(id)?.isMissing) forms.set(id, form);
	}
	return [...forms.values()];
}

/** Replaces the branches of each plural for which `choose` gives other selectors. */
function rebranch(text: string, choose: (plural: PluralElement) => string[]): string {
	const plural = pluralsIn(text).find(
		(each) => `${choose(each)}` !== `${Object.keys(each.options)}`
	);
	if (!plural) return text;
	const { options } = plural;
	const spans = Object.values(options).map(({ location }) => location!);
	const start = text.lastIndexOf(Object.keys(options)[0], spans[0].start.offset);
	const gap = /\n\s*$/.exec(text.slice(0, start))?.[0] ?? ' ';
	const branches = choose(plural).map((selector) => {
		const { start, end } = (options[selector] ?? options.other).location!;
		return `${selector} ${text.slice(start.offset, end.offset)}`;
	});
	const end = spans.at(-1)!.end.offset;
	return rebranch(text.slice(0, start) + branches.join(gap) + text.slice(end), choose);
}

const isCategory = (selector: string): boolean => (CATEGORIES as string[]).includes(selector);

function selectorsWith({ options }: PluralElement, categories: string[]): string[] {
	const exact = Object.keys(options).filter((selector) => !isCategory(selector));
	return [...exact, ...CATEGORIES.filter((category) => categories.includes(category))];
}

/** Adds the forms that a language needs, each as a copy of `other`. */
export const withMissingForms = (text: string, locale: string): string =>
	rebranch(text, (plural) => {
		const needed = formsOf(plural, locale).map(({ category }) => category);
		return selectorsWith(plural, [...Object.keys(plural.options), ...needed]);
	});

/** A source text with exactly the forms of another language, to start a translation from. */
export const withFormsOf = (text: string, locale: string): string =>
	rebranch(text, (plural) => {
		const needed = formsOf(plural, locale).map(({ category }) => category);
		return selectorsWith(plural, [...needed, 'other']);
	});
