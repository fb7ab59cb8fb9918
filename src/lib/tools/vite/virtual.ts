/** The code of `virtual:runeglot`, and of the module for each locale that it imports. */
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { CompiledCatalog } from '../../runtime/core/catalog/compiled-catalog.js';
import type { Split } from './routes/split.js';

export const INDEX = 'virtual:runeglot';
export const LOCALE_PREFIX = `${INDEX}/messages/`;

const json = JSON.stringify;

// By path, so that these need not be among the package's exports.
function runtime(name: 'browser' | 'server' | 'hot' | 'preloaded'): string {
	const here = import.meta.url;
	const path = fileURLToPath(new URL(`../../runtime/delivery/${name}${extname(here)}`, here));
	return json(path.replaceAll('\\', '/'));
}

/** `connect` also tells an instance that a catalog has its fallbacks in it. */
function loaders(locales: string[]): string {
	const members = locales.map(
		(locale) => `${json(locale)}: () => import(${json(LOCALE_PREFIX + locale)})`
	);
	return `export const translations = {\n${members.join(',\n')}\n};
for (const locale in translations) translations[locale].connect = connectorOf(locale);`;
}

export const wholeIndex = (locales: string[]): string =>
	`const connectorOf = () => (context, whole) => whole();\n${loaders(locales)}`;

/**
 * Unless it accepts the catalogs, an edit of one gives this module and its importers a new URL.
 * What a page loads after that would import a second copy of the app's instance.
 */
export const hotIndex = (locales: string[]): string =>
	`import { connectorOf } from ${runtime('hot')};
${loaders(locales)}
import.meta.hot?.accept(${json(locales.map((locale) => LOCALE_PREFIX + locale))});`;

export function preloadedIndex(locales: string[]): string {
	const imports = locales.map(
		(locale, index) => `import catalog${index} from ${json(LOCALE_PREFIX + locale)};`
	);
	const members = locales.map((locale, index) => `${json(locale)}: catalog${index}`);
	return `import { preload } from ${runtime('preloaded')};
${imports.join('\n')}
const connectorOf = preload({ ${members.join(', ')} });
${loaders(locales)}`;
}

export const serverIndex = (locales: string[], { server }: Split): string =>
	`import { handOverMessages } from ${runtime('server')};
const connectorOf = handOverMessages(${json(server)});
${loaders(locales)}`;

// SvelteKit's code lies two folders below `_app`. In a variable, or Vite would look for an asset there.
export const browserIndex = (locales: string[], { browser }: Split): string =>
	`import { deliver } from ${runtime('browser')};
const here = import.meta.url;
export const translations = deliver(${json(locales)}, new URL('../../', here), ${json(browser)});`;

// JSON parses faster than a literal, and keeps a key named `__proto__`.
const parsed = (catalog: CompiledCatalog): string => `JSON.parse(${json(json(catalog))})`;

export const localeModule = (catalog: CompiledCatalog): string =>
	`export default ${parsed(catalog)};`;

/** A page sends it with a `Received`, since it misses an update of a module that is on its way. */
export const RECEIVED_EVENT = 'runeglot:received';

export interface Received {
	locale: string;
	/** Counts the edits of that locale's catalog. */
	edition: number;
}

/** All versions export one object, as the index goes on importing the first. */
export const hotLocaleModule = (catalog: CompiledCatalog, received: Received): string =>
	`import { replace } from ${runtime('hot')};
export default Object.assign(import.meta.hot?.data ?? {}, ${parsed(catalog)});
import.meta.hot?.accept((next) => {
	if (next && !replace(${json(received.locale)}, next.default)) location.reload();
});
import.meta.hot?.send(${json(RECEIVED_EVENT)}, ${json(received)});`;
