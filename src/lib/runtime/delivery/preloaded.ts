/** Under a test runner, gives an instance every catalog from the start, so that no test waits. */
import type { CompiledCatalog } from '../core/catalog/compiled-catalog.js';
import type { Loader, MessageSource } from '../core/catalog/source.js';

const DELIVERED: MessageSource = { hasMore: () => false, load: async () => {}, seek: () => false };

export const preload =
	(catalogs: Record<string, CompiledCatalog>) =>
	(locale: string): Loader['connect'] =>
	({ catalog }) => {
		catalog.receive(catalogs[locale].messages);
		catalog.close();
		return DELIVERED;
	};
