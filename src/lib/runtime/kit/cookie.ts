import type { CookieOptions, RoutingOptions } from './options.js';

/** The name of the cookie, and of the query parameter that stands in for a locale's prefix. */
export const nameOf = ({ cookie }: RoutingOptions): string => (cookie && cookie.name) || 'locale';

/** The query parameter with which a link asks the server to remember a locale, on any page. */
export const choiceNameOf = (options: RoutingOptions): string => `set-${nameOf(options)}`;

/**
 * Ends the name of a second cookie, which lives while a switch loads its data. Until that is done
 * the browser's address, and so the Referer of its requests, is still that of the old language.
 */
export const NEXT = '-next';

const YEAR_IN_SECONDS = 31_536_000;

export const serializeCookie = (
	name: string,
	locale: string,
	{ maxAge = YEAR_IN_SECONDS, path = '/', sameSite = 'lax', domain, secure }: CookieOptions = {}
): string =>
	`${name}=${encodeURIComponent(locale)}; Path=${path}; Max-Age=${maxAge}; SameSite=${sameSite}` +
	(domain ? `; Domain=${domain}` : '') +
	(secure ? '; Secure' : '');
