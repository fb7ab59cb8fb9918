/** What `runeglot` and `runeglot/compiled` have in common: all but `makeI18n`. */
export type { CompiledCatalog } from '../core/catalog/compiled-catalog.js';
export type { Dictionary } from '../core/catalog/dictionary.js';
export { I18nError, type I18nErrorCode } from '../core/errors/i18n-error.js';
export { msg, ordinal, plural, select, type Descriptor } from '../core/translate/inline.js';
export type { Format } from '../core/format/format.js';
export type { Formats } from '../core/format/named-formats.js';
export type { Properties, Translate, TranslateOptions } from '../core/types/translate.js';
export type { CompiledSource, Described, Source } from '../core/types/translations.js';
export {
	fromCookie,
	fromHash,
	fromHost,
	fromNavigator,
	fromPath,
	fromQuery,
	fromStorage,
	type Detector
} from './detectors.js';
export type { GetLocaleType, I18n, I18nOptions, LocaleState, RichTranslate } from './i18n.js';
export { default as LocaleSelect } from './LocaleSelect.svelte';
export { T } from './rich/t-component.js';
export type { TComponent } from './rich/types.js';
