// One page of 200 messages, as SvelteKit apps that all answer with the same text.
import { LOCALES } from '../catalog/locales.js';
import { paragraphs } from '../catalog/markup.js';
import { createSection } from '../catalog/messages.js';
import { MANIFEST, SVELTEKIT, viteConfig, writeFiles } from '../harness/project.js';
import { PEERS } from '../page/comparison.js';
import { runeglot } from '../page/libraries/runeglot.js';
import { written } from '../page/libraries/written.js';
import { appHtml, component } from '../page/site.js';

const messages = createSection('page', 200);

export const SITE = {
	shape: { widgets: 0, widgetsAPage: 0 },
	layout: [],
	widgets: [],
	pages: [messages],
	messages,
	locales: LOCALES.slice(0, 6)
};
export const ORIGIN = 'https://example.com';

const link = (attributes, path) => `<link ${attributes} href="${ORIGIN}${path}" />`;
const WRITTEN_LINKS = [
	link('rel="canonical"', '/de'),
	...[...SITE.locales, 'x-default'].map((tag) =>
		link(`rel="alternate" hreflang="${tag}"`, /^(en|x-default)$/.test(tag) ? '/' : `/${tag}`)
	)
];

const loaders = SITE.locales.map((name) => `${name}: () => import('../locales/${name}.json')`);
const UNCOMPILED = {
	'vite.config.js': viteConfig([SVELTEKIT]),
	'src/lib/i18n.js': `
import { makeI18n } from 'runeglot';
import { createRouting } from 'runeglot/kit';

export const i18n = makeI18n({ ${loaders} }, 'en');
export const { t } = i18n;
export const routing = createRouting(i18n, { links: 'auto' });`
};

export const OURS = {
	uncompiled: {
		...runeglot,
		async prepare(folder) {
			await runeglot.prepare(folder);
			writeFiles(folder, UNCOMPILED);
		}
	},
	compiled: { ...runeglot, name: 'runeglot with the Vite plugin' }
};

export const APPS = { written, ...OURS, ...PEERS };

const SERVE = `
import { createServer } from 'node:http';
import { handler } from './build/handler.js';

const server = createServer(handler).listen(0, '127.0.0.1', () => process.send(server.address().port));
server.keepAliveTimeout = 0;
process.on('message', () => process.send(process.cpuUsage()));
process.on('disconnect', () => process.exit());`;

export function filesOf(library, site) {
	const makesLinks = Object.values(OURS).includes(library);
	// Without localized URLs, the German page needs a route of its own.
	const route = library.path === '/' ? '/de' : '';
	return {
		'package.json': MANIFEST,
		'svelte.config.js': `
import adapter from '@sveltejs/adapter-node';
export default { kit: { adapter: adapter({ precompress: false }) } };`,
		'vite.config.js': viteConfig([library.plugin, SVELTEKIT]),
		'src/app.html': appHtml(library),
		'src/routes/+layout.svelte': `<script>
const { children } = $props();
</script>
${makesLinks ? '' : `<svelte:head>${WRITTEN_LINKS.join('')}</svelte:head>`}
{@render children()}`,
		[`src/routes${route}/+page.svelte`]: component(
			library,
			messages,
			'',
			paragraphs(messages, library.markup)
		),
		'serve.js': SERVE,
		...library.files(site)
	};
}
