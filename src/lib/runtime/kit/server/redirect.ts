import type { RequestEvent } from '@sveltejs/kit';
import { nameOf, serializeCookie } from '../cookie.js';
import type { RoutingInternals } from '../routing.js';
import type { Place } from '../urls/urls.js';
import type { Choice } from './choose.js';

const acceptsHtml = ({ headers }: Request): boolean =>
	!!headers.get('accept')?.includes('text/html');

/** Whether a request may be for a page. SvelteKit does not tell pages from endpoints before it runs them. */
const maybeForPage = ({ request, route, isSubRequest }: RequestEvent): boolean =>
	/^(GET|HEAD)$/.test(request.method) &&
	!isSubRequest &&
	// A service worker that passes a navigation on changes its destination, but not what it accepts.
	(acceptsHtml(request) || !request.headers.has('sec-fetch-dest')) &&
	// An endpoint such as /sitemap.xml or /feeds/[name].rss.
	!/\.\w+$/.test(route.id ?? '');

/** The redirect that takes a request to its page's address in the chosen locale, if it needs one. */
export function redirectOf(
	{ options, urls }: RoutingInternals,
	event: RequestEvent,
	place: Place,
	{ locale, vary }: Choice
): Response | undefined {
	if (event.isRemoteRequest) return;
	const to = (status: number, location: string, headers?: object): Response =>
		new Response(null, { status, headers: { location, ...headers } });
	const remembering = (chosen: string): object => ({
		'set-cookie': serializeCookie(nameOf(options), chosen, { ...options.cookie }),
		'cache-control': 'no-store'
	});
	// Not for data or a prefetch, which a hover asks for, nor for an API with a parameter of that name.
	const isVisit = !event.isDataRequest && !event.request.headers.has('sec-purpose');
	const canRemember = options.cookie !== false && isVisit && maybeForPage(event);

	// `reroute` has given these no route: /en/about with no need of a prefix, /DE, /de/about.
	if (place.prefix && !urls.isAt(place, place.prefix)) {
		const location = urls.link(place, locale);
		if (urls.address(place, locale)[1] !== `${urls.base}/` || place.site.length === 1) {
			return to(vary.size ? 307 : 308, location);
		}
		// The home page would choose again, so it has to be told.
		if (canRemember) return to(307, location, remembering(locale));
		const told = `${place.search ? '&' : '?'}${nameOf(options)}=${encodeURIComponent(locale)}`;
		return to(307, event.isDataRequest ? location : location + told);
	}

	// The browser's router moves to the right address itself, unless its language is overruled.
	if (event.isDataRequest) {
		const isOverruled = !place.locales.includes(locale) && !place.loose && !place.asked;
		return isOverruled ? to(307, urls.link(place, locale)) : undefined;
	}

	if (!event.route.id || !maybeForPage(event)) return;
	if (place.asked && canRemember && acceptsHtml(event.request)) {
		return to(307, urls.link(place, locale), remembering(place.asked));
	}
	if (!urls.isAt(place, locale)) return to(307, urls.link(place, locale, !!place.asked));
}
