import { join } from 'node:path';
import { intlayerMarkup } from '../../catalog/markup.js';
import { wordingOf } from '../../catalog/messages.js';
import { pathOf, widgetsOf } from '../shapes.js';

/** The code of a message in one locale. */
function contentOf(message, locale) {
	const { before, after, word, branches } = wordingOf(message, locale);
	const text = (middle) => JSON.stringify(before + middle + after);
	const form = ([, noun]) => `insert(${text(`{{count}} ${noun}`)})`;
	return {
		plain: () => text(''),
		one: () => `insert(${text('{{name}}')})`,
		two: () => `insert(${text(`{{name}} ${word} {{place}}`)})`,
		// The core's `getDictionary` does not resolve `plural()`. The visited languages have two forms.
		plural: () => `enu({ 1: ${form(branches[0])}, fallback: ${form(branches.at(-1))} })`,
		tag: () => text(`<b>${word}</b>`)
	}[message.kind]();
}

function declaration(messages, locales) {
	const translations = (message) =>
		locales.map((locale) => `${locale}: ${contentOf(message, locale)}`);
	return `
import { enu, insert, t } from 'intlayer';

export default {
	key: '${messages[0].section}',
	content: {
${messages.map((message) => `${message.name}: t({ ${translations(message)} })`).join(',\n')}
	}
};`;
}

/** A `load` that gives the content of some dictionaries, by their keys. */
const load = (keys) => `
import { loadContent } from '$lib/i18n.js';
${keys.map((key) => `import ${key} from '/.intlayer/dynamic_dictionary/${key}.mjs';`).join('\n')}

export const load = ({ url }) => loadContent(url, { ${keys} });`;

const I18N = `
import { getDictionary, getLocaleFromPath } from 'intlayer';

export async function loadContent(url, dictionaries) {
	const locale = getLocaleFromPath(url.pathname);
	const load = async ([key, loaders]) => [key, getDictionary(await loaders[locale](), locale)];
	return Object.fromEntries(await Promise.all(Object.entries(dictionaries).map(load)));
}`;

export const intlayer = {
	name: 'Intlayer (core)',
	about:
		"lacks `svelte-intlayer`, which could not be installed where this was measured, so a real app weighs more than this. It has Intlayer's Vite plugin and URL functions, with `importMode: 'dynamic'`, `minify` and `purge`, as its guide to bundle size advises. A `load` fetches the dictionary of each component on the page. Plurals are enumerations, which do not format the number.",
	packages: ['intlayer', 'vite-intlayer'],
	path: '/de',
	plugin: { imports: "import { intlayer } from 'vite-intlayer';", call: 'intlayer()' },
	lang: '%lang%',
	imports: "import { page } from '$app/state';",
	script: (section) => `const content = $derived(page.data.${section});`,
	markup: intlayerMarkup,
	href: (path) => `getLocalizedUrl('${path}', locale)`,
	layoutScript: `
import { goto } from '$app/navigation';
import { getLocaleFromPath, getLocalizedUrl } from 'intlayer';
const locale = $derived(getLocaleFromPath(page.url.pathname));`,
	toEnglish: "goto(getLocalizedUrl(page.url.pathname, 'en'))",
	files({ shape, layout, widgets, pages, locales }) {
		const declarations = [layout, ...widgets, ...pages]
			.filter((messages) => messages.length)
			.map((messages) => [
				`src/content/${messages[0].section}.content.js`,
				declaration(messages, locales)
			]);
		const loads = pages.map(([{ section }], route) => [
			join('src/routes', pathOf(route), '+page.js'),
			load([section, ...widgetsOf(shape, route).map((n) => `widget${n}`)])
		]);
		return {
			...Object.fromEntries([...declarations, ...loads]),
			...(layout.length && { 'src/routes/+layout.js': load(['layout']) }),
			'intlayer.config.js': `export default ${JSON.stringify({
				internationalization: { locales, defaultLocale: 'en' },
				dictionary: { importMode: 'dynamic' },
				build: { minify: true, purge: true },
				editor: { enabled: false },
				log: { mode: 'disabled' }
			})};`,
			'src/lib/i18n.js': I18N,
			'src/hooks.js': `
import { getPathWithoutLocale } from 'intlayer';
export const reroute = ({ url }) => getPathWithoutLocale(url.pathname);`,
			'src/hooks.server.js': `
import { getLocaleFromPath } from 'intlayer';
export const handle = ({ event, resolve }) =>
	resolve(event, {
		transformPageChunk: ({ html }) => html.replace('%lang%', getLocaleFromPath(event.url.pathname))
	});`
		};
	}
};
