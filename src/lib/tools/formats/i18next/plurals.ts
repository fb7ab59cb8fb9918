/** The keys that together are one plural, such as `apple_one` and `apple_other`. */
export interface PluralGroup {
	base: string;
	kind: 'plural' | 'selectordinal';
	/** The key of each category. */
	forms: Map<string, string>;
}

const SUFFIX = /^(.+?)(_ordinal)?_(zero|one|two|few|many|other|plural)$/s;

/** The group of each key that is part of a plural, the bare key included. */
export function findPlurals(
	texts: Map<string, string>,
	rules: Intl.PluralRules
): Map<string, PluralGroup> {
	const groups = new Map<string, PluralGroup>();
	for (const key of texts.keys()) {
		const [, base, ordinal = '', suffix] = SUFFIX.exec(key) ?? [];
		// Before version 4 of its JSON, i18next had the bare key for one and `_plural` for the rest.
		if (!base || (suffix === 'plural' && !texts.has(base))) continue;
		if (!groups.has(base + ordinal)) {
			groups.set(base + ordinal, {
				base,
				kind: ordinal ? 'selectordinal' : 'plural',
				forms: new Map()
			});
		}
		groups.get(base + ordinal)!.forms.set(suffix === 'plural' ? 'other' : suffix, key);
	}

	const hasOneForm = rules.resolvedOptions().pluralCategories.length === 1;
	const byKey = new Map<string, PluralGroup>();
	for (const group of groups.values()) {
		const { base, forms } = group;
		const keys = [...forms.values()];
		// `step_one` with `step_two`, or `gender_other` alone, are only names.
		const isPlural =
			keys.some((key) => /\{\{-?\s*count\b/.test(key + texts.get(key))) ||
			(forms.has('other') && (forms.size > 1 || hasOneForm || texts.has(base))) ||
			(forms.has('one') && (forms.has('few') || forms.has('many')));
		if (isPlural)
			for (const key of [...keys, base]) if (key !== base || !byKey.has(key)) byKey.set(key, group);
	}
	return byKey;
}
