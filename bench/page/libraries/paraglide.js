import { paraglideMarkup } from '../../catalog/markup.js';
import { paraglideFiles, paraglidePlugin } from '../../harness/paraglide.js';

export const paraglide = {
	name: 'Paraglide',
	path: '/de',
	plugin: paraglidePlugin({
		outdir: './src/lib/paraglide',
		strategy: ['url', 'cookie', 'baseLocale']
	}),
	html: 'lang="%lang%"',
	imports: "import { m } from '$lib/paraglide/messages.js';",
	markup: paraglideMarkup,
	href: (path) => `localizeHref('${path}')`,
	layout: { script: "import { localizeHref, setLocale } from '$lib/paraglide/runtime.js';" },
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
