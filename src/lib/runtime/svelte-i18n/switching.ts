import { untrack } from 'svelte';
import { currentLocale, page, type Audience } from './audience.js';
import { instance, internals, NO_LOCALE, onChange } from './instance.js';
import { loadLocale, needsLoading } from './loaders.js';
import { settings } from './settings.js';
import type { LocaleValue } from './types.js';

function announce(locale: LocaleValue): void {
	page.current = locale;
	page.started = true;
	if (locale != null) globalThis.document?.documentElement.setAttribute('lang', locale);
	page.chosen.set(locale);
}

// A router changes the instance's locale directly.
onChange(() => {
	const shown = instance.locale.current;
	if (!internals.scope() && shown !== (page.current ?? NO_LOCALE)) announce(shown);
});

function commit({ scope, chosen }: Audience, locale: LocaleValue): void {
	if (scope) {
		scope.locale = locale as string;
		chosen.set(locale);
	} else {
		// First, so that the listener above does not take this for a router's change.
		page.current = locale;
		untrack(() => internals.show(locale ?? NO_LOCALE));
		announce(locale);
	}
}

function startWaiting(audience: Audience): void {
	// The delay spares a page that already shows text a flash of its loading screen.
	const showsText = typeof window !== 'undefined' && page.current != null;
	if (showsText && settings.loadingDelay) {
		audience.timer ??= setTimeout(() => audience.switching.set(true), settings.loadingDelay);
	} else {
		audience.switching.set(true);
	}
}

function stopWaiting(audience: Audience): void {
	// A subscriber may have begun another switch.
	if (audience.pending) return;
	clearTimeout(audience.timer);
	audience.timer = undefined;
	audience.switching.set(false);
}

function loadAndCommit(audience: Audience, locale: string): Promise<void> {
	const finish = (isLoaded: boolean): void => {
		// A later switch has taken over.
		if (audience.pending !== pending) return;
		audience.pending = undefined;
		if (isLoaded) commit(audience, locale);
		else if (audience === page) internals.expect(undefined);
		stopWaiting(audience);
	};
	const pending: Promise<void> = loadLocale(locale).then(
		() => finish(true),
		(error) => {
			finish(false);
			throw error;
		}
	);
	audience.pending = pending;
	if (audience === page) untrack(() => internals.expect(locale));
	return pending;
}

/** Makes a locale current: at once if it is loaded, else when it is, unless a later call came. */
export function switchLocale(audience: Audience, locale: LocaleValue): void | Promise<void> {
	const interrupts = audience.pending !== undefined;
	audience.pending = undefined;

	if (locale != null && needsLoading(locale)) {
		startWaiting(audience);
		return loadAndCommit(audience, locale);
	}
	commit(audience, locale);
	if (interrupts) stopWaiting(audience);
}

/** The switch that will decide an audience's locale: its own, or that of the page that it follows. */
function switchUnderWay(audience: Audience): Promise<void> | undefined {
	const followsPage = !audience.scope?.locale;
	return audience.pending ?? (followsPage ? page.pending : undefined);
}

/** Whether there is no language to show, and none on its way. */
const isStranded = (audience: Audience): boolean =>
	currentLocale() == null && !switchUnderWay(audience);

/** After a failed first load nothing else would ever set a locale. */
const mustStartAgain = (audience: Audience): boolean =>
	isStranded(audience) && !!settings.initialLocale && !page.started;

export const isSettled = (audience: Audience): boolean =>
	!switchUnderWay(audience) && !mustStartAgain(audience);

/** Resolves when no switch is under way for an audience. */
export async function settle(audience: Audience): Promise<void> {
	if (mustStartAgain(audience)) await switchLocale(page, settings.initialLocale);
	while (switchUnderWay(audience)) {
		try {
			await switchUnderWay(audience);
		} catch (error) {
			// A failed switch is its caller's to handle, as long as there is a language to show.
			if (isStranded(audience)) throw error;
		}
	}
}
