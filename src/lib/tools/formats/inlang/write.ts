import type { FormatContext } from '../../catalog/format.js';
import { isExact, rulesFor, variantsOf, type Selector, type Variant } from '../icu/variants.js';
import { listOf, mapOf, withMembers } from '../tree/content.js';
import { memberOf, type Content, type Member } from '../tree/member.js';
import { bodyOf, type InlangMessage } from './message.js';
import { Names } from './names.js';

/**
 * ICU text as inlang spells it.
 * @param models The message until now and the source locale's, whose names and options it keeps.
 */
export function writeInlang(
	text: string,
	context: FormatContext,
	models: InlangMessage[],
	old?: Member
): Content {
	const { selectors, variants } = variantsOf(text, context);
	const names = new Names(models, context);
	const columns = selectors.flatMap((selector) =>
		columnsOf(selector, variants, names, models, context)
	);
	const patterns = variants.map(({ nodes }) => names.pattern(nodes));
	if (!columns.length && !names.declarations.size) return { value: patterns[0] };

	const oldKeys = models.flatMap(({ rows }) => rows.map(({ key }) => key)).filter(Boolean);
	const keyOf = (variant: Variant): string => {
		const key = columns.map(({ name, valueFor }) => `${name}=${valueFor(variant)}`).join(', ');
		// A variant needs a key even where there is nothing to choose.
		if (!key) return oldKeys.find((each) => /^[^=]+=\*$/.test(each)) ?? `${names.inputs[0]}=*`;
		return oldKeys.find((each) => sorted(each) === sorted(key)) ?? key;
	};

	const kept = old?.kind === 'text' ? undefined : old;
	const body = kept && bodyOf(kept);
	const texts = (values: string[]): Content => listOf(values.map((value) => ({ value })));
	const declared = memberOf(body, 'declarations')?.members.map(({ text }) => text) ?? [];
	// Any other input declares itself by its use, so a message that is there need not change.
	const inputs = body ? [] : names.inputs.map((name) => `input ${name}`);
	const content = withMembers(body, {
		declarations: texts([...new Set([...declared, ...inputs, ...names.declarations])]),
		selectors:
			columns.length || memberOf(body, 'selectors')
				? texts(columns.map(({ name }) => name))
				: undefined,
		match: mapOf(variants.map((variant, index) => [keyOf(variant), { value: patterns[index] }]))
	});
	return kept?.kind === 'map' ? content : listOf([content]);
}

const sorted = (key: string): string => key.replaceAll(' ', '').split(',').sort().join();

interface Column {
	name: string;
	valueFor(variant: Variant): string;
}

/** An exact count is matched on the input, and a category on a local. The input is asked first. */
function columnsOf(
	selector: Selector,
	variants: Variant[],
	names: Names,
	models: InlangMessage[],
	context: FormatContext
): Column[] {
	const branchOf = ({ path }: Variant): string | undefined => path.get(selector.id);
	const column = (name: string, shows: (branch: string) => boolean): Column => ({
		name,
		valueFor(variant) {
			const branch = branchOf(variant);
			return branch !== undefined && shows(branch) ? branch : '*';
		}
	});
	const input = names.input(selector.name);
	if (selector.kind === 'select') return [column(input, (branch) => branch !== 'other')];

	const branches = variants.flatMap((variant) => branchOf(variant) ?? []);
	const exact = branches.some(isExact) ? [column(input, isExact)] : [];
	if (exact.length && branches.every((branch) => isExact(branch) || branch === 'other'))
		return exact;

	const local = names.plural(selector);
	// To inlang, `other` is one category among the rest, so it serves only if each has its text.
	const count = (branch: string): number => branches.filter((each) => each === branch).length;
	const isWhole = rulesFor(context, selector)
		.resolvedOptions()
		.pluralCategories.every((category) => count(category) === count('other'));
	const rows = models[0]?.rows.filter(({ conditions }) => conditions.has(local)) ?? [];
	const namesOther =
		isWhole && (!rows.length || rows.some(({ conditions }) => conditions.get(local) === 'other'));
	return [
		...exact,
		column(local, (branch) => !isExact(branch) && (branch !== 'other' || namesOther))
	];
}
