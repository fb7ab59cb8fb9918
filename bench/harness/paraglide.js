import { join, relative } from 'node:path';
import { flatCatalog } from '../catalog/messages.js';

/**
 * The files of a Paraglide project in `folder`. Its ICU plugin comes from the node_modules of
 * `project` and not from a CDN, so a build makes no request.
 */
export function paraglideFiles({ project, folder, messages, locales }) {
	const plugin = join(project, 'node_modules/@inlang/plugin-icu1/dist/index.js');
	const catalogs = locales.map((locale) => [
		`messages/${locale}.json`,
		flatCatalog(messages, locale)
	]);
	return {
		...Object.fromEntries(catalogs),
		'project.inlang/settings.json': {
			baseLocale: locales[0],
			locales,
			telemetry: 'off',
			modules: [`./${relative(folder, plugin)}`],
			'plugin.inlang.icu-messageformat-1': { pathPattern: './messages/{locale}.json' }
		}
	};
}

export const paraglidePlugin = (options) => ({
	imports: "import { paraglideVitePlugin } from '@inlang/paraglide-js';",
	call: `paraglideVitePlugin(${JSON.stringify({ project: './project.inlang', ...options })})`
});
