import { resolve } from '$app/paths';
import { internalsOf, type Instance } from '../../core/internals.js';
import { nameOf } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import { comparable, decode, isUnder } from './path.js';
import { createPathnames } from './pathnames.js';
import type { Place } from './place.js';
import { withLocale, withoutLocale } from './query.js';
import { createSites } from './sites.js';

export interface Address {
	origin: string;
	pathname: string;
}

export interface LinkOptions {
	/** Names the locale in the query, if the address might not name it. */
	explicit?: boolean;
	/** The origin of the page that the link is on. By default, that of the place. */
	from?: string;
}

/** The two directions between routes and localized URLs. */
export interface Urls {
	base: string;
	/** The place of a link as a user writes it, or nothing if it leads to another site. */
	parse(link: string | URL, from: URL): Place | undefined;
	locate(url: URL): Place;
	/** Where a place is in a locale. `bare` leaves the prefix out. */
	address(place: Place, locale: string, options?: { bare?: boolean }): Address;
	/** The same as one URL, with the query. */
	absolute(place: Place, locale: string, options?: { bare?: boolean }): string;
	/** Whether a place is at its address in a locale. */
	isAt(place: Place, locale: string): boolean;
	/** A link to a place in a locale. It has an origin only if it leads to another. */
	link(place: Place, locale: string, options?: LinkOptions): string;
}

export function createUrls(i18n: Instance, options: RoutingOptions): Urls {
	const { prefix: mode = 'as-needed', exclude = [], trailingSlash } = options;
	const sites = createSites(i18n, internalsOf(i18n).setup.defaultLocale, options.domains);
	const { toLocale, toRoute } = createPathnames(options.pathnames);
	const name = nameOf(options);
	// Asked for now, since during a request the answer is relative to the page.
	const base = resolve('/').slice(0, -1);

	const isExcluded = (path: string): boolean =>
		exclude.some((rule) =>
			typeof rule === 'string' ? isUnder(decode(path), rule) : decode(path).search(rule) >= 0
		);

	/** The locale whose prefix a path begins with, and what follows it. */
	function splitPrefix(path: string, site: string[]): { locale: string; rest: string } | undefined {
		if (mode === 'never') return;
		const first = path.split('/', 2)[1].toLowerCase();
		const locale = site.find((each) => each.toLowerCase() === first);
		return locale ? { locale, rest: path.replace(/^\/[^/]*\/?/, '/') } : undefined;
	}

	/** The locales that a path with no prefix may stand for. */
	function localesOf(path: string, site: string[]): string[] {
		if (mode === 'as-needed') return [site[0]];
		if (mode === 'always') return site;
		// A translated pathname shows its language.
		const speakers = site.filter((locale) => toRoute(path, locale) !== path);
		return speakers.length > 0 ? speakers : site;
	}

	function locate(url: URL): Place {
		const site = sites.localesOf(url.host);
		const whole = url.pathname.slice(base.length).replace(/^\/?/, '/');
		const excluded = isExcluded(whole);
		const loose = excluded || mode === 'never';
		const query = withoutLocale(url.search, loose || whole === '/' ? [name] : [], site);
		const common = { url, site, excluded, loose, ...query };
		if (excluded) return { ...common, path: whole, locales: site };

		const split = splitPrefix(whole, site);
		if (split && !isExcluded(split.rest)) {
			const { locale, rest } = split;
			return { ...common, path: toRoute(rest, locale), locales: [locale], prefix: locale };
		}
		const locales = localesOf(whole, site);
		return { ...common, path: toRoute(whole, locales[0]), locales };
	}

	function needsPrefix(path: string, locale: string, site: string[]): boolean {
		if (mode !== 'as-needed') return mode === 'always';
		// A path that begins like a prefix needs a real one before it.
		return locale !== site[0] || splitPrefix(path, site) !== undefined;
	}

	function localPath(place: Place, locale: string, site: string[], bare?: boolean): string {
		if (place.excluded) return place.path;
		const path = toLocale(place.path, locale);
		if (bare || !needsPrefix(path, locale, site)) return path;
		const keepsSlash =
			trailingSlash === 'always' || (place.prefix && place.url.pathname.endsWith('/'));
		return `/${locale}${path === '/' && !keepsSlash ? '' : path}`;
	}

	const address: Urls['address'] = (place, locale, { bare } = {}) => {
		const away = place.site.includes(locale) ? undefined : sites.originOf(locale);
		const path = localPath(place, locale, away ? sites.localesOf(away.host) : place.site, bare);
		// Two slashes would begin another host.
		return { origin: (away ?? place.url).origin, pathname: (base + path).replace(/^\/+/, '/') };
	};

	return {
		base,
		locate,
		address,
		absolute(place, locale, options) {
			const { origin, pathname } = address(place, locale, options);
			return origin + pathname + place.search;
		},
		isAt: (place, locale) =>
			comparable(address(place, locale).pathname) === comparable(place.url.pathname),
		parse(link, from) {
			let url: URL;
			try {
				url = new URL(link, from);
			} catch {
				// A broken link in a page's content is no reason for the page to break.
				return;
			}
			if (url.host !== from.host && !sites.has(url.host)) return;
			if (!isUnder(url.pathname, base)) {
				if (!`${link}`.startsWith('/')) return;
				url.pathname = base + url.pathname;
			}
			return locate(url);
		},
		link(place, locale, { explicit, from = place.url.origin } = {}) {
			const { origin, pathname } = address(place, locale);
			const { host } = new URL(origin);
			const isAway = host !== new URL(from).host;
			// A home page asks the browser for its language, unless the link is one of its site's.
			const isOpen = place.loose || (isAway && pathname === `${base}/`);
			const isNamed = explicit && isOpen && sites.localesOf(host).length > 1;
			const search = isNamed ? withLocale(place.search, name, locale) : place.search;
			return (isAway ? origin : '') + pathname + search + place.url.hash;
		}
	};
}
