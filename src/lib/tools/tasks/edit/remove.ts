import { requireReadable } from '../../project/problems.js';
import type { Store } from '../../project/store.js';
import { keysNamed } from './keys.js';
import { requireWritable } from './placement.js';
import { drop } from './put.js';

/** Stages the removal of a key or a subtree from `locales`. Returns the keys. */
export function remove(store: Store, name: string, locales: string[]): string[] {
	requireReadable(store, locales);
	const keys = keysNamed(store, name, locales);
	requireEditable(store, keys, locales);
	for (const locale of locales) for (const key of keys) drop(store, locale, key);
	return keys;
}

/** Fails before anything is staged, rather than half way. */
export function requireEditable(store: Store, keys: string[], locales = store.locales): void {
	for (const file of locales.flatMap((locale) => store.filesOf(locale))) {
		if (keys.some((key) => file.get(key))) requireWritable(file);
	}
}
