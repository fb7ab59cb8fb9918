import type { Entry } from '../../catalog/entry.js';
import type { FileProblem, FormatContext, ReadResult } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { choice, compose, PLURAL_CATEGORIES } from '../icu/compose.js';
import { Expansion } from '../icu/expansion.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { parseJson } from '../json/parse.js';
import { isSameLocale } from '../same-locale.js';
import { leavesOf } from '../tree/read.js';
import { piecesOf } from './interpolation.js';
import { findPlurals, type PluralGroup, type Resource } from './plurals.js';
import { references, textsIn, textsOf } from './references.js';

const resourceOf = (texts: Map<string, string>, context: FormatContext): Resource => {
	const [plural, selectordinal] = (['cardinal', 'ordinal'] as const).map(
		(type) => pluralRulesOf(context, type).resolvedOptions().pluralCategories
	);
	return { texts, categories: { plural, selectordinal } };
};

export async function read(source: string, context: FormatContext): Promise<ReadResult> {
	const entries: Entry[] = [];
	const problems: FileProblem[] = [];
	const leaves = leavesOf(parseJson(source), problems);
	const inSourceLocale = isSameLocale(context.locale, context.sourceLocale);

	const texts = textsOf(leaves);
	for (const [key, { kind, text, line }] of leaves) {
		if (kind === 'foreign' && text)
			problems.push({ code: 'unsupported', message: text, line, key });
	}
	/** With natural-language keys, which do not nest, the source locale's values are left empty. */
	const textOf = (key: string, base = key): string | undefined => {
		const text = texts.get(key);
		return (
			text || (text === '' && inSourceLocale && leaves.get(key)!.name === key ? base : undefined)
		);
	};
	const expansion = new Expansion(source);
	const find = await references(source, textOf, context);
	const toIcu = (text: string, within?: 'plural'): string =>
		compose(piecesOf(text, find, expansion), within);

	const pluralText = ({ base, kind, forms }: PluralGroup): string | undefined => {
		const rules = pluralRulesOf(context, kind === 'plural' ? 'cardinal' : 'ordinal');
		const used: string[] = rules.resolvedOptions().pluralCategories;
		const own = (category: string): string | undefined =>
			forms.has(category) ? textOf(forms.get(category)!, base) : undefined;
		const bare = texts.get(base) || undefined;
		const last = PLURAL_CATEGORIES.map(own).findLast(Boolean);
		if (!last) return;

		// i18next takes `_zero` for 0 in every language, and the bare key for a form that is absent.
		// A form that the language has no use for is kept too, as it is someone's text.
		const fallback = (name: string): string | undefined =>
			bare ?? (name === 'other' ? last : undefined);
		const branches = PLURAL_CATEGORIES.flatMap((name): [string, string | undefined][] => {
			if (used.includes(name)) return [[name, own(name) ?? fallback(name)]];
			return name === 'zero' && kind === 'plural' ? [] : [[name, own(name)]];
		});
		if (kind === 'plural' && rules.select(0) !== 'zero') branches.unshift(['=0', own('zero')]);
		return choice(
			'count',
			kind,
			branches.flatMap(([name, text]) => (text ? [[name, toIcu(text, 'plural')]] : []))
		);
	};

	const original = textsIn(await context.related?.source());
	const plurals = findPlurals(
		resourceOf(texts, context),
		original && resourceOf(original, { ...context, locale: context.sourceLocale })
	);
	const done = new Map<string, PluralGroup | undefined>();
	for (const name of texts.keys()) {
		const group = plurals.get(name);
		const key = group?.base ?? name;
		const { line } = leaves.get(name)!;
		if (done.has(key)) {
			const first = done.get(key)?.forms.values().next().value ?? key;
			if (group !== done.get(key) && name === group?.forms.values().next().value) {
				problems.push(duplicateProblem(key, line, leaves.get(first)!.line));
			}
			continue;
		}
		done.set(key, group);
		attempt(problems, { key, line }, () => {
			const plain = group ? undefined : textOf(key);
			const text = group ? pluralText(group) : plain && toIcu(plain);
			entries.push({ key, text: text ?? '', state: text ? 'done' : 'untranslated', line });
			const bare = group && texts.get(key);
			if (bare && text && !text.includes(`{${toIcu(bare, 'plural')}}`)) {
				const message =
					'The key has plural forms and also a text for calls without a count, which is left out. Give that text a key of its own.';
				problems.push({ code: 'unsupported', message, key, line: leaves.get(key)!.line });
			}
		});
	}
	return { entries, problems };
}
