export const runeglotPlugin = {
	imports: "import { runeglot } from 'runeglot/vite';",
	call: 'runeglot()'
};

export const runeglotConfig = {
	'runeglot.config.js': `
import { defineConfig } from 'runeglot/config';
export default defineConfig({ sourceLocale: 'en', catalogs: 'src/locales/{locale}.json' });`
};

/** The import of svelte-i18n, aliased to the drop-in as an app that moves would do it. */
export const dropInAlias = { 'svelte-i18n': 'runeglot/svelte-i18n' };
