export { createHandle } from './create-handle.js';
export { handleSvelteI18n } from '../../svelte-i18n/handle.js';
