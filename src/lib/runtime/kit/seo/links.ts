import { tagOf } from '../../core/locale/tag.js';
import type { Place, Urls } from '../urls/urls.js';

/**
 * A page's `hreflang` links, x-default last. Search engines need a tag and a URL of its own for
 * each, so a page that has one URL for all locales has none.
 */
export function linksOf(
	urls: Urls,
	place: Place,
	locales: readonly string[],
	defaultLocale: string
): [hreflang: string, href: string][] {
	const main = locales.includes(defaultLocale) ? defaultLocale : locales[0];
	const taken = new Set(['und']);
	const links: [string, string][] = [];
	for (const locale of [main, ...locales]) {
		const tag = tagOf(locale);
		const href = urls.address(place, locale).join('') + place.search;
		if (!taken.has(tag) && !taken.has(href)) {
			taken.add(tag).add(href);
			links.push([tag, href]);
		}
	}
	const fallback = urls.address(place, main, main === defaultLocale).join('') + place.search;
	return links[1] ? [...links, ['x-default', fallback]] : [];
}
