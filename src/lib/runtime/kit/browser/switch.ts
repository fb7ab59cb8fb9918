import { navigating, page, updated } from '$app/state';
import { DEV } from 'esm-env';
import { internalsOf } from '../../core/internals.js';
import { counterpartOf } from '../open-page.js';
import type { RoutingInternals } from '../routing.js';
import type { Place } from '../urls/place.js';
import { currentHref, gotoAfresh, loadDocument, replaceAddress } from './navigation.js';
import type { Preference } from './preference.js';
import type { Screen } from './screen.js';
import type { SwitchState } from './switch-state.js';

export interface SwitchOptions {
	/** Where a link leads. Without one, a switch stays on the page. */
	link?: URL;
	/** Takes the place of the current entry in the history. */
	replace?: boolean;
}

export type Switch = (locale: string, options?: SwitchOptions) => Promise<void>;

/** Where a switch goes. */
interface Target {
	place: Place;
	/** `null` for a page that has none. Unknown for a link to another page. */
	route?: string | null;
	/** It is the page on screen. */
	stays: boolean;
	/** What shallow routing has put in the address bar, if that is another page's path. */
	mask?: Place;
}

interface Context {
	parts: RoutingInternals;
	preference: Preference;
	screen: Screen;
	state: SwitchState;
}

const LOCALIZE_WAIT_MS = 5000;

/**
 * A switch loads the messages, then navigates with every `load` invalidated. The router shows the
 * locale as that navigation lands, so that text and data change in one paint.
 */
export function createSwitch({ parts, preference, screen, state }: Context): Switch {
	const { urls } = parts;
	const internals = internalsOf(parts.i18n);

	function targetOf(locale: string, link?: URL): Target {
		const open = urls.locate(page.url);
		const { to } = navigating;
		if (!link && to) {
			const place = urls.locate(to.url);
			const stays = place.path === open.path;
			return { place: counterpartOf(parts, place, locale), route: to.route.id, stays };
		}

		const counterpart = counterpartOf(parts, open, locale);
		const isMissing = counterpart.path === '/' && open.path !== '/';
		const place = link ? urls.locate(link) : counterpart;
		if (isMissing || place.path !== counterpart.path) return { place, stays: false };

		const own = { route: page.route.id, stays: true };
		const isPlain =
			place.search === counterpart.search && [page.url.hash, ''].includes(place.url.hash);
		if (!isPlain) return { ...own, place };
		// The address bar may be ahead of `page.url`.
		const address = urls.locate(new URL(location.href));
		if (address.path !== open.path) return { ...own, place, mask: address };
		return { ...own, place: counterpartOf(parts, address, locale) };
	}

	/** Loads a target's messages. False if only a new document can show it. */
	async function prepare({ place, route }: Target, locale: string): Promise<boolean> {
		// SvelteKit reaches neither another domain nor a page that has no route.
		if (route === null || !place.site.includes(locale)) return false;
		try {
			await internals.load(locale, route ?? null);
			return true;
		} catch (error) {
			// A new deployment may have removed the files of this one.
			if (await updated.check()) return false;
			throw error;
		}
	}

	async function navigate(target: Target, locale: string, replace: boolean): Promise<void> {
		const { place, route, stays, mask } = target;
		const href = urls.link(place, locale);
		const move = { replace: replace || href === currentHref(), stay: stays, state: {} };
		try {
			await gotoAfresh(href, stays ? { ...move, state: page.state, form: screen.form } : move);
		} catch (error) {
			// SvelteKit 3 refuses to go to what is no page.
			if (route !== undefined) throw error;
			loadDocument(href);
		}
		await screen.restore(locale);
		if (mask && state.shown === locale) await replaceAddress(urls.link(mask, locale), page.state);
	}

	function warnIfNeverStarted(): void {
		setTimeout(() => {
			if (state.hasStarted) return;
			console.warn(
				'[runeglot] The locale cannot switch. Put <Localize {routing} /> in src/routes/+layout.svelte.'
			);
		}, LOCALIZE_WAIT_MS);
	}

	return async (locale, { link, replace = false } = {}) => {
		if (!state.hasStarted) {
			if (DEV) warnIfNeverStarted();
			state.postpone(locale);
			return;
		}
		if (!link && state.loading?.locale === locale) return;
		if (!link && !replace && locale === state.shown && locale === state.heading) {
			state.abandon();
			preference.save(locale);
			return;
		}

		const from = page.url;
		let mine = state.fetch(locale);
		try {
			const isInPlace = await prepare(targetOf(locale, link), locale);
			const isLinkOvertaken = link && (navigating.to || page.url !== from);
			if (state.phase !== mine || isLinkOvertaken) return;

			// Asked anew, since the visitor may have moved on in the meantime.
			const target = targetOf(locale, link);
			if (isInPlace) {
				mine = state.navigate(locale, target.stays);
				await navigate(target, locale, replace);
			} else {
				preference.save(locale);
				loadDocument(urls.link(target.place, locale, { explicit: true }));
			}
		} finally {
			if (state.phase === mine) state.abandon();
		}
	};
}
