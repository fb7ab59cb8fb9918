import { BROWSER, DEV } from 'esm-env';
import { INTERNALS, internalsOf, type Instance } from '../core/internals.js';
import { tagOf } from '../core/locale/tag.js';
import { createRouter } from './browser/router.svelte.js';
import type { RoutingOptions } from './options.js';
import type { RequestScope, Routing, RoutingInternals } from './routing.js';
import { writeSitemap } from './seo/sitemap.js';
import { createUrls } from './urls/urls.js';
import { validate } from './validate.js';

/** Gives a SvelteKit app's pages a URL in each locale. The route folders stay as they are. */
export function createRouting<Locale extends string>(
	i18n: Instance<Locale>,
	options: RoutingOptions<NoInfer<Locale>> = {}
): Routing<Locale> {
	if (!BROWSER || DEV) validate(i18n, options);
	const internals = internalsOf(i18n);
	const urls = createUrls(i18n, options);
	const router = BROWSER ? createRouter(i18n, options, urls) : undefined;

	/** The URL that links are relative to. Outside a request, a server takes the home page. */
	function here(): URL {
		if (BROWSER) return new URL(location.href);
		const scope: RequestScope | undefined = internals.scope();
		const origin = options.domains?.[internals.setup.defaultLocale as Locale];
		return scope?.url ?? new URL(`${urls.base}/`, origin ?? 'http://localhost');
	}

	/** The pathname of the route that serves a URL, or nothing to leave the URL as it is. */
	function routeOf(url: URL): string | undefined {
		const place = urls.locate(url);
		if (place.excluded || !url.pathname.startsWith(urls.base)) return;
		// On a server a misspelt address gets no route, and `handle` redirects it. With one,
		// SvelteKit could first redirect it too, or answer with the prerendered default locale.
		if (!BROWSER && place.prefix && !urls.isAt(place, place.prefix)) return;
		return urls.base + place.path;
	}

	const routing: Routing<Locale> = {
		reroute: ({ url }) => (BROWSER ? router!.ready.then(() => routeOf(url)) : routeOf(url)),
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
		href(path, locale) {
			const from = here();
			const place = urls.parse(path, from);
			const { current } = i18n.locale;
			const target = locale ? internals.known(locale) : current;
			return place
				? urls.link(place, target, { explicit: target !== current, from: from.origin })
				: `${path}`;
		},
		alternates(url) {
			const place = urls.parse(url, here());
			return place
				? i18n.locale.list.map((locale) => ({
						locale,
						tag: tagOf(locale),
						href: urls.absolute(place, locale) + place.url.hash
					}))
				: [];
		},
		sitemap(origin, paths) {
			if (BROWSER) throw new Error('runeglot server-only');
			return writeSitemap(i18n, urls, origin, paths);
		}
	};
	const parts: RoutingInternals = { i18n, options, urls, router };
	return Object.assign(routing, { [INTERNALS]: parts });
}
