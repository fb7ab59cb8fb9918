import type { App } from '../../source/app.js';
import { quoted } from '../../source/style.js';
import { choosingDefinitions } from '../move/choosing.js';
import type { Definition } from '../move/instance-module.js';
import type { CompilerOptions } from './options.js';
import { basePathOf, type Strategy } from './strategy.js';

type Definitions = Record<string, Definition>;

/** The exports of Paraglide's runtime, for the uses that are not rewritten in place. */
export function runtimeDefinitions(
	app: App,
	baseLocale: string,
	options: CompilerOptions,
	strategy: Strategy
): Definitions {
	const matching: Definition['imports'] = [['matchLocale', 'runeglot/core']];
	const key = quoted(options.localStorageKey);
	return {
		...choosingDefinitions(baseLocale),
		Locale: {
			code: '«export type Locale = typeof locale.current;»',
			jsDoc: '@typedef {typeof locale.current} Locale'
		},
		LocalizedString: {
			code: '«export type LocalizedString = string;»',
			jsDoc: '@typedef {string} LocalizedString'
		},
		baseLocale: { code: `export const baseLocale = ${quoted(baseLocale)};` },
		locales: { code: 'export const locales = locale.list;' },
		cookieName: { code: `export const cookieName = ${quoted(options.cookieName)};` },
		cookieMaxAge: { code: `export const cookieMaxAge = ${options.cookieMaxAge};` },
		cookieDomain: { code: `export const cookieDomain = ${quoted(options.cookieDomain ?? '')};` },
		localStorageKey: { code: `export const localStorageKey = ${key};` },
		getLocale: { code: 'export const getLocale = () => locale.current;' },
		setLocale: {
			needs: ['Locale'],
			jsDoc: '@type {(next: Locale, options?: { reload?: boolean }) => Promise<void>}',
			code: `/** Reloads, since some of the app's text is read only once. When none is, export i18n.setLocale in its place. */
export const setLocale = async (next«: Locale», options«?: { reload?: boolean }») => {
	const isNew = next !== locale.current;
	await i18n.setLocale(next);
	if (isNew && options?.reload !== false) globalThis.location?.reload();
};`
		},
		toLocale: {
			jsDoc: '@param {unknown} value',
			code: `export const toLocale = (value«: unknown») =>
	locale.list.find((name) => name.toLowerCase() === String(value).toLowerCase());`
		},
		isLocale: {
			needs: ['Locale'],
			jsDoc: '@type {(value: unknown) => value is Locale}',
			code: `export const isLocale = (value«: unknown»)«: value is Locale» =>
	locale.list.some((name) => name === value);`
		},
		assertIsLocale: {
			needs: ['toLocale'],
			jsDoc: '@param {unknown} value',
			code: `export function assertIsLocale(value«: unknown») {
	const found = toLocale(value);
	if (found) return found;
	throw new Error(\`\${value} is not one of the locales \${locale.list.join(', ')}.\`);
}`
		},
		getTextDirection: {
			imports: [['directionOf', 'runeglot/core']],
			jsDoc: '@param {string} name',
			code: 'export const getTextDirection = (name«: string» = locale.current) => directionOf(name);'
		},
		extractLocaleFromNavigator: {
			imports: matching,
			code: 'export const extractLocaleFromNavigator = () => matchLocale(navigator.languages, locale.list);'
		},
		extractLocaleFromHeader: {
			imports: matching,
			jsDoc: '@param {Request} request',
			code: `export const extractLocaleFromHeader = (request«: Request») =>
	matchLocale(request.headers.get('accept-language'), locale.list);`
		},
		extractLocaleFromCookie: {
			needs: ['toLocale'],
			imports: [['fromCookie', 'runeglot/compiled']],
			code: `export const extractLocaleFromCookie = () => toLocale(fromCookie(${quoted(options.cookieName)})());`
		},
		storedChoice: {
			needs: ['chooseLocale'],
			imports: [['fromStorage', 'runeglot/compiled']],
			code: `// A choice from before the cookie is taken over once.
const storedChoice = fromStorage(${key})();
if (storedChoice) chooseLocale(String(storedChoice)).then(() => localStorage.removeItem(${key}));`
		},
		...(app.hasPaths && urlDefinitions(basePathOf(app), strategy.usesUrl))
	};
}

const LOCALE_BY_ROUTING = `const path = parseUrl(url).pathname.replace(/\\/$/, '');
	const versions = routing.alternates(path || '/');
	return versions.find(({ href }) => parseUrl(href).pathname.replace(/\\/$/, '') === path)?.locale;`;

const LOCALE_BY_FIRST_SEGMENT =
	"return toLocale(parseUrl(url).pathname.split('/')[1]) ?? baseLocale;";

function urlDefinitions(basePath: string, usesUrl: boolean): Definitions {
	const url = 'string | URL';
	const withLocale = 'options«?: { locale?: Locale }»';
	const plainPath = usesUrl
		? `${basePath && `${quoted(basePath)} + `}routing.unlocalize(plain.pathname)`
		: "toLocale(plain.pathname.split('/')[1])\n\t\t? plain.pathname.replace(/^\\/[^/]+\\/?/, '/')\n\t\t: plain.pathname";
	return {
		parseUrl: {
			jsDoc: `@param {${url}} url`,
			code: `const parseUrl = (url«: ${url}») => new URL(url, globalThis.location?.origin ?? 'http://localhost');`
		},
		localizeHref: {
			needs: ['Locale'],
			jsDoc: '@type {(href: string, options?: { locale?: Locale }) => string}',
			code: `export const localizeHref = (href«: string», ${withLocale}) => routing.href(href, options?.locale);`
		},
		localizeUrl: {
			needs: ['Locale', 'parseUrl'],
			jsDoc: `@type {(url: ${url}, options?: { locale?: Locale }) => URL}`,
			code: `export const localizeUrl = (url«: ${url}», ${withLocale}) => {
	const { origin, pathname, search, hash } = parseUrl(url);
	return new URL(routing.href(pathname + search + hash, options?.locale), origin);
};`
		},
		deLocalizeUrl: {
			needs: ['parseUrl', ...(usesUrl ? [] : ['toLocale'])],
			jsDoc: `@param {${url}} url`,
			code: `export function deLocalizeUrl(url«: ${url}») {
	const plain = parseUrl(url);
	plain.pathname = ${plainPath};
	return plain;
}`
		},
		deLocalizeHref: {
			needs: ['deLocalizeUrl'],
			jsDoc: '@param {string} href',
			code: `export function deLocalizeHref(href«: string») {
	const plain = deLocalizeUrl(href);
	return href.includes('://') ? plain.href : plain.pathname + plain.search + plain.hash;
}`
		},
		extractLocaleFromUrl: {
			needs: ['parseUrl', ...(usesUrl ? [] : ['toLocale', 'baseLocale'])],
			jsDoc: `@param {${url}} url`,
			code: `export function extractLocaleFromUrl(url«: ${url}») {
	${usesUrl ? LOCALE_BY_ROUTING : LOCALE_BY_FIRST_SEGMENT}
}`
		}
	};
}
