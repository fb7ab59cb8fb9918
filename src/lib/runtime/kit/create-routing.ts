import { resolve } from '$app/paths';
import type { ResolvedPathname } from '$app/types';
import { BROWSER, DEV } from 'esm-env';
import { leftOut } from '../core/errors/left-out.js';
import * as has from '../core/features.js';
import { INTERNALS, internalsOf, type Instance } from '../core/internals.js';
import { tagOf } from '../core/locale/tag.js';
import { createIdleRouter, isOutsideApp } from './browser/outside-app.js';
import { createRouter } from './browser/router.svelte.js';
import { refuseHashRouter } from './hash-router.js';
import { createAutomaticLinks } from './links/automatic.js';
import { createLinkWarnings } from './links/warnings.js';
import { counterpartOf, versionsAt } from './open-page.js';
import type { RoutingOptions } from './options.js';
import type { RequestScope, Routing, RoutingInternals } from './routing.js';
import { hreflangOf } from './seo/hreflang.js';
import { writeSitemap } from './seo/sitemap.js';
import { tellBuild } from './tell-build.js';
import { createMatchers } from './urls/matchers.js';
import type { Place } from './urls/place.js';
import { createUrls } from './urls/urls.js';
import { sameIn } from './urls/versions.js';
import { validate } from './validate.js';

/** Gives a SvelteKit app's pages a URL in each locale. The route folders stay as they are. */
export function createRouting<Locale extends string>(
	i18n: Instance<Locale>,
	options: RoutingOptions<NoInfer<Locale>> = {}
): Routing<Locale> {
	if (has.KIT_CHECKS) refuseHashRouter();
	if (!BROWSER || DEV) validate(i18n, options);
	const internals = internalsOf(i18n);
	const matchers = has.PATHNAMES
		? createMatchers(options)
		: { loading: undefined, accepts: leftOut };
	const urls = createUrls(i18n, options, matchers);
	const parts: RoutingInternals = { i18n, options, urls, matchers };
	if (has.AUTOMATIC_LINKS && options.links === 'auto') {
		parts.links = createAutomaticLinks(urls, options);
	} else if (DEV) parts.links = createLinkWarnings(urls, options);
	if (BROWSER) parts.router = DEV && isOutsideApp() ? createIdleRouter() : createRouter(parts);
	else tellBuild(parts);
	const { router } = parts;

	/** The URL that links are relative to. Outside a request, a server takes the home page. */
	function here(): URL {
		if (BROWSER) return new URL(location.href);
		const scope: RequestScope | undefined = internals.scope();
		const origin = options.domains?.[internals.setup.defaultLocale as Locale];
		return scope?.url ?? new URL(`${urls.base}/`, origin ?? 'http://localhost');
	}

	/** The pathname of the route that serves a URL, or nothing to leave the URL as it is. */
	function routeOf(place: Place): string | undefined {
		if (place.excluded || !place.url.pathname.startsWith(urls.base)) return;
		// On a server a misspelt address gets no route, and `handle` redirects it. With one,
		// SvelteKit could first redirect it too, or answer with the prerendered default locale.
		if (!BROWSER && place.prefix && !urls.isAt(place, place.prefix)) return;
		return urls.base + place.path;
	}

	function href(path: string | URL, locale?: string): string {
		const from = here();
		const place = urls.parse(path, from);
		if (!place) return `${path}`;
		const { current } = i18n.locale;
		const target = locale ? internals.known(locale) : current;
		if (target === current) return urls.link(place, target, { from: from.origin });
		const counterpart = counterpartOf(parts, place, target);
		if (parts.links) return parts.links.choose(counterpart, target, from);
		return urls.link(counterpart, target, { explicit: true, from: from.origin });
	}

	const routing: Routing<Locale> = {
		reroute({ url }) {
			if (BROWSER) return router!.ready.then(() => routeOf(urls.locate(url)));
			if (matchers.loading) return matchers.loading.then(() => routing.reroute({ url }));
			const place = urls.locate(url);
			const work = parts.onReroute?.(place);
			return work ? work.then(() => routeOf(place)) : routeOf(place);
		},
		async load({ url, route, data, untrack }) {
			if (BROWSER) {
				// Depends on the path alone, or a new query would rerun every load that awaits its parent.
				void url.pathname;
				await router!.load(
					untrack(() => new URL(url)),
					route.id
				);
			} else if (DEV && !internals.scope()) {
				console.warn(
					'[runeglot] This request has no locale. In src/hooks.server.ts, export createHandle(routing) as handle.'
				);
			}
			return data;
		},
		href,
		resolve(route, ...[params, locale]) {
			if (!has.ROUTING_RESOLVE) return leftOut();
			// During a request SvelteKit answers relative to the page, and so it does for the root.
			const resolveRoute = resolve as (route: string, params?: unknown) => string;
			const path = resolveRoute(route, params).slice(resolveRoute('/').length);
			return href(`${urls.base}/${path}`, locale) as ResolvedPathname;
		},
		unlocalize: (url) => urls.parse(url, here())?.path ?? `${url}`,
		alternates(url) {
			if (!has.ROUTING_ALTERNATES) return leftOut();
			const place = urls.parse(url, here());
			if (!place) return [];
			const versions = versionsAt(parts, place) ?? sameIn(i18n.locale.list, place);
			return [...versions].map(([locale, version]) => ({
				locale: locale as Locale,
				tag: hreflangOf(locale, options) ?? tagOf(locale),
				href: urls.absolute(version, locale) + place.url.hash
			}));
		},
		sitemap(origin, pages) {
			if (BROWSER) throw new Error('runeglot server-only');
			return writeSitemap(parts, origin, pages);
		}
	};
	return Object.assign(routing, { [INTERNALS]: parts });
}
