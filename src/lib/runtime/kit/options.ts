import type { RequestEvent } from '@sveltejs/kit';

type Answer = string | readonly string[] | null | undefined;

/**
 * Where a request's locale may come from. `header` is Accept-Language. A function runs on the
 * server only, and passes its turn by returning nothing, or no locale of yours.
 */
export type LocaleSource =
	'url' | 'cookie' | 'header' | ((event: RequestEvent) => Answer | Promise<Answer>);

export interface CookieOptions {
	/** The default is `locale`. */
	name?: string;
	/** In seconds. The default is a year. */
	maxAge?: number;
	/** The default is `/`. */
	path?: string;
	/** Shares the choice with subdomains: `example.com`. */
	domain?: string;
	/** The default is `lax`. */
	sameSite?: 'lax' | 'strict' | 'none';
	secure?: boolean;
}

export interface RoutingOptions<Locale extends string = string> {
	/**
	 * Which URLs start with their locale: all, all but the default locale's (`as-needed`, the
	 * default), or none.
	 */
	prefix?: 'always' | 'as-needed' | 'never';
	/** A route's path in each locale that translates it: `{ '/blog/[slug]': { de: '/artikel/[slug]' } }`. */
	pathnames?: Record<string, { [L in Locale]?: string }>;
	/** Paths that are never localized, each with all that is under it, or patterns for them. */
	exclude?: readonly (string | RegExp)[];
	/** The origin that serves each locale. One that is left out is served by the default's. */
	domains?: { [L in Locale]?: string };
	/** The cookie that remembers a choice, or `false` for none. */
	cookie?: false | CookieOptions;
	/** Where to look for the locale, in order. The default is `['url', 'cookie', 'header']`. */
	detect?: readonly LocaleSource[];
	/** Set it to `always` if your home page does, so that links go to `/de/` and not to `/de`. */
	trailingSlash?: 'always' | 'never' | 'ignore';
}
