import { nameOf } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import type { Place } from '../urls/place.js';
import { withLocale } from '../urls/query.js';
import type { Urls } from '../urls/urls.js';
import { isExternal, type Attributes, type Links } from './links.js';
import { ownPlaceOf } from './own-place.js';

/** Whether a URL has a language of its own, by its prefix, its query or a translated pathname. */
const namesLocale = ({ prefix, asked, loose, locales, site }: Place): boolean =>
	!!prefix || !!asked || (loose && locales.length < site.length);

/**
 * `links: 'auto'`. The default locale's URLs look just like the app's own links, so one that was
 * chosen carries `?locale=en` until it comes through here.
 */
export function createAutomaticLinks(urls: Urls, options: RoutingOptions): Links {
	function isMeantAsWritten(link: string, place: Place, from: URL, element: Attributes): boolean {
		if (element.hreflang !== null || isExternal(element.rel)) return true;
		// One of `routing.alternates(page.url)`.
		return /^https?:/.test(link) && place.path === urls.locate(from).path;
	}

	return {
		follow(link, from, locale, element) {
			const place = ownPlaceOf(link, from, urls, options);
			if (!place || place.excluded) return;
			if (place.asked && !place.loose && !place.remembers) return urls.link(place, place.asked);
			if (namesLocale(place) || urls.isAt(place, locale)) return;
			if (element && isMeantAsWritten(link, place, from, element)) return;
			const origin = /^https?:/.test(link) && place.site.includes(locale) ? place.url.origin : '';
			return origin + urls.link(place, locale);
		},
		choose(place, locale, from) {
			const link = urls.link(place, locale, { explicit: true, from: from.origin });
			const result = ownPlaceOf(link, from, urls, options);
			if (!result || result.loose || namesLocale(result)) return link;
			const { pathname, search, hash } = result.url;
			return pathname + withLocale(search, nameOf(options), locale) + hash;
		}
	};
}
