import { CannotEdit } from '../../source/cannot-edit.js';
import type { UrlPattern } from './options.js';

/** The options of `createRouting` that say where a page is. */
export interface Addresses {
	/** The locale that has no prefix, if that is not the base locale. It is the instance's default. */
	bare?: string;
	prefix?: 'always' | 'never';
	prefixes?: Record<string, string>;
	domains?: Record<string, string>;
	pathnames?: Record<string, Record<string, string>>;
	exclude?: string[];
}

interface Address {
	/** Only if the host is spelled out. */
	origin?: string;
	/** As a SvelteKit route is written. */
	route: string;
}

/** An optional segment for the locale, as in `/:locale(en|de)?/:path(.*)?`. */
const ANY_PREFIX = /\/:(?:locale|lang\w*)(?:\([\w|-]+\))?\?/;
const REST = /\/\[\.\.\.\w+\]$/;

/** A URLPattern in SvelteKit's terms. */
export function addressOf(pattern: string): Address {
	// A last group that takes anything takes a slash too.
	const parted = pattern.replace(/(?<=[^/:{])(:\w+\(\.\*\)\??)$/, '/$1');
	const [, protocol, host = '', path] =
		/^(?:([^/]*):\/\/((?:\([^)]*\)|\{(?!\/)|[^/{(])*))?(.*)$/.exec(parted)!;
	const route = path
		// An optional base path, which the routing takes from SvelteKit.
		.replace(/^\{\/[\w/-]+\}\?/, '')
		.replace(/\{(\/[^{}]+)\}\?$/, '$1?')
		.replace(/\{\/\}\?$/, '')
		.replace(/\/(?::(\w+)(?:\(\.\*\)|\*)|\*)\??$/, (_, name = 'rest') => `/[...${name}]`)
		.replace(/:(\w+)\?/g, '[[$1]]')
		.replace(/:(\w+)/g, '[$1]');
	if (/[(){}*+?]/.test(route) || route.endsWith('/404'))
		throw new CannotEdit(`"${pattern}" is no path that a SvelteKit route could have`);

	const name = host.replace(/::port\??$/, '');
	const isSpelled = /^[\w.-]+(:\d+)?$/.test(name);
	const origin = isSpelled ? `${protocol === 'http' ? 'http' : 'https'}://${name}` : undefined;
	return { origin, route: route.replace(/\/$/, '') };
}

/** The same URLs as `urlPatterns` give. Throws `CannotEdit` where the routing has none such. */
export function addressesOf(
	patterns: UrlPattern[],
	baseLocale: string,
	basePath: string
): Addresses {
	const within = (pattern: string): Address => {
		const { origin, route } = addressOf(pattern);
		return {
			origin,
			route: `${route}/`.startsWith(`${basePath}/`) ? route.slice(basePath.length) : route
		};
	};
	const all = patterns.map(({ pattern, localized }) => ({
		pattern,
		route: within(pattern.replace(ANY_PREFIX, '')).route,
		byLocale: localized.map(([locale, own]) => ({ locale, ...within(own) }))
	}));
	const widest = all.findIndex(({ route }) => route.replace(REST, '') === '' && route !== '');
	if (widest < 0) throw new CannotEdit('no pattern, such as "/:path(.*)?", takes every path');

	const { byLocale } = all[widest];
	const prefixes = new Map(byLocale.map(({ locale, route }) => [locale, route.replace(REST, '')]));
	const pathnames: NonNullable<Addresses['pathnames']> = {};
	const exclude: string[] = [];
	// The first pattern that matches wins, so none after the widest has a say.
	for (const { pattern, route, byLocale: own } of all.slice(0, widest)) {
		const hasPrefixes = own.every((each) =>
			`${each.route}/`.startsWith(`${prefixes.get(each.locale)}/`)
		);
		if (
			!hasPrefixes &&
			route &&
			own.every((each) => each.route === route) &&
			!/\[/.test(route.replace(REST, ''))
		) {
			exclude.push(route.replace(REST, ''));
			continue;
		}
		if (!hasPrefixes) throw new CannotEdit(`"${pattern}" has other prefixes than the other pages`);
		const translated = own
			.map((each) => [each.locale, each.route.slice(prefixes.get(each.locale)!.length)])
			.filter(([, path]) => path !== route);
		if (translated.length > 0) pathnames[route || '/'] = Object.fromEntries(translated);
	}
	return {
		...sitesOf(byLocale, prefixes, baseLocale),
		pathnames: Object.keys(pathnames).length > 0 ? pathnames : undefined,
		exclude: exclude.length > 0 ? exclude : undefined
	};
}

function sitesOf(
	byLocale: (Address & { locale: string })[],
	prefixes: Map<string, string>,
	baseLocale: string
): Addresses {
	const bare = byLocale.filter(({ locale }) => !prefixes.get(locale));
	const origins = new Set(byLocale.map(({ origin }) => origin));
	const renamed = [...prefixes].filter(([locale, prefix]) => prefix && prefix !== `/${locale}`);
	if (renamed.some(([, prefix]) => prefix.includes('[')))
		throw new CannotEdit('the locale is not at the start of the path');
	const common: Addresses = {
		prefixes: renamed.length > 0 ? Object.fromEntries(renamed) : undefined
	};

	if (origins.size > 1) {
		const isSound =
			!origins.has(undefined) && new Set(bare.map(({ origin }) => origin)).size === bare.length;
		if (!isSound || ![0, origins.size].includes(bare.length))
			throw new CannotEdit('each domain needs one locale without a prefix, or none may have one');
		const ordered = [...new Set([...bare, ...byLocale])];
		const domains = Object.fromEntries(ordered.map(({ locale, origin }) => [locale, origin!]));
		return { prefix: bare.length === 0 ? 'always' : undefined, ...common, domains };
	}
	if (bare.length === byLocale.length) return { prefix: 'never' };
	if (bare.length === 0) return { prefix: 'always', ...common };
	if (bare.length > 1) throw new CannotEdit('several locales have no prefix, and others have one');
	return bare[0].locale === baseLocale ? common : { ...common, bare: bare[0].locale };
}
