import type { ResolvedPathname } from '$app/types';
import { INTERNALS, type Instance, type Scope } from '../core/internals.js';
import type { Links } from './links/links.js';
import type { RoutingOptions } from './options.js';
import type { Route, RouteArguments } from './route-types.js';
import type { Matchers } from './urls/matchers.js';
import type { Place } from './urls/place.js';
import type { Urls } from './urls/urls.js';
import type { LocalePaths } from './urls/versions.js';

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

/** An entry for a page that has a path of its own in each locale. */
export interface SitemapPaths<Locale extends string = string> {
	/** As `<Localize>` takes them. */
	paths: LocalePaths<Locale>;
	lastmod?: Date | string;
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
	/** SvelteKit's `resolve`, localized: `resolve('/blog/[slug]', { slug })`, `resolve('/', {}, 'de')`. */
	resolve<R extends Route>(route: R, ...rest: RouteArguments<R, Locale>): ResolvedPathname;
	/**
	 * The path of a URL as the routes spell it, with no base path, prefix, translation, query or
	 * hash: `/de/artikel/tee` is `/blog/tee`. A link to another site is returned as it is.
	 */
	unlocalize(url: string | URL): string;
	/** A page's URL in each locale that has it. */
	alternates(url: string | URL): Alternate<Locale>[];
	/** The XML of a sitemap that has each path in each locale, with its alternates. Server only. */
	sitemap(
		origin: string | URL,
		paths: Iterable<string | SitemapEntry<Locale> | SitemapPaths<Locale>>
	): string;
}

/** The page that is on screen or being rendered, as `<Localize>` knows it. */
export interface OpenPage {
	/** As the routes spell it. */
	readonly path: string;
	/** Present if the page has a path of its own in each locale. */
	readonly paths: LocalePaths | undefined;
}

/** The scope that `createHandle` opens. */
export interface RequestScope extends Scope {
	url?: URL;
	/** Set by `<Localize>`. An empty shell has none. */
	page?: OpenPage;
}

/** Keeps the locale in step with SvelteKit's router, in the browser. */
export interface Router {
	/** The first page's loads may start. */
	ready: Promise<unknown>;
	page?: OpenPage;
	load(url: URL, route: string | null): Promise<void>;
	/** Called as `<Localize>` is created. */
	mount(page: OpenPage): void;
}

/** What `<Localize>` and `createHandle` know of a routing. */
export interface RoutingInternals {
	i18n: Instance;
	options: RoutingOptions;
	urls: Urls;
	matchers: Matchers;
	/** With `links: 'auto'`, and in development. */
	links?: Links;
	/** Only in the browser. */
	router?: Router;
	/** On a server, gives what is known of links, for the locales that the app has now. */
	memory?: () => Recall;
	/** On a server, what `createHandle` must do while SvelteKit is in `reroute`, before any hook. */
	onReroute?(place: Place): Promise<unknown> | undefined;
}

/** Gives the answer that a question had before, or else works it out. A question is JSON. */
export type Recall = <Answer>(question: unknown[], workOut: () => Answer) => Answer;

export const partsOf = (routing: Routing): RoutingInternals =>
	(routing as unknown as Record<symbol, RoutingInternals>)[INTERNALS];
