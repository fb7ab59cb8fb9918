import { tagOf } from '../../core/locale/tag.js';
import type { Place } from '../urls/place.js';
import type { Urls } from '../urls/urls.js';

export interface AlternateLink {
	hreflang: string;
	href: string;
}

/**
 * A page's `hreflang` links, x-default last. Search engines need a tag and a URL of its own for
 * each, so a page that has one URL for all locales has none.
 */
export function linksOf(
	urls: Urls,
	place: Place,
	locales: readonly string[],
	defaultLocale: string
): AlternateLink[] {
	if (locales.length === 0) return [];
	const main = locales.includes(defaultLocale) ? defaultLocale : locales[0];
	const links: AlternateLink[] = [];
	for (const locale of new Set([main, ...locales])) {
		const hreflang = tagOf(locale);
		const href = urls.absolute(place, locale);
		const isTaken = links.some((link) => link.hreflang === hreflang || link.href === href);
		if (hreflang !== 'und' && !isTaken) links.push({ hreflang, href });
	}
	if (links.length < 2) return [];
	const href = urls.absolute(place, main, { bare: main === defaultLocale });
	return [...links, { hreflang: 'x-default', href }];
}
