import { internalsOf } from '../../core/internals.js';
import type { RoutingInternals } from '../routing.js';
import type { Versions } from '../urls/versions.js';
import { hreflangOf } from './hreflang.js';

export interface AlternateLink {
	hreflang: string;
	href: string;
}

/**
 * A page's `hreflang` links, x-default last. Search engines need a tag and a URL of its own for
 * each, so a page that has one URL for all locales has none.
 */
export function linksOf(
	{ i18n, options, urls }: RoutingInternals,
	versions: Versions
): AlternateLink[] {
	if (versions.size === 0) return [];
	const { defaultLocale } = internalsOf(i18n).setup;
	const [main] = versions.has(defaultLocale) ? [defaultLocale] : versions.keys();

	const links: AlternateLink[] = [];
	for (const locale of new Set([main, ...versions.keys()])) {
		const hreflang = hreflangOf(locale, options);
		const href = urls.absolute(versions.get(locale)!, locale);
		const isTaken = links.some((link) => link.hreflang === hreflang || link.href === href);
		if (hreflang && !isTaken) links.push({ hreflang, href });
	}
	if (links.length < 2) return [];
	const href = urls.absolute(versions.get(main)!, main, { bare: main === defaultLocale });
	return [...links, { hreflang: 'x-default', href }];
}

/** `linksOf` for a server, which renders the same pages again and again. */
export function recallLinksOf(parts: RoutingInternals, versions: Versions): AlternateLink[] {
	const workOut = (): AlternateLink[] => linksOf(parts, versions);
	if (!parts.memory) return workOut();
	// The versions of a page all come from one URL.
	const [first] = versions.values();
	const question = [first?.url.href];
	for (const [locale, { path, search }] of versions) question.push(locale, path + search);
	return parts.memory()(question, workOut);
}
