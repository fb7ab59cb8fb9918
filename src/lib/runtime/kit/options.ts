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

/** A parameter matcher: the `match` of SvelteKit 2, or one of the `params` of SvelteKit 3. */
export type Matcher =
	((value: string) => boolean) | { '~standard': { validate(value: string): unknown } };

export interface RoutingOptions<Locale extends string = string> {
	/**
	 * With `auto`, the app's own links, forms, `goto` calls and redirects lead to the page in the
	 * current locale. With `manual`, the default, only those made by `href` and `resolve` do.
	 */
	links?: 'auto' | 'manual';
	/**
	 * Which URLs start with their locale: all, all but the default locale's (`as-needed`, the
	 * default), or none.
	 */
	prefix?: 'always' | 'as-needed' | 'never';
	/** A prefix that is not the locale's name. It may have several segments: `{ 'pt-BR': '/brasil' }`. */
	prefixes?: { [L in Locale]?: string };
	/** A route's path in each locale that translates it: `{ '/blog/[slug]': { de: '/artikel/[slug]' } }`. */
	pathnames?: Record<string, { [L in Locale]?: string }>;
	/** The matchers that `pathnames` names, if they are not in src/params. */
	matchers?: Record<string, Matcher>;
	/** What search engines are told, where they reject a locale's tag. `false` leaves its link out. */
	hreflang?: { [L in Locale]?: string | false };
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
