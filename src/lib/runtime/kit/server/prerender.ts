import type { RequestEvent } from '@sveltejs/kit';
import { likelyOf, tagOf } from '../../core/locale/tag.js';
import { nameOf } from '../cookie.js';
import type { RoutingInternals } from '../routing.js';
import { escapeMarkup } from '../seo/escape.js';
import type { Place } from '../urls/urls.js';

/** The path at which SvelteKit asks for the fallback page of a single-page app. */
export const isFallback = ({ url }: RequestEvent): boolean => url.pathname === '/[fallback]';

// SvelteKit 2 and 3 export `building` from different modules, but both hide the query.
export function isPrerendering({ url }: RequestEvent): boolean {
	try {
		void url.search;
		return false;
	} catch {
		return true;
	}
}

const PLACEHOLDER_ORIGIN =
	/(<link rel="(?:canonical|alternate)"[^<>]* href=")https?:\/\/sveltekit-prerender(?=\/)/g;
let warned = false;

/** Makes SvelteKit's crawler find a page's other locales, and keeps its made-up origin out of links. */
export function finishPrerendered(
	html: string,
	{ urls }: RoutingInternals,
	place: Place,
	locale: string
): string {
	const paths = [...new Set(place.site.map((each) => urls.address(place, each)[1]))];
	// Each locale leads to the next, so that one link a page is enough for any number of them.
	const next = paths[(paths.indexOf(urls.address(place, locale)[1]) + 1) % paths.length];
	if (paths.length > 1 && !html.includes(`href="${escapeMarkup(place.url.origin + next)}"`)) {
		const link = `<template><a href="${escapeMarkup(next)}"></a></template>`;
		html = html.replace(/<\/head>|$/i, (end) => link + end);
	}

	const relative = html.replace(PLACEHOLDER_ORIGIN, '$1');
	if (relative !== html && !warned) {
		warned = true;
		console.warn(
			'[runeglot] The canonical and hreflang links of prerendered pages have no origin, and search engines need one. Set prerender.origin (SvelteKit 2) or paths.origin (SvelteKit 3).'
		);
	}
	return relative;
}

/** Runs in the page below. Each choice is a cookie, a likely tag and a path. */
const CHOOSE = `(choices, byCookie, byLanguage) => {
	const likely = (tag) => String(new Intl.Locale(tag).maximize()).replace(/^nb-/, 'no-');
	const writing = (tag) => tag.split('-', 2).join();
	let found;
	try {
		found = byCookie && choices.find(([cookie]) => document.cookie.split('; ').includes(cookie));
		for (const tag of byLanguage ? navigator.languages.map(likely) : []) {
			found ||= choices.find((choice) => choice[1] === tag);
			found ||= choices.find((choice) => writing(choice[1]) === writing(tag));
		}
	} catch {}
	location.replace((found || choices[0])[2] + location.search + location.hash);
}`;

/**
 * What is prerendered at a URL with no prefix, when every page has one. A file cannot negotiate,
 * so it does that in the browser, and goes to the default locale where scripts do not run.
 */
export function chooserPage({ options, urls }: RoutingInternals, place: Place): string {
	const { detect = ['cookie', 'header'], cookie } = options;
	const pathOf = (locale: string): string => urls.address(place, locale)[1];
	const choices = place.site.map((locale) => [
		`${nameOf(options)}=${encodeURIComponent(locale)}`,
		likelyOf(locale),
		pathOf(locale)
	]);
	const values = [
		choices,
		cookie !== false && detect.includes('cookie'),
		detect.includes('header')
	];
	const links = place.site.map(
		(locale) =>
			`<a href="${escapeMarkup(pathOf(locale))}" hreflang="${tagOf(locale)}">${escapeMarkup(locale)}</a>`
	);
	return `<!doctype html>
<html lang="${tagOf(place.site[0])}">
<meta charset="utf-8">
<script>(${CHOOSE})(...${JSON.stringify(values).replaceAll('<', '\\u003c')})</script>
<meta http-equiv="refresh" content="1;url=${escapeMarkup(pathOf(place.site[0]))}">
<noscript>${links.join(' ')}</noscript>
</html>
`;
}
