import type { RequestEvent } from '@sveltejs/kit';
import { nameOf, serializeCookie } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import type { RoutingInternals } from '../routing.js';
import type { Place } from '../urls/place.js';
import { withLocale } from '../urls/query.js';
import type { Choice } from './choose.js';
import { acceptsHtml, maybeForPage } from './request.js';

const redirect = (status: number, location: string): Response =>
	new Response(null, { status, headers: { location } });

function redirectAndRemember(location: string, locale: string, options: RoutingOptions): Response {
	const response = redirect(307, location);
	response.headers.set(
		'set-cookie',
		serializeCookie(nameOf(options), locale, { ...options.cookie })
	);
	response.headers.set('cache-control', 'no-store');
	return response;
}

/** Not for data or a prefetch, which a hover asks for, nor for an API with a parameter of our name. */
function canRemember(event: RequestEvent, { cookie }: RoutingOptions): boolean {
	const isVisit = !event.isDataRequest && !event.request.headers.has('sec-purpose');
	return cookie !== false && isVisit && maybeForPage(event);
}

/** For /en/about with no need of a prefix, /DE and /de/about, which `reroute` has given no route. */
function correctSpelling(
	{ options, urls }: RoutingInternals,
	event: RequestEvent,
	place: Place,
	{ locale, vary }: Choice
): Response {
	const location = urls.link(place, locale);
	const isHome = urls.address(place, locale).pathname === `${urls.base}/`;
	if (!isHome || place.site.length === 1) return redirect(vary.size > 0 ? 307 : 308, location);

	// The home page would choose again, so it has to be told.
	if (canRemember(event, options)) return redirectAndRemember(location, locale, options);
	if (event.isDataRequest) return redirect(307, location);
	const search = withLocale(place.search, nameOf(options), locale);
	return redirect(307, urls.link({ ...place, search }, locale));
}

/** The redirect that takes a request to its page's address in the chosen locale, if it needs one. */
export function redirectOf(
	parts: RoutingInternals,
	event: RequestEvent,
	place: Place,
	choice: Choice
): Response | undefined {
	const { options, urls } = parts;
	const { locale } = choice;
	if (event.isRemoteRequest) return;
	if (place.prefix && !urls.isAt(place, place.prefix)) {
		return correctSpelling(parts, event, place, choice);
	}

	// The browser's router moves to the right address itself, unless its language is overruled.
	if (event.isDataRequest) {
		const isOverruled = !place.locales.includes(locale) && !place.loose && !place.asked;
		return isOverruled ? redirect(307, urls.link(place, locale)) : undefined;
	}

	if (!maybeForPage(event)) return;
	const isChoice = place.asked && (event.route.id || place.remembers) && acceptsHtml(event.request);
	if (isChoice && canRemember(event, options)) {
		return redirectAndRemember(urls.link(place, locale), place.asked!, options);
	}
	if (!event.route.id || urls.isAt(place, locale)) return;
	return redirect(307, urls.link(place, locale, { explicit: !!place.asked }));
}
