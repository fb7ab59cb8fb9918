import type { RequestEvent } from '@sveltejs/kit';
import { internalsOf } from '../../core/internals.js';
import { directionOf, tagOf } from '../../core/locale/tag.js';
import type { RequestScope, RoutingInternals } from '../routing.js';
import { isEntrance, type Place } from '../urls/place.js';
import { chooserPage } from './chooser-page.js';
import { beforeStart, setRootAttributes } from './document.js';
import { dropPlaceholderOrigin, leadCrawlerOn } from './prerender.js';

/** One request, once it has a locale. */
export interface Visit {
	event: RequestEvent;
	place: Place;
	scope: RequestScope;
	prerendering: boolean;
}

/** Gives a rendered page its language, and the messages that it needs to hydrate. */
export function finishPage(html: string, parts: RoutingInternals, visit: Visit): string {
	if (!visit.prerendering) return withLanguage(html, parts, visit);

	const { place, scope } = visit;
	if (parts.options.prefix === 'always' && !place.prefix && !place.excluded) {
		return chooserPage(parts, place);
	}
	const file = dropPlaceholderOrigin(leadCrawlerOn(html, parts, place, scope.locale));
	const isForAnyone = place.locales.length > 1 || isEntrance(place);
	if (!isForAnyone) return withLanguage(file, parts, visit);
	// An empty shell has no language yet, and the browser chooses one before it renders.
	return scope.rendered ? withLanguage(file, parts, visit, { 'data-prerendered': '' }) : file;
}

function withLanguage(
	html: string,
	{ i18n }: RoutingInternals,
	{ event, scope }: Visit,
	attributes: Record<string, string> = {}
): string {
	const { store, setup } = internalsOf(i18n);
	const { locale, keys = [] } = scope;
	const handOver = store.sourceOf(locale)?.handOver;
	const complete = handOver ? beforeStart(html, () => handOver(event.route.id, keys)) : html;
	const setsDocument = (setup.options as { document?: boolean }).document !== false;
	return setRootAttributes(complete, {
		...(setsDocument && { lang: tagOf(locale), dir: directionOf(locale) }),
		'data-locale': locale,
		...attributes
	});
}
