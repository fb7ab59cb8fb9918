import { icuReader } from './runtime/core/catalog/icu-reader.js';
import type { Source } from './runtime/core/types/translations.js';
import { createI18n } from './runtime/svelte/instance/create-i18n.js';
import type { I18nOptions, MakeI18n } from './runtime/svelte/i18n.js';

export * from './runtime/svelte/exports.js';

/**
 * Makes an app's `t`, `locale` and `format`.
 * @param translations For each locale a dictionary of ICU messages, a compiled catalog, or a
 * loader of either. Keys and their values are typed from the default locale.
 */
export const makeI18n: MakeI18n<Source> = (translations, defaultLocale, options) =>
	createI18n(translations, defaultLocale, options as I18nOptions, { reader: icuReader }) as never;
