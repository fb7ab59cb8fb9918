/** The keys that together are one plural, such as `apple_one` and `apple_other`. */
export interface PluralGroup {
	base: string;
	kind: 'plural' | 'selectordinal';
	/** The key of each category. */
	forms: Map<string, string>;
}

const SUFFIX = /^(.+?)(_ordinal)?_(zero|one|two|few|many|other|plural)$/s;

/** The texts of a file, and the plural categories of its locale. */
export interface Resource {
	texts: Map<string, string>;
	categories: Record<PluralGroup['kind'], string[]>;
}

/**
 * The group of each key that is part of a plural, the bare key included. The source locale decides
 * where it has such keys, since a language with one form cannot show whether `gender_other` counts.
 */
export function findPlurals(own: Resource, source?: Resource): Map<string, PluralGroup> {
	const originals = source && candidatesIn(source.texts);
	const byKey = new Map<string, PluralGroup>();
	for (const [name, group] of candidatesIn(own.texts)) {
		const original = originals?.get(name);
		if (!(original ? looksPlural(original, source!) : looksPlural(group, own, !!source))) continue;
		for (const key of group.forms.values()) byKey.set(key, group);
		if (!byKey.has(group.base)) byKey.set(group.base, group);
	}
	return byKey;
}

function candidatesIn(texts: Map<string, string>): Map<string, PluralGroup> {
	const groups = new Map<string, PluralGroup>();
	for (const key of texts.keys()) {
		const [, base, ordinal = '', suffix] = SUFFIX.exec(key) ?? [];
		// Before version 4 of its JSON, i18next had the bare key for one and `_plural` for the rest.
		if (!base || (suffix === 'plural' && (!texts.has(base) || texts.has(`${base}_other`))))
			continue;
		if (!groups.has(base + ordinal)) {
			groups.set(base + ordinal, {
				base,
				kind: ordinal ? 'selectordinal' : 'plural',
				forms: new Map()
			});
		}
		groups.get(base + ordinal)!.forms.set(suffix === 'plural' ? 'other' : suffix, key);
	}
	return groups;
}

/** @param isExtra Whether the source locale is known, and has no such forms. */
function looksPlural(
	{ base, kind, forms }: PluralGroup,
	{ texts, categories }: Resource,
	isExtra = false
): boolean {
	if ([...forms.values()].some((key) => /\{\{-?\s*count\b/.test(key + texts.get(key)))) return true;
	// English has no form `two`, so `step_one`, `step_two` and `step_other` are only names.
	const used = categories[kind];
	if ([...forms.keys()].some((form) => !['zero', 'one', ...used].includes(form))) return false;
	if (forms.has('one') && (forms.has('few') || forms.has('many'))) return true;
	if (!forms.has('other')) return false;
	if (forms.size > 1 || texts.has(base)) return true;
	// With `gender_male` beside it, `gender_other` is a context.
	const hasContexts = (): boolean =>
		[...texts.keys()].some((key) => key.startsWith(`${base}_`) && !SUFFIX.test(key));
	return used.length === 1 && !isExtra && !hasContexts();
}
