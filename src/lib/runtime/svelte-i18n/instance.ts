/**
 * svelte-i18n is a singleton that is configured after its messages are added, so the one instance
 * behind it starts with no locale, and `init` fills in its options later.
 */
import { untrack } from 'svelte';
import { icuReader } from '../core/catalog/icu-reader.js';
import { internalsOf } from '../core/internals.js';
import { createI18n } from '../svelte/create-i18n.svelte.js';
import type { I18n, I18nOptions } from '../svelte/i18n.js';
import type { InitOptions } from './types.js';

/** Stands in wherever the instance needs a locale and the stores have none. */
export const NO_LOCALE = 'und';

/** What the calls of `init` have said so far. */
export const settings: Partial<InitOptions> = { loadingDelay: 200, ignoreTag: true };

export const options: I18nOptions = {
	empty: 'fallback',
	// svelte-i18n sets `lang` alone, and an app's layout may not be ready for `dir`.
	document: false,
	missing: (id, locale) => missingText(id, locale),
	onError: (error) => error.code === 'missing-key' || console.warn(error.message)
};

export const instance = createI18n({ [NO_LOCALE]: {} }, NO_LOCALE, options, icuReader) as I18n;
export const internals = internalsOf(instance);
export const { store } = internals;

store.catalogs.delete(NO_LOCALE);
// Any `navigate` keeps the instance from choosing a first locale, which is the job of `init`.
internals.navigate = internals.switchTo;

const listeners: (() => void)[] = [];
internals.changed = () => untrack(() => listeners.forEach((listener) => listener()));

/** Runs a listener whenever the instance's locale or catalogs may have changed. */
export const onChange = (listener: () => void): unknown => listeners.push(listener);

/** Stores may be set anywhere, while state may not be set in a `$derived` or in markup. */
export const refresh = (): void => untrack(internals.refresh);

/** The text for an id that no catalog has. */
export const missingText = (id: string, locale: string, defaultValue?: string): string =>
	settings.handleMissingMessage?.({ locale, id, defaultValue }) ?? defaultValue ?? id;
