import { internalsOf } from '../../core/internals.js';
import { routingError } from '../routing-error.js';
import type { RoutingInternals, SitemapEntry, SitemapPaths } from '../routing.js';
import type { Place } from '../urls/place.js';
import { sameIn, type Versions } from '../urls/versions.js';
import { escapeMarkup } from './escape.js';
import { linksOf } from './links.js';

// The limits of one file, from sitemaps.org.
const MAX_URLS = 50_000;
const MAX_BYTES = 52_428_800;

/** With `domains`, the sitemap lists the pages of `origin` and links to those of the others. */
export function writeSitemap(
	parts: RoutingInternals,
	origin: string | URL,
	pages: Iterable<string | SitemapEntry | SitemapPaths>
): string {
	const { urls } = parts;
	if (!URL.canParse(origin)) {
		throw routingError(
			'bad-sitemap',
			`sitemap: "${origin}" is no origin. Pass one such as url.origin or "https://example.com".`
		);
	}
	const home = new URL(`${urls.base}/`, origin);
	const entries = new Map<string, string>();
	let bytes = 0;

	for (const given of pages) {
		const page: SitemapEntry | SitemapPaths = typeof given === 'string' ? { path: given } : given;
		const versions = versionsOf(parts, page, home);
		const path = 'paths' in page ? Object.values(page.paths).find(Boolean)! : page.path;
		const details =
			(page.lastmod === undefined ? '' : `\t\t<lastmod>${dateOf(page.lastmod, path)}</lastmod>\n`) +
			linksOf(parts, versions)
				.map(
					({ hreflang, href }) =>
						`\t\t<xhtml:link rel="alternate" hreflang="${hreflang}" href="${escapeMarkup(href)}"/>\n`
				)
				.join('');

		for (const [locale, place] of versions) {
			const href = urls.absolute(place, locale);
			if (new URL(href).host !== home.host || entries.has(href)) continue;
			const entry = `\t<url>\n\t\t<loc>${escapeMarkup(href)}</loc>\n${details}\t</url>\n`;
			entries.set(href, entry);
			// URLs are ASCII, so that a character is a byte.
			bytes += entry.length;
			if (entries.size > MAX_URLS || bytes > MAX_BYTES) {
				throw routingError(
					'bad-sitemap',
					`sitemap: at "${path}" it passes 50,000 URLs or 50 MB, the most that search engines read. Split the paths among several sitemaps.`
				);
			}
		}
	}

	return (
		'<?xml version="1.0" encoding="UTF-8"?>\n' +
		'<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9" xmlns:xhtml="http://www.w3.org/1999/xhtml">\n' +
		`${[...entries.values()].join('')}</urlset>\n`
	);
}

function versionsOf(
	{ i18n, urls }: RoutingInternals,
	page: SitemapEntry | SitemapPaths,
	home: URL
): Versions {
	const { known } = internalsOf(i18n);
	function placeOf(path: unknown): Place {
		const place =
			typeof path === 'string' || path instanceof URL ? urls.parse(path, home) : undefined;
		if (place) return place;
		throw routingError(
			'bad-sitemap',
			`sitemap: "${path}" is not a page of ${home}. Pass a path such as "/about".`
		);
	}

	if (!('paths' in page)) {
		return sameIn(page.locales?.map(known) ?? i18n.locale.list, placeOf(page.path));
	}
	const present = Object.entries(page.paths).filter(([, path]) => path);
	return new Map(present.map(([locale, path]) => [known(locale), placeOf(path)]));
}

function dateOf(lastmod: Date | string, path: string): string {
	const date = new Date(lastmod);
	if (Number.isNaN(date.getTime())) {
		throw routingError(
			'bad-sitemap',
			`sitemap: the lastmod of "${path}" is no date. Pass a Date, or text such as "2025-06-30".`
		);
	}
	return typeof lastmod === 'string' && /^\d{4}-\d\d-\d\d$/.test(lastmod)
		? lastmod
		: date.toISOString();
}
