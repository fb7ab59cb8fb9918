import { DEV } from 'esm-env';
import { internalsOf } from '../../core/internals.js';
import { directionOf, tagOf } from '../../core/locale/tag.js';
import type { RoutingInternals } from '../routing.js';
import { fixedLocaleOf, isEntrance } from '../urls/place.js';
import { chooserPage } from './chooser-page.js';
import { beforeStart, expireFetched, setRootAttributes } from './document.js';
import { localizePage } from './page-links.js';
import { dropPlaceholderOrigin, leadCrawlerOn, pathnamesOf } from './prerender.js';
import { withBody } from './response.js';
import type { Visit } from './visit.js';
import { warnOfDeadPicker } from './warnings.js';

/** Gives a rendered page its language, its links, and the messages that it needs to hydrate. */
export function finishPage(rendered: string, parts: RoutingInternals, visit: Visit): string {
	const { place, scope, prerendering } = visit;
	const { urls } = parts;
	if (DEV || prerendering) warnOfDeadPicker(rendered, visit.event.route.id);

	const linked = localizePage(rendered, parts, place.url, scope.locale);
	// A URL that answers in several languages has to be asked again after a switch.
	const html = expireFetched(linked, (url) => {
		const fetched = urls.parse(url, place.url);
		return !!fetched && !fixedLocaleOf(fetched);
	});
	return prerendering ? finishFile(html, parts, visit) : withLanguage(html, parts, visit);
}

/** SvelteKit's last resort, src/error.html, passes through no transform. */
export async function finishErrorPage(
	response: Response,
	parts: RoutingInternals,
	locale: string
): Promise<Response> {
	const { status, headers } = response;
	const isWhole = headers.has('content-length') && !headers.has('content-encoding');
	const isErrorPage = status >= 400 && headers.get('content-type') === 'text/html; charset=utf-8';
	if (!isErrorPage || !isWhole || !response.body) return response;
	return withBody(response, setRootAttributes(await response.text(), languageOf(locale, parts)));
}

function finishFile(html: string, parts: RoutingInternals, visit: Visit): string {
	const { place, scope } = visit;
	const pathnames = pathnamesOf(parts, visit);
	if (parts.options.prefix === 'always' && !place.prefix && !place.excluded) {
		return chooserPage(parts.options, pathnames);
	}
	const file = dropPlaceholderOrigin(leadCrawlerOn(html, pathnames, visit));
	const isForAnyone = place.locales.length > 1 || isEntrance(place);
	if (!isForAnyone) return withLanguage(file, parts, visit);
	// An empty shell has no language yet, and the browser chooses one before it renders.
	return scope.page ? withLanguage(file, parts, visit, { 'data-prerendered': '' }) : file;
}

function withLanguage(
	html: string,
	parts: RoutingInternals,
	{ event, scope }: Visit,
	attributes: Record<string, string> = {}
): string {
	const { locale, keys = [] } = scope;
	const handOver = internalsOf(parts.i18n).store.sourceOf(locale)?.handOver;
	const page = setRootAttributes(html, {
		...languageOf(locale, parts),
		'data-locale': locale,
		...attributes
	});
	// The messages come last, since each step copies the page and they may be half of it.
	return handOver ? beforeStart(page, () => handOver(event.route.id, keys)) : page;
}

function languageOf(locale: string, { i18n }: RoutingInternals): Record<string, string> {
	const { document } = internalsOf(i18n).setup.options as { document?: boolean };
	return document === false ? {} : { lang: tagOf(locale), dir: directionOf(locale) };
}
