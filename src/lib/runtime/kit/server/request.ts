/** What kind of request an event is. */
import type { RequestEvent } from '@sveltejs/kit';

export const isReading = ({ method }: Request): boolean => method === 'GET' || method === 'HEAD';

export const acceptsHtml = ({ headers }: Request): boolean =>
	headers.get('accept')?.includes('text/html') ?? false;

// A service worker that passes a navigation on changes its destination, but not what it accepts.
export const isFromScript = (request: Request): boolean =>
	request.headers.has('sec-fetch-dest') && !acceptsHtml(request);

/** Whether a request may be for a page. SvelteKit does not tell pages from endpoints before it runs them. */
export function maybeForPage({ request, route, isSubRequest }: RequestEvent): boolean {
	// An endpoint such as /sitemap.xml or /feeds/[name].rss.
	const isFile = /\.\w+$/.test(route.id ?? '');
	return isReading(request) && !isSubRequest && !isFromScript(request) && !isFile;
}

/** The page of this site that a request comes from. */
export function refererOf({ request, url }: RequestEvent): URL | undefined {
	const header = request.headers.get('referer') ?? '';
	const referer = URL.canParse(header) ? new URL(header) : undefined;
	return referer?.host === url.host ? referer : undefined;
}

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
