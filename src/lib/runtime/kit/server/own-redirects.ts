/** Keeps the app's own redirects in the request's locale, in each form that SvelteKit gives them. */
import { isRedirect, type RequestEvent } from '@sveltejs/kit';
import type { RoutingInternals } from '../routing.js';
import { withBody, withHeaders } from './response.js';
import type { Visit } from './visit.js';

/** No redirect is longer, and most data is. */
const MAX_REDIRECT_BYTES = 8192;

/** Whether SvelteKit's router, and not the browser, will follow a redirect. */
const isForRouter = (event: RequestEvent): boolean =>
	event.isDataRequest || event.isRemoteRequest || event.request.headers.has('x-sveltekit-action');

function localize(location: string, { links, urls }: RoutingInternals, visit: Visit): string {
	const { event, place, scope } = visit;
	// The router localizes what it gets once more, so a chosen locale must stay named until then.
	if (isForRouter(event) && urls.parse(location, place.url)?.asked) return location;
	return links?.follow(location, place.url, scope.locale) ?? location;
}

/** For a redirect that a later hook has thrown. Any other error is thrown as it is. */
export function rethrowLocalized(error: unknown, parts: RoutingInternals, visit: Visit): never {
	if (!isRedirect(error)) throw error;
	// Not by `redirect`, which in SvelteKit 3 would want a new permission for an absolute URL. And
	// not in place, since an app may throw one object for every request.
	throw Object.assign(Object.create(error), error, {
		location: localize(error.location, parts, visit)
	});
}

export async function localizeRedirect(
	response: Response,
	parts: RoutingInternals,
	visit: Visit
): Promise<Response> {
	const { status, headers } = response;
	const given = headers.get('location');
	if (given !== null && status >= 300 && status < 400) {
		const location = localize(given, parts, visit);
		return location === given
			? response
			: withHeaders(response, (own) => own.set('location', location));
	}

	// A load's redirect, and that of an enhanced form, are answered with a 200.
	const mayBeRedirect =
		isForRouter(visit.event) &&
		!visit.event.isRemoteRequest &&
		headers.get('content-type') === 'application/json' &&
		Number(headers.get('content-length')) < MAX_REDIRECT_BYTES;
	if (!mayBeRedirect) return response;
	const text = await response.clone().text();
	if (!text.startsWith('{"type":"redirect"')) return response;
	const result: { location: string } = JSON.parse(text);
	const location = localize(result.location, parts, visit);
	return withBody(response, JSON.stringify({ ...result, location }));
}
