/** In development, brings an edited catalog to the page that is open. */
import type { CompiledCatalog } from '../core/catalog/compiled-catalog.js';
import type { Loader, SourceContext } from '../core/catalog/source.js';

/** By the project's name for a locale, for which an instance may have another. */
const connected = new Map<string, SourceContext[]>();

export const connectorOf =
	(locale: string): Loader['connect'] =>
	(context, whole) => {
		context.catalog.isLive = true;
		connected.set(locale, [...(connected.get(locale) ?? []), context]);
		return whole();
	};

/**
 * Puts a new version of a catalog in place. False if no instance takes it, as when the app calls
 * the plugin's loader from one of its own.
 */
export function replace(locale: string, { messages }: CompiledCatalog): boolean {
	for (const { catalog, refresh } of connected.get(locale) ?? []) {
		catalog.receive(messages);
		refresh();
	}
	return connected.has(locale);
}
