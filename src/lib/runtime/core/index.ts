export type { CompiledCatalog } from './catalog/compiled-catalog.js';
export type { Dictionary } from './catalog/dictionary.js';
export {
	checkMessage,
	inspectMessage,
	pluralForms,
	type ArgumentKind,
	type CheckMessageOptions,
	type MessageArgument,
	type MessageFinding,
	type MessageFindingCode,
	type MessageShape,
	type PluralForm
} from './check/index.js';
export { I18nError, type I18nErrorCode } from './errors/i18n-error.js';
export type { Format } from './format/format.js';
export type { Formats } from './format/named-formats.js';
export { matchLocale } from './locale/match.js';
export { directionOf } from './locale/tag.js';
export { msg, ordinal, plural, select, type Descriptor } from './translate/inline.js';
export { createTranslator, type Translator } from './translate/translator.js';
export type { Translate, TranslateOptions } from './types/translate.js';
