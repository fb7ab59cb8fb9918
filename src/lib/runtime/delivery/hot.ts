import type { CompiledCatalog } from '../core/catalog/compiled-catalog.js';
import type { Internals } from '../core/internals.js';
import type { OwnLoader } from './part.js';

/** For each instance, the project's locale behind each name that it has for one. */
const instances = new Map<Internals, Map<string, string | undefined>>();

/** In development, joins an instance to the catalogs that are edited. */
export function attach(internals: Internals): void {
	const { store } = internals;
	const { catalogs, edit } = store;
	const sources = [...catalogs].map(
		([name, { loader }]) => [name, (loader as OwnLoader | undefined)?.locale] as const
	);
	instances.set(internals, new Map(sources));

	// A store stops recording edits once a catalog has arrived, and here it arrives again.
	store.edit = (locale, change) => {
		const catalog = catalogs.get(locale);
		if (catalog && !catalog.loader) catalog.edits.push(change);
		edit(locale, change);
	};
}

/** Puts a new version of a catalog in place, with the app's own edits to it made again. */
export function replace(locale: string, { messages }: CompiledCatalog): void {
	for (const [{ store, refresh }, sources] of instances) {
		for (const [name, catalog] of store.catalogs) {
			if ((sources.get(name) ?? name) !== locale) continue;
			catalog.messages = catalog.edits.reduce<unknown>((tree, edit) => edit(tree), messages);
		}
		refresh();
	}
}
