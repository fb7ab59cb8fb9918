import { resolve } from '$app/paths';
import * as has from '../../core/features.js';
import { internalsOf, type Instance } from '../../core/internals.js';
import { choiceNameOf, nameOf } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import type { Matchers } from './matchers.js';
import { comparable, decode, isUnder } from './path.js';
import { createPathnames, UNTRANSLATED } from './pathnames.js';
import type { Place } from './place.js';
import { createPrefixes, NAMES_AS_PREFIXES, type Prefixes } from './prefixes.js';
import { withLocale, withoutLocale } from './query.js';
import { createSites, oneSite } from './sites.js';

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

export function createUrls(i18n: Instance, options: RoutingOptions, matchers: Matchers): Urls {
	const { prefix: mode = 'as-needed', exclude = [], trailingSlash } = options;
	const { defaultLocale } = internalsOf(i18n).setup;
	const sites =
		has.DOMAINS && options.domains
			? createSites(i18n, defaultLocale, options.domains)
			: oneSite(i18n, defaultLocale);
	const { toLocale, toRoute } = has.PATHNAMES
		? createPathnames(options.pathnames, matchers)
		: UNTRANSLATED;
	const prefixes =
		has.PREFIXES && options.prefixes ? createPrefixes(options.prefixes) : NAMES_AS_PREFIXES;
	const name = nameOf(options);
	// Asked for now, since during a request the answer is relative to the page.
	const base = resolve('/').slice(0, -1);

	const isExcluded = (path: string): boolean =>
		has.EXCLUDE &&
		exclude.some((rule) =>
			typeof rule === 'string' ? isUnder(decode(path), rule) : decode(path).search(rule) >= 0
		);

	const splitPrefix: Prefixes['split'] = (path, site) =>
		mode === 'never' ? undefined : prefixes.split(path, site);

	/** The locales that a path with no prefix may stand for. */
	function localesOf(path: string, site: string[]): string[] {
		if (mode === 'as-needed') return [site[0]];
		if (mode === 'always') return site;
		// A translated pathname shows its language.
		const speakers = site.filter((locale) => toRoute(path, locale) !== path);
		return speakers.length > 0 ? speakers : site;
	}

	/** What a path says, given the locales of its host. */
	function readPath(
		whole: string,
		site: string[]
	): Pick<Place, 'path' | 'locales' | 'prefix' | 'excluded'> {
		if (isExcluded(whole)) return { path: whole, locales: site, excluded: true };
		const split = splitPrefix(whole, site);
		if (split && !isExcluded(split.rest)) {
			const { locale, rest } = split;
			return { path: toRoute(rest, locale), locales: [locale], prefix: locale, excluded: false };
		}
		const locales = localesOf(whole, site);
		return { path: toRoute(whole, locales[0]), locales, excluded: false };
	}

	function locate(url: URL): Place {
		const site = sites.localesOf(url.host);
		const whole = url.pathname.slice(base.length).replace(/^\/?/, '/');
		const { path, locales, prefix, excluded } = readPath(whole, site);
		const loose = excluded || mode === 'never';

		// Elsewhere a parameter of this name is the app's own.
		let nameable: string[] = [];
		if (loose || whole === '/') nameable = site;
		else if (options.links === 'auto' && !prefix) nameable = [site[0]];
		const named = withoutLocale(url.search, name, nameable);
		const chosen = withoutLocale(named.search, choiceNameOf(options), site);

		const asked = chosen.asked ?? named.asked;
		const remembers = chosen.asked !== undefined;
		const { search } = chosen;
		return { url, path, site, locales, prefix, excluded, loose, asked, remembers, search };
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
		return prefixes.of(locale) + (path === '/' && !keepsSlash ? '' : path);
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
