import { untrack } from 'svelte';
import { get, type Readable, type Updater, type Writable } from 'svelte/store';
import { currentAudience, currentLocale, page, perAudience, type Audience } from './audience.js';
import { instance, internals, NO_LOCALE, onChange } from './instance.js';
import { settings } from './settings.js';
import { loadLocale, needsLoading } from './loaders.js';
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
		page.current = locale;
		untrack(() => internals.show(locale ?? NO_LOCALE));
		announce(locale);
	}
}

/** Makes a locale current: at once if it is loaded, else when it is, unless a later call came. */
export function switchLocale(audience: Audience, locale: LocaleValue): void | Promise<void> {
	const interrupted = audience.pending;
	const stopWaiting = (): void => {
		clearTimeout(audience.timer);
		audience.timer = undefined;
		audience.switching.set(false);
	};
	audience.pending = undefined;

	if (locale == null || !needsLoading(locale)) {
		commit(audience, locale);
		// A subscriber may have begun another switch.
		if (interrupted && !audience.pending) stopWaiting();
		return;
	}

	// The delay spares a page that already shows text a flash of its loading screen.
	if (typeof window !== 'undefined' && page.current != null && settings.loadingDelay) {
		audience.timer ??= setTimeout(() => audience.switching.set(true), settings.loadingDelay);
	} else audience.switching.set(true);

	const finish = (loaded: boolean): void => {
		if (audience.pending !== pending) return;
		audience.pending = undefined;
		if (loaded) commit(audience, locale);
		else if (!audience.scope) internals.expect(undefined);
		if (!audience.pending) stopWaiting();
	};
	const pending: Promise<void> = loadLocale(locale).then(
		() => finish(true),
		(error) => {
			finish(false);
			throw error;
		}
	);
	audience.pending = pending;
	if (!audience.scope) untrack(() => internals.expect(locale));
	return pending;
}

const set = (locale: LocaleValue): void | Promise<void> => switchLocale(currentAudience(), locale);

/** The current locale. `set` gives a promise if the locale has messages to load first. */
export const locale: Readable<LocaleValue> & {
	set: typeof set;
	update(this: void, updater: Updater<LocaleValue>): void;
} = {
	...perAudience((audience) => audience.locale),
	set,
	update: (updater) => void set(updater(currentLocale()))
};

/** Whether a switch of locale is waiting for messages. */
export const isLoading: Writable<boolean> = {
	...perAudience((audience) => audience.isLoading),
	set: (value) => currentAudience().switching.set(value),
	update: (updater) => isLoading.set(updater(get(isLoading)))
};

/** Loads a locale's messages. With no locale it waits for the current one, and for any switch. */
export async function waitLocale(locale?: string): Promise<void> {
	if (!locale) {
		const audience = currentAudience();
		const underWay = (): Promise<void> | undefined =>
			audience.pending ?? (audience.scope?.locale ? undefined : page.pending);
		// After a failed first load nothing else would ever set a locale.
		if (currentLocale() == null && !underWay() && settings.initialLocale && !page.started) {
			await switchLocale(page, settings.initialLocale);
		}
		for (let pending; (pending = underWay());) {
			// A failed switch is its caller's to handle, as long as there is a language to show.
			await pending.catch((error) => {
				if (currentLocale() == null && !underWay()) throw error;
			});
		}
	}
	const wanted = locale || currentLocale() || settings.initialLocale;
	if (wanted) await loadLocale(wanted);
}
