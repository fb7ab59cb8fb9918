/* eslint-disable svelte/prefer-svelte-reactivity -- nothing is rendered from these URLs */
import { beforeNavigate, onNavigate, refreshAll } from '$app/navigation';
import { navigating, page, updated } from '$app/state';
import { redirect, type BeforeNavigate, type NavigationTarget } from '@sveltejs/kit';
import { tick, untrack } from 'svelte';
import * as has from '../../core/features.js';
import { internalsOf, type Scope } from '../../core/internals.js';
import { ownPlaceOf } from '../links/own-place.js';
import type { Router, RoutingInternals } from '../routing.js';
import { isEntrance, type Place } from '../urls/place.js';
import { onLinkClick } from './clicks.js';
import { watchLinks } from './live-links.js';
import { importPage } from './navigation.js';
import { createPreference } from './preference.js';
import { loadForNavigation, loadForStart, NeedsDocument } from './route-messages.svelte.js';
import { createScreen } from './screen.js';
import { SwitchState } from './switch-state.js';
import { createSwitch } from './switch.js';

/** For a failure to load messages, which the instance has reported already. */
const ignore = (): void => {};

/**
 * While the loads of a switch run, code outside any effect already sees the new locale, and the
 * page on screen still sees the old one.
 *
 * A click on a link to another locale becomes a switch. `goto` and redirects cannot, without losing
 * their options: they land with whatever layout data SvelteKit kept, and the loads run again afterwards.
 */
export function createRouter(parts: RoutingInternals): Router {
	const { options, urls, links, matchers } = parts;
	const internals = internalsOf(parts.i18n);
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
	const screen = createScreen();
	const switchTo = createSwitch({ parts, preference, screen, state });
	const liveLinks = has.AUTOMATIC_LINKS && links ? watchLinks(links, () => state.shown) : undefined;

	function localeOf({ asked, locales }: Place): string {
		return asked ?? (locales.includes(state.heading) ? state.heading : locales[0]);
	}

	/** Where the app's own `goto` or redirect is to lead instead, if anywhere. */
	const follow = (url: URL): string | undefined =>
		links?.follow(url.href.slice(url.origin.length), new URL(location.href), state.heading);

	function renew(): void {
		if (state.takeStale()) refreshAll();
	}

	/** Before SvelteKit sees the click, which would ask the app's guards about it and then about the switch. */
	function takeOverClick(anchor: Element, event: Event): void {
		if (!state.hasStarted) return;
		// It may be in a shadow tree, where no change is observed.
		liveLinks?.refresh(anchor);
		const place = ownPlaceOf(
			anchor.getAttribute('href')!,
			new URL(document.baseURI),
			urls,
			options
		);
		if (!place) return;
		const locale = localeOf(place);
		if (locale === state.shown && !place.remembers) return;
		event.preventDefault();
		switchTo(locale, { link: place.url }).catch(ignore);
	}

	function depart({ type, to, willUnload, complete }: BeforeNavigate): void {
		if (!to || to.url.origin !== location.origin) return;
		if (state.loading) {
			// A link that a switch took for a page's. If it is a download, this page stays.
			if (willUnload) state.abandon();
			return;
		}
		const { asked } = urls.locate(to.url);
		const localized = type === 'goto' ? follow(to.url) : undefined;
		// SvelteKit goes on with this very object. If it did not, `load` would redirect.
		if (localized) to.url.href = new URL(localized, to.url).href;

		const locale = asked ?? localeOf(urls.locate(to.url));
		if (willUnload || locale === state.heading) return;
		const mine = state.follow(locale);
		complete.catch(() => {
			if (state.phase === mine) state.abandon();
		});
	}

	/**
	 * The scope of the loads that are running. It goes by where SvelteKit is heading now, which
	 * `depart` may not have seen: that is not called for a redirect, nor during another navigation.
	 */
	function scopeOfLoads(): Scope | undefined {
		const { to } = navigating;
		if (!to || (options.links === 'auto' && follow(to.url))) return state.loading;
		const locale = localeOf(urls.locate(to.url));
		if (locale === state.loading?.locale) return state.loading;
		const { store } = internals;
		const hasText = store.isLoaded(locale) || store.sourceOf(locale)?.canBlock;
		return locale !== state.shown && hasText ? { locale } : undefined;
	}

	/** Shows the locale of a page whose data has come. */
	async function land({ url, route }: NavigationTarget): Promise<void> {
		const locale = localeOf(urls.locate(url));
		const { loading } = state;
		if (locale !== (loading?.locale ?? state.shown)) state.markStale();
		if (loading || locale !== state.shown) {
			try {
				await internals.load(locale, route.id);
				screen.leave(loading?.stays ?? false);
				state.show(locale);
				preference.save(locale);
			} catch {
				await internals.load(state.shown, route.id).catch(ignore);
			}
		} else screen.leave(false);
		state.land();
	}

	/** The page has been rendered, with the links that the app localizes itself. */
	function afterLanding(): void {
		// Also in the same locale, since a relative link now leads elsewhere.
		liveLinks?.refresh();
		renew();
	}

	/** Once a page is on screen, takes up a switch that has waited, or a cookie that has changed. */
	function settle(): void {
		const isFirst = !state.hasStarted;
		const place = here();
		const locale = state.start() ?? preference.reconcile(place, state.shown);
		if (isFirst) {
			tick().then(renew);
			liveLinks?.refresh();
		}
		// No server has taken the locale out of the query: the page is a file, or a redirect led here.
		const isAsked = place.asked && page.route.id && options.cookie !== false;
		if (isAsked && state.phase.name === 'idle')
			switchTo(place.asked!, { replace: true }).catch(ignore);
		else if (locale !== state.shown) switchTo(locale, { replace: true }).catch(ignore);
	}

	async function traverse(): Promise<void> {
		state.abandon();
		const locale = localeOf(here());
		if (!state.hasStarted || locale === state.shown) return;
		const mine = state.navigate(locale, false);
		// The entry is from before a reload. SvelteKit may skip `reroute`, which waits for its messages.
		if (!state.hasShown(locale)) state.markStale();
		await refreshAll();
		// The entry was one of shallow routing, for which SvelteKit does not navigate.
		if (state.phase === mine && !navigating.to) {
			state.abandon();
			renew();
		}
	}

	internals.useSwitcher({ switchTo: (locale) => untrack(() => switchTo(locale)) });
	internals.useScopes({ current: () => ($effect.tracking() ? undefined : scopeOfLoads()) });
	onLinkClick(takeOverClick);
	// This listener is older than SvelteKit's, whose navigation takes over the invalidation.
	addEventListener('popstate', traverse);

	const started = Promise.resolve(matchers.loading)
		.then(() => loadForStart(internals, state.shown, null))
		.catch(ignore);

	const router: Router = {
		// Loads run side by side, so that only `reroute` can hold them all back until `t` works.
		get ready() {
			const { loading } = state;
			return loading ? internals.store.load(loading.locale, null).catch(ignore) : started;
		},

		async load(url, route) {
			const place = urls.locate(url);
			const isFirst = !state.hasStarted && url.pathname === start.url.pathname;
			// One of the navigations that `depart` does not see.
			const isOwn = options.links === 'auto' && !place.asked && url.pathname !== location.pathname;
			const localized = isOwn && follow(url);
			if (localized) redirect(307, localized);

			const locale = isFirst ? state.shown : localeOf(place);
			// The server's word stands for the first page, which may be the answer to a form.
			const isFromServer = isFirst && dataset.locale;
			if (route && !isFromServer && !urls.isAt(place, locale)) {
				redirect(307, urls.link(place, locale, { explicit: !!place.asked }));
			}
			try {
				if (state.hasStarted) await loadForNavigation(internals, locale, route, url);
				else await loadForStart(internals, locale, route);
				// The page's own modules may extend the instance with catalogs of their own.
				if (route) await importPage(url, route);
				await internals.load(locale, route);
			} catch (error) {
				// It has been reported, and is thrown only for SvelteKit to load the page from the server.
				if (error instanceof NeedsDocument) throw error;
				if (state.hasStarted && (await updated.check())) throw error;
			}
			// The first page has redirected to another language.
			if (!state.hasStarted && locale !== state.shown) {
				state.markStale();
				state.show(locale);
			}
		},

		mount(openPage) {
			router.page = openPage;
			beforeNavigate(depart);
			onNavigate(async ({ to }) => {
				await land(to!);
				return afterLanding;
			});
			$effect(screen.track);
			$effect(() => {
				// Either changes after a navigation or an invalidation.
				void [page.url, page.data];
				untrack(settle);
			});
		}
	};
	return router;
}
