import { BROWSER } from 'esm-env';
import * as has from '../core/features.js';
import { internalsOf } from '../core/internals.js';
import type { RequestScope, RoutingInternals } from './routing.js';
import type { Place } from './urls/place.js';
import { versionsOf, type Versions } from './urls/versions.js';

/** The versions of the open page, if a place is that page and it has paths of its own. */
export function versionsAt(parts: RoutingInternals, place: Place): Versions | undefined {
	if (!has.PAGE_ALTERNATES) return;
	const { i18n, urls, router } = parts;
	const page = BROWSER ? router!.page : (internalsOf(i18n).scope() as RequestScope)?.page;
	if (!page?.paths || page.path !== place.path) return;
	return versionsOf(urls, i18n.locale.list, place, page.paths);
}

/** Where a place leads in another locale. If the open page is not there, the home page stands in. */
export function counterpartOf(parts: RoutingInternals, place: Place, locale: string): Place {
	const versions = versionsAt(parts, place);
	if (!versions) return place;
	return versions.get(locale) ?? parts.urls.locate(new URL(`${parts.urls.base}/`, place.url));
}
