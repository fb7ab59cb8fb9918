import { resolve } from '$app/paths';
import { internalsOf, type Instance } from '../../core/internals.js';
import { nameOf } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import { createPathnames, decode } from './pathnames.js';

/** What a URL says. */
export interface Place {
	url: URL;
	/** The path as the routes spell it: encoded, with no base and no prefix. */
	path: string;
	/** The locales that the URL's host serves, its own default first. */
	site: string[];
	/** Those of them that the URL may stand for. Just one, if it fixes its language. */
	locales: string[];
	prefix?: string;
	excluded: boolean;
	/** No prefix can name a locale here, so that links name it in the query. */
	loose: boolean;
	/** The locale that the query names. */
	asked?: string;
	/** The query, less that. */
	search: string;
}

/** The two directions between routes and localized URLs. */
export interface Urls {
	base: string;
	/** The place of a link as a user writes it, or nothing if it leads to another site. */
	parse(link: string | URL, from: URL): Place | undefined;
	locate(url: URL): Place;
	/** A place's origin and pathname in a locale. `bare` leaves the prefix out. */
	address(place: Place, locale: string, bare?: boolean): [origin: string, pathname: string];
	/** Whether a place is at its address in a locale. */
	isAt(place: Place, locale: string): boolean;
	/** A link to a place in a locale. `explicit` names the locale if the address might not. */
	link(place: Place, locale: string, explicit?: boolean, origin?: string): string;
}

// The slash at the end is left to SvelteKit, since two opinions on it would redirect for ever.
const comparable = (path: string): string => decode(path).replace(/\/$/, '');

const isUnder = (path: string, parent: string): boolean =>
	`${path}/`.startsWith(parent.replace(/\/?$/, '/'));

export function createUrls(i18n: Instance, options: RoutingOptions): Urls {
	const { prefix: mode = 'as-needed', domains = {}, exclude = [], trailingSlash } = options;
	const { defaultLocale } = internalsOf(i18n).setup;
	const { toLocale, toRoute } = createPathnames(options.pathnames);
	const name = nameOf(options);
	// Asked for now, since during a request the answer is relative to the page.
	const base = resolve('/').slice(0, -1);

	const origins = new Map(Object.entries(domains).map(([locale, url]) => [locale, new URL(url!)]));
	const originOf = (locale: string): URL | undefined =>
		origins.get(locale) ?? origins.get(defaultLocale);
	const isDomain = (host: string): boolean =>
		[...origins.values()].some((url) => url.host === host);

	// Any other host, such as that of a development server, serves every locale.
	const siteOf = (host: string): string[] => {
		const all = [...new Set([defaultLocale, ...origins.keys(), ...i18n.locale.list])];
		return isDomain(host) ? all.filter((locale) => originOf(locale)!.host === host) : all;
	};

	const isExcluded = (path: string): boolean =>
		exclude.some((rule) =>
			typeof rule === 'string' ? isUnder(decode(path), rule) : decode(path).search(rule) >= 0
		);

	const prefixOf = (path: string, site: string[]): string | undefined => {
		const first = path.split('/', 2)[1].toLowerCase();
		return mode === 'never' ? undefined : site.find((locale) => locale.toLowerCase() === first);
	};

	const locate = (url: URL): Place => {
		const site = siteOf(url.host);
		const whole = url.pathname.slice(base.length).replace(/^\/?/, '/');
		const excluded = isExcluded(whole);
		const rest = whole.replace(/^\/[^/]*\/?/, '/');
		const prefix = excluded || isExcluded(rest) ? undefined : prefixOf(whole, site);
		const loose = excluded || mode === 'never';

		let locales = prefix ? [prefix] : loose || mode === 'always' ? site : [site[0]];
		let path = prefix ? rest : whole;
		if (!excluded) {
			const speakers = loose ? site.filter((locale) => toRoute(whole, locale) !== whole) : [];
			if (speakers[0]) locales = speakers;
			path = toRoute(path, locales[0]);
		}

		let asked: string | undefined;
		const search = url.search
			.slice(1)
			.split('&')
			.filter((pair) => {
				const named =
					(loose || whole === '/') &&
					pair &&
					site.find((locale) => pair === `${name}=${encodeURIComponent(locale)}`);
				if (named) asked = named;
				return !named;
			})
			.join('&');
		return {
			url,
			path,
			site,
			locales,
			prefix,
			excluded,
			loose,
			asked,
			search: search && `?${search}`
		};
	};

	const address: Urls['address'] = ({ url, path, site, excluded, prefix }, locale, bare) => {
		const away = !site.includes(locale) && originOf(locale);
		if (!excluded) {
			const locales = away ? siteOf(away.host) : site;
			path = toLocale(path, locale);
			// A path that begins like a prefix needs a real one before it.
			const needed = mode === 'always' || locale !== locales[0] || prefixOf(path, locales);
			if (needed && !bare && mode !== 'never') {
				const slash = trailingSlash === 'always' || (prefix && url.pathname.endsWith('/'));
				path = `/${locale}${path === '/' && !slash ? '' : path}`;
			}
		}
		// Two slashes would begin another host.
		return [(away || url).origin, (base + path).replace(/^\/+/, '/')];
	};

	return {
		base,
		locate,
		address,
		isAt: (place, locale) =>
			comparable(address(place, locale)[1]) === comparable(place.url.pathname),
		parse(link, from) {
			let url: URL;
			try {
				url = new URL(link, from);
			} catch {
				// A broken link in a page's content is no reason for the page to break.
				return;
			}
			if (url.host !== from.host && !isDomain(url.host)) return;
			if (!isUnder(url.pathname, base)) {
				if (`${link}`[0] !== '/') return;
				url.pathname = base + url.pathname;
			}
			return locate(url);
		},
		link(place, locale, explicit, here = place.url.origin) {
			const [origin, pathname] = address(place, locale);
			const { host } = new URL(origin);
			const isAway = host !== new URL(here).host;
			// A home page asks the browser for its language, unless the link is one of its site's.
			const isOpen = place.loose || (isAway && pathname === `${base}/`);
			let { search } = place;
			if (explicit && isOpen && siteOf(host)[1]) {
				search += `${search ? '&' : '?'}${name}=${encodeURIComponent(locale)}`;
			}
			return (isAway ? origin : '') + pathname + search + place.url.hash;
		}
	};
}
