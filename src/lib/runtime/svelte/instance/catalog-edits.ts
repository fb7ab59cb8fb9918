import { merge, without, type Tree } from '../../core/catalog/dictionary.js';
import type { Store } from '../../core/catalog/store.js';
import type { Setup } from '../../core/setup.js';
import type { I18n } from '../i18n.js';
import type { Locale } from './locale.svelte.js';

type CatalogEdits = Pick<I18n, 'addMessages' | 'setMessages' | 'removeMessages' | 'removeLocale'>;

interface Context {
	store: Store;
	setup: Setup;
	locale: Locale;
	refresh(): void;
	switchTo(locale: string): void;
}

/** The changes that an app can make to its catalogs while it runs. */
export function createCatalogEdits({
	store,
	setup,
	locale,
	refresh,
	switchTo
}: Context): CatalogEdits {
	return {
		addMessages(name, given) {
			const added = setup.reader.open(given as Tree, name);
			store.edit(name, (messages) => merge(messages, added));
		},
		setMessages(name, given) {
			store.set(name, given);
			refresh();
		},
		removeMessages(name, key) {
			if (store.catalogs.has(name)) store.edit(name, (messages) => without(messages, key));
		},
		removeLocale(name) {
			if (name === setup.defaultLocale) store.edit(name, () => ({}));
			else store.remove(name);
			refresh();
			if (name === locale.shown) switchTo(setup.defaultLocale);
			else if (name === locale.pending) switchTo(locale.shown);
		}
	};
}
