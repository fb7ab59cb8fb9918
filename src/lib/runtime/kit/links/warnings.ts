import type { RoutingOptions } from '../options.js';
import type { Urls } from '../urls/urls.js';
import { createAutomaticLinks } from './automatic.js';
import type { Links } from './links.js';
import { ownPlaceOf } from './own-place.js';

/** `links: 'manual'` in development: changes no link, and warns of those that leave the locale. */
export function createLinkWarnings(urls: Urls, options: RoutingOptions): Links {
	const automatic = createAutomaticLinks(urls, options);
	/** The paths that were chosen with `routing.href(path, locale)`, or have had their warning. */
	const settled = new Set<string>();

	return {
		follow(link, from, locale, element) {
			const place = ownPlaceOf(link, from, urls, options);
			if (!place || place.asked || place.locales.includes(locale)) return;
			const { pathname } = place.url;
			if (settled.has(pathname) || !automatic.follow(link, from, locale, element)) return;
			settled.add(pathname);
			console.warn(
				`[runeglot] On ${from.pathname}, a link to ${pathname} leaves the locale "${locale}" for "${place.locales[0]}". Give createRouting links: 'auto', or write routing.resolve('${place.path}'). If it is meant to, name the locale there, or give the link an hreflang.`
			);
		},
		choose(place, locale, from) {
			settled.add(urls.address(place, locale).pathname);
			return urls.link(place, locale, { explicit: true, from: from.origin });
		}
	};
}
