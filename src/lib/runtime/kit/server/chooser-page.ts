import { likelyOf, tagOf } from '../../core/locale/tag.js';
import { nameOf } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import { escapeMarkup } from '../seo/escape.js';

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
export function chooserPage(options: RoutingOptions, pathnames: Map<string, string>): string {
	const { detect = ['cookie', 'header'], cookie } = options;
	const versions = [...pathnames];
	const [[firstLocale, firstPath]] = versions;
	const choices = versions.map(([locale, path]) => [
		`${nameOf(options)}=${encodeURIComponent(locale)}`,
		likelyOf(locale),
		path
	]);
	const values = [
		choices,
		cookie !== false && detect.includes('cookie'),
		detect.includes('header')
	];
	const links = versions.map(
		([locale, path]) =>
			`<a href="${escapeMarkup(path)}" hreflang="${tagOf(locale)}">${escapeMarkup(locale)}</a>`
	);
	return `<!doctype html>
<html lang="${tagOf(firstLocale)}">
<meta charset="utf-8">
<script>(${CHOOSE})(...${JSON.stringify(values).replaceAll('<', '\\u003c')})</script>
<meta http-equiv="refresh" content="1;url=${escapeMarkup(firstPath)}">
<noscript>${links.join(' ')}</noscript>
</html>
`;
}
