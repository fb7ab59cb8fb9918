import { chooseLocales } from '../../project/coverage.js';
import { requireReadable } from '../../project/problems.js';
import type { Store } from '../../project/store.js';
import { checkEntries } from './entries.js';
import type { Finding } from '../../catalog/finding.js';
import { withSeverities } from '../../project/options/severity.js';

/** One mend can uncover the next: a hidden argument may turn out to be misnamed too. */
export const MAX_PASSES = 3;

export function fix(store: Store, names?: string[]): Finding[] {
	requireReadable(store, []);
	const chosen = chooseLocales(store, names);
	const isSource = (locale: string): boolean => locale === store.sourceLocale;
	const fixed: Finding[] = [];
	// The source goes first, or its own slips would be copied into the translations.
	for (const locales of [chosen.filter(isSource), chosen.filter((each) => !isSource(each))]) {
		for (let pass = 0; pass < MAX_PASSES; pass++) {
			const mends = mendable(store, locales);
			for (const { locale, key, mended } of mends) respell(store, locale!, key!, mended!);
			for (const each of mends) fixed.push(each);
			if (!mends.length) break;
		}
	}
	return fixed;
}

/** The findings that can be mended at once: in each entry, those that agree on the result. */
function mendable(store: Store, locales: string[]): Finding[] {
	const chosen = new Map<string, string>();
	return withSeverities(store.config, checkEntries(store, locales)).filter(
		({ locale, key, mended }) => {
			if (mended === undefined || !store.holderOf(locale!, key!)?.set.format.write) return false;
			const id = `${locale} ${key}`;
			if (!chosen.has(id)) chosen.set(id, mended);
			return chosen.get(id) === mended;
		}
	);
}

/** Changes how a text is written and not what it means, so that every mark stays as it was. */
function respell(store: Store, locale: string, key: string, text: string): void {
	const old = store.entries(locale).get(key)!.text;
	if (old === text) return;
	const file = store.holderOf(locale, key)!;
	const raw = file.get(key)!;
	file.put(key, { ...raw, text, state: raw.state === 'untranslated' ? 'done' : raw.state });
	store.respellMarks(locale, key, old, text);
	store.refresh(locale, key);
}
