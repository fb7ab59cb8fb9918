import { navigating, page, updated } from '$app/state';
import type { NavigationTarget } from '@sveltejs/kit';
import { DEV } from 'esm-env';
import type { Internals } from '../../core/internals.js';
import type { Urls } from '../urls/urls.js';
import { currentHref, gotoAfresh, loadDocument } from './navigation.js';
import type { Preference } from './preference.js';
import type { SwitchState } from './switch-state.js';

type Target = Pick<NavigationTarget, 'url' | 'route'>;

export interface SwitchOptions {
	/** Where a link leads. Without one, a switch stays on the page. */
	link?: Target;
	/** Takes the place of the current entry in the history. */
	replace?: boolean;
}

export type Switch = (locale: string, options?: SwitchOptions) => Promise<void>;

interface Context {
	internals: Internals;
	urls: Urls;
	preference: Preference;
	state: SwitchState;
}

const LOCALIZE_WAIT_MS = 5000;

/**
 * A switch loads the messages, then navigates with every `load` invalidated. The router shows the
 * locale as that navigation lands, so that text and data change in one paint.
 */
export function createSwitch({ internals, urls, preference, state }: Context): Switch {
	/** Loads a target's messages. False if only a new document can show it. */
	async function prepare({ url, route }: Target, locale: string): Promise<boolean> {
		// SvelteKit reaches neither another domain nor a page that has no route.
		if (!route.id || !urls.locate(url).site.includes(locale)) return false;
		try {
			await internals.load(locale, route.id);
			return true;
		} catch (error) {
			// A new deployment may have removed the files of this one.
			if (await updated.check()) return false;
			throw error;
		}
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
		if (locale === state.shown && !state.loading) {
			state.abandon();
			preference.save(locale);
			return;
		}

		const from = page.url;
		// Asked anew after the wait, in which the visitor may have moved on.
		const target = (): Target =>
			link ?? navigating.to ?? { url: new URL(location.href), route: page.route };
		let mine = state.fetch(locale);
		try {
			const isInPlace = await prepare(target(), locale);
			const isLinkOvertaken = link && (navigating.to || page.url !== from);
			if (state.phase !== mine || isLinkOvertaken) return;

			const place = urls.locate(target().url);
			const href = urls.link(place, locale, { explicit: !isInPlace });
			if (!isInPlace) {
				preference.save(locale);
				loadDocument(href);
				return;
			}
			const stay = place.path === urls.locate(new URL(location.href)).path;
			mine = state.navigate(locale);
			await gotoAfresh(href, {
				state: stay ? page.state : {},
				replace: replace || href === currentHref(),
				stay
			});
		} finally {
			if (state.phase === mine) state.abandon();
		}
	};
}
