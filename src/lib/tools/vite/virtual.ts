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

export const hotIndex = (locales: string[]): string =>
	`import { connectorOf } from ${runtime('hot')};
${loaders(locales)}`;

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
export const localeModule = (catalog: CompiledCatalog): string =>
	`export default JSON.parse(${json(json(catalog))});`;

export const hotLocaleModule = (locale: string, catalog: CompiledCatalog): string =>
	`import { replace } from ${runtime('hot')};
${localeModule(catalog)}
import.meta.hot?.accept((next) => {
	if (next && !replace(${json(locale)}, next.default)) location.reload();
});`;
