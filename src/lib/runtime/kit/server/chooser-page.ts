import { likelyOf, tagOf } from '../../core/locale/tag.js';
import { nameOf } from '../cookie.js';
import type { RoutingInternals } from '../routing.js';
import { escapeMarkup } from '../seo/escape.js';
import type { Place } from '../urls/place.js';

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
	const pathOf = (locale: string): string => urls.address(place, locale).pathname;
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
