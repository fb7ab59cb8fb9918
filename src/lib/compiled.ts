import { openCompiled } from './runtime/core/catalog/compiled-catalog.js';
import type { CompiledSource } from './runtime/core/types/translations.js';
import { createI18n } from './runtime/svelte/instance/create-i18n.js';
import type { I18nOptions, MakeI18n } from './runtime/svelte/i18n.js';

export * from './runtime/svelte/exports.js';

/**
 * Makes an app's `t`, `locale` and `format`, with no parser in the bundle.
 * @param translations Those of `virtual:runeglot`, or catalogs from `runeglot compile`.
 */
export const makeI18n: MakeI18n<CompiledSource> = (translations, defaultLocale, options) =>
	createI18n(translations, defaultLocale, options as I18nOptions, {
		reader: { open: openCompiled }
	}) as never;
