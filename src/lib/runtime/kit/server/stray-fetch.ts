import { internalsOf } from '../../core/internals.js';
import { nameOf, NEXT } from '../cookie.js';
import type { RequestScope, RoutingInternals } from '../routing.js';
import { fixedLocaleOf } from '../urls/place.js';
import { isFromScript, refererOf } from './request.js';
import type { Visit } from './visit.js';
import { warnOnce } from './warnings.js';

/** The locale of the `load` or the page that has called `fetch`, if a request comes from one. */
function callerOf({ i18n, options, urls }: RoutingInternals, { event }: Visit): string | undefined {
	if (event.isSubRequest) return internalsOf(i18n).scope()?.locale;
	if (event.isDataRequest || event.isRemoteRequest || !isFromScript(event.request)) return;
	const referer = refererOf(event);
	const isSwitching = event.cookies.get(nameOf(options) + NEXT);
	return referer && !isSwitching ? fixedLocaleOf(urls.locate(referer)) : undefined;
}

/**
 * Automatic links do not reach `fetch`, so a German page that fetches /hello is answered in English.
 * Returns a scope that warns of this once it is asked for its locale: most endpoints have no text.
 */
export function watchForStrayFetch(parts: RoutingInternals, visit: Visit): RequestScope {
	const { place, scope } = visit;
	if (parts.options.links !== 'auto' || place.prefix || place.asked || place.loose) return scope;
	const caller = callerOf(parts, visit);
	if (!caller || caller === scope.locale) return scope;

	const { path } = place;
	const warning = `A page in "${caller}" has fetched ${path}, which answers in "${scope.locale}", the locale of its URL. Fetch routing.href('${path}'), or list it in exclude, and it follows the page that calls it.`;
	return new Proxy(scope, {
		get(target, name) {
			if (name === 'locale') warnOnce(warning, `fetch ${visit.event.route.id}`);
			return Reflect.get(target, name);
		}
	});
}
