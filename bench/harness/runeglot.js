import { packageFile, runNode } from './project.js';

/** The script of the `runeglot` command, as installed for the project in a folder. */
export const binOf = (folder) => packageFile(folder, 'runeglot', 'dist/tools/cli/bin.js');

/** Sets up the app in a folder as a new user would, so that what is measured is what they get. */
export const runInit = (folder) => runNode(folder, [binOf(folder), 'init']);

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
