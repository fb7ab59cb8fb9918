import { paraglideMarkup } from '../../catalog/markup.js';
import { paraglideFiles, paraglidePlugin } from '../../harness/paraglide.js';

const OPTIONS = { outdir: './src/lib/paraglide', strategy: ['url', 'cookie', 'baseLocale'] };

export const paraglide = {
	name: 'Paraglide',
	about: 'has its Vite plugin, its middleware, localized URLs and its ICU plugin.',
	packages: ['@inlang/paraglide-js'],
	path: '/de',
	plugin: paraglidePlugin(OPTIONS),
	lang: '%lang%',
	imports: "import { m } from '$lib/paraglide/messages.js';",
	markup: paraglideMarkup,
	href: (path) => `localizeHref('${path}')`,
	layoutScript: "import { localizeHref, setLocale } from '$lib/paraglide/runtime.js';",
	toEnglish: "setLocale('en')",
	files: (site) => ({
		...paraglideFiles(site),
		'src/hooks.js': `
import { deLocalizeUrl } from '$lib/paraglide/runtime.js';
export const reroute = ({ url }) => deLocalizeUrl(url).pathname;`,
		'src/hooks.server.js': `
import { paraglideMiddleware } from '$lib/paraglide/server.js';
export const handle = ({ event, resolve }) =>
	paraglideMiddleware(event.request, ({ request, locale }) => {
		event.request = request;
		return resolve(event, { transformPageChunk: ({ html }) => html.replace('%lang%', locale) });
	});`
	})
};

/** Paraglide's compiler knows this expression by its spelling, comment included. */
const STATIC_LOCALE = '/** @type {any} */ (globalThis).__PARAGLIDE_STATIC_LOCALE__';

export const paraglideStatic = {
	...paraglide,
	name: 'Paraglide (experimentalStaticLocale)',
	about:
		'is the same with only German left in the build, to show what a build per locale sends on SvelteKit. A host would pick among such builds. The option is given the internal expression that the per-locale build gives it, because with the documented `"de"` every locale stays in.',
	hasOneLanguage: true,
	plugin: paraglidePlugin({ ...OPTIONS, experimentalStaticLocale: STATIC_LOCALE }),
	define: { 'globalThis.__PARAGLIDE_STATIC_LOCALE__': '"de"' }
};

export const paraglidePerLocale = {
	name: 'Paraglide (experimentalPerLocaleBuild)',
	about:
		'makes those builds in one run. It needs plain Vite: it stops a SvelteKit 2 build with an error, and SvelteKit 3 serves none of its output. It has `outputStructure: "message-modules"`, without which every route gets all messages. Only English and German are built, as neither holds anything of another locale.',
	isPlainVite: true,
	hasOneLanguage: true,
	path: '/',
	output: 'dist/__paraglide/de-6465',
	plugin: paraglidePlugin({
		...OPTIONS,
		strategy: ['cookie', 'baseLocale'],
		outputStructure: 'message-modules',
		experimentalPerLocaleBuild: true
	}),
	imports: paraglide.imports,
	markup: paraglideMarkup,
	layoutScript: "import { setLocale } from '$lib/paraglide/runtime.js';",
	toEnglish: paraglide.toEnglish,
	files: (site) => paraglideFiles({ ...site, locales: ['en', 'de'] })
};
