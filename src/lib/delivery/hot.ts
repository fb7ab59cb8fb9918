import type { CompiledCatalog } from '../core/catalog/compiled-catalog.js';
import type { Internals } from '../core/internals.js';

const instances = new Set<Internals>();

/** In development, joins an instance to the catalogs that are edited. */
export const attach = (internals: Internals): void => void instances.add(internals);

/** Puts a new version of a catalog in place, with the app's own edits to it made again. */
export function replace(locale: string, { messages }: CompiledCatalog): void {
	for (const { store, refresh } of instances) {
		const catalog = store.catalogs.get(locale);
		if (!catalog) continue;
		catalog.messages = catalog.edits.reduce<unknown>((tree, edit) => edit(tree), messages);
		refresh();
	}
}
