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

	const here = (): URL =>
		BROWSER
			? new URL(location.href)
			: ((internals.scope() as RequestScope | undefined)?.url ??
				new URL(
					`${urls.base}/`,
					options.domains?.[internals.setup.defaultLocale as Locale] ?? 'http://localhost'
				));

	const routing: Routing<Locale> = {
		reroute({ url }) {
			const place = urls.locate(url);
			const pathname = urls.base + place.path;
			// On a server a misspelt address gets no route, and `handle` redirects it. With one,
			// SvelteKit could first redirect it too, or answer with the prerendered default locale.
			const stays =
				!url.pathname.startsWith(urls.base) ||
				(!BROWSER && place.prefix && !urls.isAt(place, place.prefix));
			const result = stays || place.excluded ? undefined : pathname;
			return BROWSER ? router!.ready.then(() => result) : result;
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
		href(path, locale) {
			const from = here();
			const place = urls.parse(path, from);
			const { current } = i18n.locale;
			const target = locale ? internals.known(locale) : current;
			return place ? urls.link(place, target, target !== current, from.origin) : `${path}`;
		},
		alternates(url) {
			const place = urls.parse(url, here());
			return place
				? i18n.locale.list.map((locale) => ({
						locale,
						tag: tagOf(locale),
						href: urls.address(place, locale).join('') + place.search + place.url.hash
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
