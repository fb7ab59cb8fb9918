import type { Entry } from '../catalog/entry.js';
import { parentsOf } from '../catalog/locale-name.js';
import type { Store } from './store.js';

export const hasText = (entry?: Entry): boolean => !!entry && entry.state !== 'untranslated';

/** What a service wrote and nobody has approved. It gives way to a person's text. */
export const isMachineDraft = (entry?: Entry): boolean =>
	!!entry?.machine && entry.state !== 'done';

/** Tells whether a regional locale gets a key from its language, as `en-GB` does from `en`. */
export function inheritance(store: Store, locale: string): (key: string) => boolean {
	const parents = parentsOf(locale, store.locales).map((parent) => store.entries(parent));
	return (key) => parents.some((entries) => hasText(entries.get(key)));
}

/** The named locales in the project's spelling and order, or all of them. */
export function chooseLocales(
	store: Pick<Store, 'locales' | 'locale'>,
	names?: string[]
): string[] {
	const chosen = names?.map((name) => store.locale(name));
	return store.locales.filter((locale) => !chosen?.length || chosen.includes(locale));
}
