/* eslint-disable svelte/prefer-svelte-reactivity -- nothing is rendered from these URLs */
import { beforeNavigate, invalidateAll, onNavigate } from '$app/navigation';
import { page, updated } from '$app/state';
import { redirect, type NavigationTarget } from '@sveltejs/kit';
import { tick, untrack } from 'svelte';
import { internalsOf, type Instance } from '../../core/internals.js';
import type { RoutingOptions } from '../options.js';
import { isEntrance, type Place } from '../urls/place.js';
import type { Urls } from '../urls/urls.js';
import { importPage } from './navigation.js';
import { createPreference } from './preference.js';
import { SwitchState } from './switch-state.js';
import { createSwitch } from './switch.js';

/*
 * Keeps the locale in step with SvelteKit's router.
 *
 * While the loads of a switch run, code outside any effect already sees the new locale, and the
 * page on screen still sees the old one.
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

/** For a failure to load messages, which the instance has reported already. */
const ignore = (): void => {};

export function createRouter(i18n: Instance, options: RoutingOptions, urls: Urls): Router {
	const internals = internalsOf(i18n);
	const preference = createPreference(options);
	const here = (): Place => urls.locate(new URL(location.href));

	const { dataset } = document.documentElement;
	const start = here();
	const isArrival = isEntrance(start) && !document.referrer.startsWith(`${start.url.origin}/`);
	const guessed = preference.guess(start, isArrival ? start.site : start.locales);
	const state = new SwitchState(
		internals,
		preference,
		dataset.locale ? internals.known(dataset.locale) : guessed,
		// No server saw who a prerendered page is for.
		'prerendered' in dataset ? guessed : undefined
	);
	const switchTo = createSwitch({ internals, urls, preference, state });

	function localeOf({ asked, locales }: Place): string {
		return asked ?? (locales.includes(state.heading) ? state.heading : locales[0]);
	}

	function renew(): void {
		if (state.takeStale()) invalidateAll();
	}

	/** Shows the locale of a page whose data has come. */
	async function land({ url, route }: NavigationTarget): Promise<void> {
		const locale = localeOf(urls.locate(url));
		if (locale !== state.heading) state.markStale();
		if (state.loading || locale !== state.shown) {
			try {
				await internals.load(locale, route.id);
				state.show(locale);
				preference.save(locale);
			} catch {
				await internals.load(state.shown, route.id).catch(ignore);
			}
		}
		state.land();
	}

	/** Once a page is on screen, takes up a switch that has waited, or a cookie that has changed. */
	function settle(): void {
		if (!state.hasStarted) tick().then(renew);
		const locale = state.start() ?? preference.reconcile(here(), state.shown);
		if (locale !== state.shown) switchTo(locale, { replace: true }).catch(ignore);
	}

	internals.useSwitcher({ switchTo: (locale) => untrack(() => switchTo(locale)) });
	internals.useScopes({ current: () => ($effect.tracking() ? undefined : state.loading) });

	// This listener is older than SvelteKit's, whose navigation takes over the invalidation.
	addEventListener('popstate', () => {
		state.abandon();
		const locale = localeOf(here());
		if (state.hasStarted && locale !== state.shown && state.hasShown(locale)) {
			state.navigate(locale);
			invalidateAll();
		}
	});

	return {
		// Loads run side by side, so that only `reroute` can hold them all back until `t` works.
		ready: Promise.resolve()
			.then(() => internals.store.load(state.shown, null))
			.catch(ignore),

		async load(url, route) {
			const place = urls.locate(url);
			const isFirst = !state.hasStarted && url.pathname === start.url.pathname;
			const locale = isFirst ? state.shown : localeOf(place);
			// The server's word stands for the first page, which may be the answer to a form.
			const isFromServer = isFirst && dataset.locale;
			if (route && !isFromServer && !urls.isAt(place, locale)) {
				redirect(307, urls.link(place, locale, { explicit: !!place.asked }));
			}
			try {
				await internals.load(locale, route);
				// The page's own modules may extend the instance with catalogs of their own.
				if (route) await importPage(url, route);
				await internals.load(locale, route);
			} catch (error) {
				// It has been reported. Only after a new deployment is it thrown, for SvelteKit to reload.
				if (state.hasStarted && (await updated.check())) throw error;
			}
			// The first page has redirected to another language.
			if (!state.hasStarted && locale !== state.shown) {
				state.markStale();
				state.show(locale);
			}
		},

		mount() {
			beforeNavigate(({ type, to, willUnload, cancel }) => {
				if (type !== 'link' || willUnload) return;
				const locale = localeOf(urls.locate(to!.url));
				if (locale === state.shown) return;
				cancel();
				switchTo(locale, { link: to! }).catch(ignore);
			});

			onNavigate(async ({ to }) => {
				await land(to!);
				return renew;
			});

			$effect(() => {
				// Either changes after a navigation or an invalidation.
				void [page.url, page.data];
				untrack(settle);
			});
		}
	};
}
