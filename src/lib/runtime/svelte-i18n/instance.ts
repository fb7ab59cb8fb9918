/**
 * svelte-i18n is a singleton that is configured after its messages are added, so the one instance
 * behind it starts with no locale, and `init` fills in its options later.
 */
import { untrack } from 'svelte';
import { icuReader } from '../core/catalog/icu-reader.js';
import { internalsOf } from '../core/internals.js';
import { createI18n } from '../svelte/instance/create-i18n.js';
import type { I18n, I18nOptions } from '../svelte/i18n.js';
import { chainAmong } from './chain.js';
import { settings } from './settings.js';

/** Stands in wherever the instance needs a locale and the stores have none. */
export const NO_LOCALE = 'und';

export const options: I18nOptions = {
	empty: 'fallback',
	// svelte-i18n sets `lang` alone, and an app's layout may not be ready for `dir`.
	document: false,
	// `init` has no such option, so a warning that it is not set would name no fix.
	timeZone: () => undefined,
	missing: (id, locale) => missingText(id, locale),
	onError(error) {
		// `handleMissingMessage` has heard of a missing key.
		if (error.code !== 'missing-key') console.warn(error.message);
	}
};

export const instance = createI18n({ [NO_LOCALE]: {} }, NO_LOCALE, options, {
	reader: icuReader,
	chainOf: (locale, names) => chainAmong(names, locale)
}) as I18n;
export const internals = internalsOf(instance);
export const { store } = internals;

store.remove(NO_LOCALE);
// Any switcher keeps the instance from choosing a first locale, which is the job of `init`.
internals.useSwitcher({ switchTo: internals.switchTo });

/** Runs a listener whenever the instance's locale or catalogs may have changed. */
export const onChange = (listener: () => void): void => internals.onChange(() => untrack(listener));

/** Stores may be set anywhere, while state may not be set in a `$derived` or in markup. */
export const refresh = (): void => untrack(internals.refresh);

/** The text for an id that no catalog has. */
export const missingText = (id: string, locale: string, defaultValue?: string): string =>
	settings.handleMissingMessage?.({ locale, id, defaultValue }) ?? defaultValue ?? id;
