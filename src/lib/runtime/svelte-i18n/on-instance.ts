/** `runeglot/stores`: what of svelte-i18n an app with an instance of its own may still need. */
export {
	getLocaleFromHash,
	getLocaleFromHostname,
	getLocaleFromNavigator,
	getLocaleFromPathname,
	getLocaleFromQueryString
} from './detect.js';
export { defineMessages } from './define-messages.js';
export { createStores, type Stores } from './stores.js';
export { unwrapFunctionStore } from './unwrap.js';
