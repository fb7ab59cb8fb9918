import { join } from 'node:path';
import { writtenMarkup } from '../../catalog/markup.js';
import { wordingOf } from '../../catalog/messages.js';
import { runNode } from '../../harness/project.js';
import { pathOf } from '../shapes.js';

/** Up to this many messages are "relatively few", for which its guide advises one catalog. */
const FEW = 500;

/** A message as wuchale's catalogs have it: one text, or one for each plural form. */
function formsOf(message, locale) {
	const { before, after, word, branches } = wordingOf(message, locale);
	const middles = {
		plain: () => [''],
		one: () => ['{0}'],
		two: () => [`{0} ${word} {1}`],
		// The visited languages have two forms.
		plural: () => [branches[0], branches.at(-1)].map(([, text]) => `# ${text}`),
		tag: () => [`<0>${word}</0>`]
	}[message.kind]();
	return middles.map((middle) => before + middle + after);
}

function poEntry(message, locale) {
	const [id, pluralId] = formsOf(message, 'en');
	const forms = formsOf(message, locale);
	if (!pluralId) return `msgid "${id}"\nmsgstr "${forms[0]}"`;
	const texts = forms.map((form, index) => `msgstr[${index}] "${form}"`);
	return [`msgid "${id}"`, `msgid_plural "${pluralId}"`, ...texts].join('\n');
}

const PO_HEADER = 'msgid ""\nmsgstr ""\n"Plural-Forms: nplurals=2; plural=n == 1 ? 0 : 1;\\n"';

const poFile = (messages, locale) =>
	`${[PO_HEADER, ...new Set(messages.map((message) => poEntry(message, locale)))].join('\n\n')}\n`;

/** Each adapter has its own catalogs, which the `load` in its `module` fetches. */
function adaptersOf({ layout, widgets, pages, messages }) {
	const main = { key: 'main', module: 'src/routes/+layout.js' };
	if (messages.length <= FEW) return [{ ...main, files: ['src/**/*.svelte'], messages }];
	const shared = ['src/routes/+layout.svelte', 'src/lib/*.svelte'];
	return [
		{ ...main, files: shared, messages: [layout, ...widgets].flat() },
		...pages.map((own, route) => {
			const page = join('src/routes', pathOf(route), '+page');
			return {
				key: `page${route}`,
				module: `${page}.js`,
				files: [`${page}.svelte`],
				messages: own
			};
		})
	];
}

const config = (adapters, locales) => `
import { adapter as svelte } from '@wuchale/svelte';
import { defineConfig, pofile } from 'wuchale';

export default defineConfig({
	locales: ${JSON.stringify(locales)},
	ai: null,
	adapters: {
${adapters.map(({ key, files }) => `${key}: svelte({ loader: 'sveltekit', files: ${JSON.stringify(files)}, storage: pofile({ dir: 'src/locales/${key}' }) })`).join(',\n')}
	}
});`;

const load = ({ key }) => `
import { browser } from '$app/environment';
import { loadLocale } from 'wuchale/load-utils';
import { localeOf } from '$lib/i18n.js';
import '/src/locales/${key}.loader.svelte.js';

export async function load({ url }) {
	if (browser) await loadLocale(localeOf(url));
}`;

const handle = (adapters) => `
import { loadLocales, runWithLocale } from 'wuchale/load-utils/server';
import { localeOf } from '$lib/i18n.js';
import { locales } from './locales/data.js';
${adapters.map(({ key }) => `import * as ${key} from './locales/${key}.loader.server.svelte.js';`).join('\n')}

for (const { key, loadIDs, loadCatalog } of [${adapters.map(({ key }) => key)}]) {
	await loadLocales(key, loadIDs, loadCatalog, locales);
}

export function handle({ event, resolve }) {
	const locale = localeOf(event.url);
	return runWithLocale(locale, () =>
		resolve(event, { transformPageChunk: ({ html }) => html.replace('%lang%', locale) })
	);
}`;

const I18N = `
import { deLocalizeDefault } from 'wuchale/url';
import { locales } from '../locales/data.js';

export const pathOf = (url) => deLocalizeDefault(url.pathname, locales)[0];
export const localeOf = (url) => deLocalizeDefault(url.pathname, locales)[1] ?? 'en';

export function plural(count, forms, rule = (n) => (n === 1 ? 0 : 1)) {
	return forms[rule(count)].replace('#', count);
}`;

export const wuchale = {
	name: 'wuchale',
	about:
		'has the English in the markup and PO catalogs: one a locale in the small app, and in the large app one for what is shared and one for each route, as its guide to loading advises. URLs are localized with its two prefix functions, which weigh less than its `url` option. Plurals use the function that its guide has an app write, which does not format the number.',
	packages: ['wuchale', '@wuchale/svelte'],
	path: '/de',
	plugin: { imports: "import { wuchale } from 'wuchale/vite';", call: 'wuchale()' },
	lang: '%lang%',
	imports: "import { plural } from '$lib/i18n.js';",
	markup: (message) =>
		message.kind === 'plural'
			? `{plural(count, ${JSON.stringify(formsOf(message, 'en'))})}`
			: writtenMarkup(message, 'en'),
	href: (path) => `localizeDefault('${path}', localeOf(page.url))`,
	layoutScript: `
import { goto } from '$app/navigation';
import { page } from '$app/state';
import { localizeDefault } from 'wuchale/url';
import { localeOf, pathOf } from '$lib/i18n.js';`,
	toEnglish: "goto(localizeDefault(pathOf(page.url), 'en'))",
	files(site) {
		const adapters = adaptersOf(site);
		const own = adapters.flatMap((adapter) => [
			[adapter.module, load(adapter)],
			...site.locales.map((locale) => [
				`src/locales/${adapter.key}/${locale}.po`,
				poFile(adapter.messages, locale)
			])
		]);
		return {
			...Object.fromEntries(own),
			'wuchale.config.js': config(adapters, site.locales),
			'src/lib/i18n.js': I18N,
			'src/hooks.js': `
import { pathOf } from '$lib/i18n.js';
export const reroute = ({ url }) => pathOf(url);`,
			'src/hooks.server.js': handle(adapters)
		};
	},
	// Extraction ties each entry of a catalog to the files that use it.
	prepare: (folder, { project }) => runNode(folder, [join(project, 'node_modules/.bin/wuchale')])
};
