import { get, type Readable, type Updater, type Writable } from 'svelte/store';
import { currentAudience, currentLocale, perAudience } from './audience.js';
import { loadLocale } from './loaders.js';
import { settings } from './settings.js';
import { isSettled, settle, switchLocale } from './switching.js';
import type { LocaleValue } from './types.js';

const set = (locale: LocaleValue): void | Promise<void> => switchLocale(currentAudience(), locale);

/** The current locale. `set` gives a promise if the locale has messages to load first. */
export const locale: Readable<LocaleValue> & {
	set: typeof set;
	update(this: void, updater: Updater<LocaleValue>): void;
} = {
	...perAudience((audience) => audience.locale),
	set,
	update(updater) {
		set(updater(currentLocale()));
	}
};

/** Whether a switch of locale is waiting for messages. */
export const isLoading: Writable<boolean> = {
	...perAudience((audience) => audience.isLoading),
	set: (value) => currentAudience().switching.set(value),
	update: (updater) => isLoading.set(updater(get(isLoading)))
};

/** Loads a locale's messages. With no locale it waits for the current one, and for any switch. */
export async function waitLocale(locale?: string): Promise<void> {
	const audience = currentAudience();
	// With nothing to wait for, the loaders start before this returns, as svelte-i18n's do.
	if (!locale && !isSettled(audience)) await settle(audience);
	const wanted = locale || currentLocale() || settings.initialLocale;
	if (wanted) await loadLocale(wanted);
}
