import type { Variant } from '@fluent/syntax';
import { FileError } from '../../catalog/file-error.js';
import { PLURAL_CATEGORIES } from '../icu/compose.js';

export type Rules = Record<'plural' | 'selectordinal', Intl.PluralRules>;

export const keyOf = ({ key }: Variant): string =>
	key.type === 'Identifier' ? key.name : `${+key.value}`;

/** Fluent decides by the value's type at run time. Here the keys must tell. */
export function kindOf(variants: Variant[]): 'plural' | 'selectordinal' | 'select' {
	const counted = (variant: Variant): boolean =>
		variant.key.type === 'NumberLiteral' || PLURAL_CATEGORIES.includes(keyOf(variant));
	// No count matches a default such as `*[unknown]` by name, so its name says nothing.
	const matchable = variants.filter((variant) => !variant.default || counted(variant));
	return matchable.length && matchable.every(counted) ? 'plural' : 'select';
}

/**
 * ICU's branches for Fluent's variants. Fluent takes the first that matches and else the default;
 * ICU takes an exact match first and else `other`.
 */
export function branchesOf(variants: Variant[], rules?: Intl.PluralRules): Map<string, Variant> {
	const fallback = variants.find((variant) => variant.default)!;
	const branches = new Map<string, Variant>();
	for (const variant of variants) {
		const key = keyOf(variant);
		const exact = rules && variant.key.type === 'NumberLiteral';
		if (exact ? branches.has(rules.select(+key)) : rules && !PLURAL_CATEGORIES.includes(key))
			continue;
		const selector = exact ? `=${key}` : key;
		if (!branches.has(selector)) branches.set(selector, variant);
	}

	const other = branches.get('other') ?? fallback;
	if (other !== fallback) {
		if (!rules) {
			throw new FileError(
				'unsupported',
				'In ICU, other is always the default. Mark it with *, or rename it.'
			);
		}
		for (const category of rules.resolvedOptions().pluralCategories) {
			if (!branches.has(category)) branches.set(category, fallback);
		}
	}
	branches.delete('other');
	return branches.set('other', other);
}
