import { INTERNALS, type Instance, type Scope } from '../core/internals.js';
import type { Router } from './browser/router.svelte.js';
import type { RoutingOptions } from './options.js';
import type { Urls } from './urls/urls.js';

/** A page in one locale. */
export interface Alternate<Locale extends string = string> {
	locale: Locale;
	/** The BCP 47 tag, for `hreflang` and `lang`. */
	tag: string;
	/** An absolute URL. */
	href: string;
}

export interface SitemapEntry<Locale extends string = string> {
	/** As `href` takes it. */
	path: string;
	lastmod?: Date | string;
	/** The locales in which the page exists. The default is all. */
	locales?: readonly Locale[];
}

/** What `createRouting` returns. Every member works destructured. */
export interface Routing<Locale extends string = string> {
	/** The `reroute` hook, for src/hooks.ts. */
	reroute(event: { url: URL }): string | undefined | Promise<string | undefined>;
	/**
	 * The root layout's universal `load`. It loads the messages of the page that is being visited
	 * or preloaded, and returns the data of +layout.server.ts.
	 */
	// eslint-disable-next-line @typescript-eslint/no-explicit-any -- SvelteKit's own type for data
	load<Data extends Record<string, any> | null>(event: {
		url: URL;
		route: { id: string | null };
		data: Data;
		untrack<Value>(read: () => Value): Value;
	}): Promise<Data>;
	/**
	 * A link to a page in a locale, the current one by default. The base path is added, and the
	 * query and hash are kept. A link that is already localized is localized anew, and one to
	 * another site is returned as it is.
	 */
	href(path: string | URL, locale?: Locale): string;
	/** A page's URL in each locale. */
	alternates(url: string | URL): Alternate<Locale>[];
	/** The XML of a sitemap that has each path in each locale, with its alternates. Server only. */
	sitemap(origin: string | URL, paths: Iterable<string | SitemapEntry<Locale>>): string;
}

/** The scope that `createHandle` opens. */
export interface RequestScope extends Scope {
	url?: URL;
	/** Set by `<Localize>`: the page is no empty shell. */
	rendered?: boolean;
}

/** What `<Localize>` and `createHandle` know of a routing. */
export interface RoutingInternals {
	i18n: Instance;
	options: RoutingOptions;
	urls: Urls;
	/** Only in the browser. */
	router?: Router;
}

export const partsOf = (routing: Routing): RoutingInternals =>
	(routing as unknown as Record<symbol, RoutingInternals>)[INTERNALS];
