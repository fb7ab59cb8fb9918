/* eslint-disable svelte/prefer-svelte-reactivity -- nothing is rendered from these URLs and sets */
import { beforeNavigate, goto, invalidateAll, onNavigate, preloadCode } from '$app/navigation';
import { navigating, page, updated } from '$app/state';
import { redirect, VERSION, type NavigationTarget } from '@sveltejs/kit';
import { DEV } from 'esm-env';
import { tick, untrack } from 'svelte';
import { internalsOf, type Instance, type Scope } from '../../core/internals.js';
import type { RoutingOptions } from '../options.js';
import type { Place, Urls } from '../urls/urls.js';
import { createPreference } from './preference.js';

/*
 * Keeps the locale in step with SvelteKit's router.
 *
 * A switch loads the messages, then navigates with every `load` invalidated, and shows the locale
 * as that navigation lands, so that text and data change in one paint. While the loads run, code
 * outside any effect already sees the new locale, and the page on screen still sees the old one.
 *
 * `goto` and redirects cannot be taken over without losing their options. They land with whatever
 * data SvelteKit kept, and the loads run again afterwards.
 */

export interface Router {
	/** The first page's loads may start. */
	ready: Promise<unknown>;
	load(url: URL, route: string | null): Promise<void>;
	/** Called as `<Localize>` is created. */
	mount(): void;
}

const ignore = (): void => {};
const NO_LOCALIZE =
	'[runeglot] The locale cannot switch. Put <Localize {routing} /> in src/routes/+layout.svelte.';
const isKit2 = parseInt(VERSION) < 3;

export function createRouter(i18n: Instance, options: RoutingOptions, urls: Urls): Router {
	const internals = internalsOf(i18n);
	const preference = createPreference(options);
	const { dataset } = document.documentElement;
	const placeOf = (url: { href: string }): Place => urls.locate(new URL(url.href));
	const here = (): string => location.href.slice(location.origin.length);
	const start = placeOf(location);
	// The home page is where visitors arrive, so it stands for its locale only to those on the site.
	const isArrival =
		start.path === '/' && !start.prefix && !document.referrer.startsWith(`${start.url.origin}/`);
	const guessed = preference.guess(start, isArrival ? start.site : start.locales);

	let shown = '';
	/** The locale of the loads that are running, during a switch. */
	let next: Scope | undefined;
	/** Counts switches, so that the last one wins. */
	let turn = 0;
	/** Some data on the page may be in another language. */
	let stale = false;
	let mounted = false;
	/** A switch that waits for the first page. No server saw who a prerendered page is for. */
	let wanted = 'prerendered' in dataset ? guessed : undefined;
	const visited = new Set<string>();

	const show = (locale: string): void => {
		visited.add((shown = locale));
		internals.show(locale);
	};

	const aim = (locale?: string): void => {
		if (next || locale) preference.announce(locale);
		next = locale ? { locale } : undefined;
	};

	/** Ends a switch that has not landed. Loads that it began may yet serve another navigation. */
	const abandon = (): number => {
		stale ||= !!next;
		aim();
		internals.expect(undefined);
		return ++turn;
	};

	const renew = (): void => {
		if (stale) invalidateAll();
		stale = false;
	};

	const localeOf = ({ asked, locales }: Place, kept = next?.locale ?? shown): string =>
		asked ?? (locales.includes(kept) ? kept : locales[0]);

	/** Goes to a link's target, or else to the same page, in a locale. */
	const switchTo = async (
		locale: string,
		link?: NavigationTarget,
		replace?: boolean
	): Promise<void> => {
		if (DEV && !mounted) setTimeout(() => mounted || console.warn(NO_LOCALIZE), 5000);
		if (!mounted) return void (wanted = locale);
		if (!link && next?.locale === locale) return;
		const isDone = locale === shown && !next;
		const mine = abandon();
		if (isDone) return preference.save(locale);

		const from = page.url;
		const target = (): Pick<NavigationTarget, 'url' | 'route'> =>
			link ?? navigating.to ?? { url: new URL(location.href), route: page.route };
		try {
			internals.expect(locale);
			const { url, route } = target();
			// SvelteKit reaches neither another domain nor a page that has no route.
			const reloads =
				!route.id ||
				!placeOf(url).site.includes(locale) ||
				(await internals.load(locale, route.id).then(ignore, async (error) => {
					// A new deployment may have removed the files of this one.
					if (await updated.check()) return true;
					throw error;
				}));
			if (mine !== turn || (link && (navigating.to || page.url !== from))) return;

			const place = placeOf(target().url);
			const href = urls.link(place, locale, !!reloads);
			if (reloads) {
				preference.save(locale);
				// With its hash, the address that is already open would only be scrolled to.
				return href === here() ? location.reload() : location.assign(href);
			}
			const stay = place.path === placeOf(location).path;
			replace ||= href === here();
			const state = stay ? page.state : {};
			aim(locale);
			await goto(
				href,
				(isKit2
					? { state, invalidateAll: true, replaceState: replace, noScroll: stay, keepFocus: stay }
					: { state, refreshAll: true, replace, reset: !stay }) as object
			);
		} finally {
			if (mine === turn) abandon();
		}
	};

	show(dataset.locale ? internals.known(dataset.locale) : guessed);
	internals.useSwitcher({ switchTo: (locale) => untrack(() => switchTo(locale)) });
	internals.useScopes({ current: () => (next && !$effect.tracking() ? next : undefined) });

	// This listener is older than SvelteKit's, whose navigation takes over the invalidation.
	addEventListener('popstate', () => {
		abandon();
		const locale = localeOf(placeOf(location));
		if (mounted && locale !== shown && visited.has(locale)) {
			aim(locale);
			invalidateAll();
		}
	});

	return {
		// Loads run side by side, so that only `reroute` can hold them all back until `t` works.
		ready: Promise.resolve()
			.then(() => internals.store.load(shown, null))
			.catch(ignore),

		async load(url, route) {
			const place = placeOf(url);
			const isFirst = !mounted && url.pathname === start.url.pathname;
			const locale = isFirst ? shown : localeOf(place);
			// The server's word stands for the first page, which may be the answer to a form.
			if (route && !(isFirst && dataset.locale) && !urls.isAt(place, locale)) {
				redirect(307, urls.link(place, locale, !!place.asked));
			}
			try {
				await internals.load(locale, route);
				// The page's own modules may extend the instance with catalogs of their own.
				if (route) await preloadCode(isKit2 ? url.pathname : route).catch(ignore);
				await internals.load(locale, route);
			} catch (error) {
				// It has been reported. Only after a new deployment is it thrown, for SvelteKit to reload.
				if (mounted && (await updated.check())) throw error;
			}
			// The first page has redirected to another language.
			if (!mounted && locale !== shown) {
				stale = true;
				show(locale);
			}
		},

		mount() {
			beforeNavigate(({ type, to, willUnload, cancel }) => {
				if (type !== 'link' || willUnload) return;
				const locale = localeOf(placeOf(to!.url));
				if (locale === shown) return;
				cancel();
				switchTo(locale, to!).catch(ignore);
			});

			onNavigate(async ({ to }) => {
				const locale = localeOf(placeOf(to!.url));
				stale ||= locale !== (next?.locale ?? shown);
				if (next || locale !== shown) {
					try {
						await internals.load(locale, to!.route.id);
						show(locale);
						preference.save(locale);
					} catch {
						await internals.load(shown, to!.route.id).catch(ignore);
					}
				}
				aim();
				return renew;
			});

			$effect(() => {
				// Either changes after a navigation or an invalidation.
				void [page.url, page.data];
				untrack(() => {
					if (!mounted) tick().then(renew);
					mounted = true;
					const locale = wanted ?? preference.reconcile(placeOf(location), shown);
					wanted = undefined;
					if (locale !== shown) switchTo(locale, undefined, true).catch(ignore);
				});
			});
		}
	};
}
