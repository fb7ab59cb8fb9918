// One page of 200 messages, as three SvelteKit apps that answer with the same text.
import { LOCALES } from '../catalog/locales.js';
import { paragraphs, VALUE_PROPS } from '../catalog/markup.js';
import { createSection } from '../catalog/messages.js';
import { SVELTEKIT, viteConfig, writeFiles } from '../harness/project.js';
import { runeglot } from '../page/libraries/runeglot.js';
import { written } from '../page/libraries/written.js';

export const MESSAGES = createSection('page', 200);
export const SITE_LOCALES = LOCALES.slice(0, 6);
export const ORIGIN = 'https://example.com';

const link = (attributes, path) => `<link ${attributes} href="${ORIGIN}${path}" />`;
const WRITTEN_LINKS = [
	link('rel="canonical"', '/de'),
	...[...SITE_LOCALES, 'x-default'].map((tag) =>
		link(`rel="alternate" hreflang="${tag}"`, /^(en|x-default)$/.test(tag) ? '/' : `/${tag}`)
	)
];

const loaders = SITE_LOCALES.map((name) => `${name}: () => import('../locales/${name}.json')`);
const UNCOMPILED = `
import { makeI18n } from 'runeglot';
import { createRouting } from 'runeglot/kit';

export const i18n = makeI18n({ ${loaders} }, 'en');
export const { t, setLocale } = i18n;
export const routing = createRouting(i18n, { links: 'auto' });`;

export const APPS = {
	written: {
		...written,
		folder: '/de',
		layout: { script: '', markup: `<svelte:head>${WRITTEN_LINKS.join('')}</svelte:head>` }
	},
	uncompiled: {
		...runeglot,
		async prepare(folder) {
			await runeglot.prepare(folder);
			writeFiles(folder, {
				'src/lib/i18n.js': UNCOMPILED,
				'vite.config.js': viteConfig([SVELTEKIT])
			});
		}
	},
	compiled: { ...runeglot, name: 'runeglot with the Vite plugin' }
};

export const filesOf = ({ plugin, layout, imports = '', markup, folder = '', files }) => ({
	'svelte.config.js': `
import adapter from '@sveltejs/adapter-node';
export default { kit: { adapter: adapter({ precompress: false }) } };`,
	'package.json': { private: true, type: 'module', dependencies: { runeglot: '*' } },
	'vite.config.js': viteConfig([plugin, SVELTEKIT]),
	'src/app.html': `<!doctype html>
<html lang="de">
	<head><meta charset="utf-8" />%sveltekit.head%</head>
	<body><div>%sveltekit.body%</div></body>
</html>`,
	'src/routes/+layout.svelte': `<script>
${layout.script}
const { children } = $props();
</script>
${layout.markup ?? ''}
{@render children()}`,
	[`src/routes${folder}/+page.svelte`]: `<script>
${imports}
${VALUE_PROPS}
</script>
${paragraphs(MESSAGES, markup)}`,
	'serve.js': `
import { createServer } from 'node:http';
import { handler } from './build/handler.js';

const server = createServer(handler).listen(0, '127.0.0.1', () => process.send(server.address().port));
server.keepAliveTimeout = 0;
process.on('message', () => process.send(process.cpuUsage()));
process.on('disconnect', () => process.exit());`,
	...files({ messages: MESSAGES, locales: SITE_LOCALES })
});
