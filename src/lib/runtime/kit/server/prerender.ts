import { routingError } from '../routing-error.js';
import type { RoutingInternals } from '../routing.js';
import { escapeMarkup } from '../seo/escape.js';
import type { Place } from '../urls/place.js';
import { sameIn, versionsOf } from '../urls/versions.js';
import type { Visit } from './visit.js';
import { warnOnce } from './warnings.js';

const PLACEHOLDER_ORIGIN =
	/(<link rel="(?:canonical|alternate)"[^<>]* href=")https?:\/\/sveltekit-prerender(?=\/)/g;

/** The pathname of a rendered page in each of its host's locales that has it. */
export function pathnamesOf(
	{ urls }: RoutingInternals,
	{ place, scope }: Visit
): Map<string, string> {
	const own = scope.page?.paths && versionsOf(urls, place.site, place, scope.page.paths);
	const versions = own?.size ? own : sameIn(place.site, place);
	return new Map(
		[...versions].map(([locale, version]) => [locale, urls.address(version, locale).pathname])
	);
}

/** Makes SvelteKit's crawler find a page's other locales. */
export function leadCrawlerOn(
	html: string,
	pathnames: Map<string, string>,
	{ place, scope }: Visit
): string {
	const paths = [...new Set(pathnames.values())];
	const own = pathnames.get(scope.locale) ?? '';
	// Each locale leads to the next, so that one link a page is enough for any number of them.
	const next = paths[(paths.indexOf(own) + 1) % paths.length];
	const isLinked = html.includes(`href="${escapeMarkup(place.url.origin + next)}"`);
	if (next === own || isLinked) return html;
	const link = `<template><a href="${escapeMarkup(next)}"></a></template>`;
	return html.replace(/<\/head>|$/i, (end) => link + end);
}

/** Keeps the origin that SvelteKit makes up for prerendering out of a page's links. */
export function dropPlaceholderOrigin(html: string): string {
	const relative = html.replace(PLACEHOLDER_ORIGIN, '$1');
	if (relative !== html) {
		warnOnce(
			'The canonical and hreflang links of prerendered pages have no origin, and search engines need one. Set prerender.origin (SvelteKit 2) or paths.origin (SvelteKit 3).'
		);
	}
	return relative;
}

/** A prerendered file is served on every domain, before any hook can see which one was asked. */
export function checkDomains({ options }: RoutingInternals, place: Place, isPage: boolean): void {
	const hosts = new Set(Object.values(options.domains ?? {}).map((url) => new URL(url!).host));
	if (hosts.size < 2 || place.excluded) return;
	const { pathname, host } = place.url;
	const problem = `${pathname} is prerendered, and with domains each domain would get that one file, in one language.`;
	const fix =
		'Set prerender = false for it, list it in exclude if it has no language, or build once for each domain, with that domain as prerender.origin (SvelteKit 2) or paths.origin (SvelteKit 3).';
	if (hosts.has(host)) {
		warnOnce(`${problem} Deploy this build to ${host} alone, or set prerender = false.`, 'domains');
	} else if (isPage) throw routingError('prerendered-domains', `${problem} ${fix}`);
	else warnOnce(`${problem} ${fix}`, 'domains');
}
