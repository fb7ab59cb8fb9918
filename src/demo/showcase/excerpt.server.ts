import { locale } from '../i18n.js';
import type english from '../locales/en.json';

export type Catalog = typeof english;

// Browsers get compiled messages, so the ICU text that the pages show comes from the server.
const catalogs = import.meta.glob<Catalog>('../locales/*.json', { eager: true, import: 'default' });

/** The catalog file of the request's locale. */
export const currentCatalog = (): Catalog => catalogs[`../locales/${locale.current}.json`];

/** Some of its entries, as they stand in the file. */
export function excerpt(...keys: (keyof Catalog)[]): string {
	const catalog = currentCatalog();
	return keys.map((key) => `"${key}": ${JSON.stringify(catalog[key], null, '\t')}`).join(',\n');
}
