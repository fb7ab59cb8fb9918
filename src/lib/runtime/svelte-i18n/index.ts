export {
	getLocaleFromHash,
	getLocaleFromHostname,
	getLocaleFromNavigator,
	getLocaleFromPathname,
	getLocaleFromQueryString
} from './detect.js';
export { addMessages, dictionary, locales } from './dictionary.js';
export { init } from './init.js';
export {
	date,
	getDateFormatter,
	getNumberFormatter,
	getTimeFormatter,
	number,
	time
} from './intl.js';
export { register } from './loaders.js';
export { isLoading, locale, waitLocale } from './locale.js';
export { getMessageFormatter } from './message-formatter.js';
export { defineMessages } from './define-messages.js';
export { format, format as _, format as t, json } from './messages.js';
export { i18n } from './native.js';
export { unwrapFunctionStore } from './unwrap.js';
