// One app, which each library then fills in its own way: with SvelteKit, or on plain Vite.
import { paragraphs, VALUE_PROPS } from '../catalog/markup.js';
import { MANIFEST, pageFiles, SVELTEKIT, viteConfig } from '../harness/project.js';
import { pathOf, widgetsOf } from './shapes.js';

/** A component that shows `messages`. */
export const component = ({ imports = '', script }, messages, own, body) => `<script>
${imports}
${script?.(messages[0].section) ?? ''}
${own}
${VALUE_PROPS}
</script>

${body}
`;

/** The layout, the shared components and the pages, as one of ./libraries writes them. */
function components({ shape, layout, widgets, pages }, library) {
	const { markup, href = (path) => `'${path}'` } = library;

	// As in a real page, part of the text waits for a dialog or an error.
	const page = (messages, route) => {
		const used = widgetsOf(shape, route).map((n) => `Widget${n}`);
		const shown = Math.ceil((messages.length * 2) / 3);
		const imports = used.map((name) => `import ${name} from '$lib/${name}.svelte';`).join('\n');
		return component(
			library,
			messages,
			`${imports}\nlet open = $state(false);`,
			`${paragraphs(messages.slice(0, shown), markup)}
${used.map((name) => `<${name} />`).join('\n')}
<button id="more" onclick={() => (open = true)}>…</button>
{#if open}<aside>${paragraphs(messages.slice(shown), markup)}</aside>{/if}`
		);
	};
	const links = layout
		.slice(0, shape.links)
		.map(
			(message, route) => `<a href={${href(pathOf(route))}}>${paragraphs([message], markup)}</a>`
		);

	return Object.fromEntries([
		[
			'src/routes/+layout.svelte',
			component(
				library,
				layout,
				library.layoutScript ?? '',
				`<nav>${links.join('\n')}</nav>
<button id="english" onclick={() => ${library.toEnglish}}>⇄</button>
{@render children()}
<footer>${paragraphs(layout.slice(shape.links), markup)}</footer>`
			)
		],
		...widgets.map((messages, n) => [
			`src/lib/Widget${n}.svelte`,
			component(library, messages, '', paragraphs(messages, markup))
		]),
		...pages.map((messages, n) => [`src/routes${pathOf(n)}/+page.svelte`, page(messages, n)])
	]);
}

export const appHtml = ({ lang = 'en' }) => `<!doctype html>
<html lang="${lang}">
	<head>
		<meta charset="utf-8" />
		<link rel="icon" href="data:," />
		%sveltekit.head%
	</head>
	<body data-sveltekit-preload-data="hover">
		<div style="display: contents">%sveltekit.body%</div>
	</body>
</html>`;

const kitFiles = (library, build) => ({
	'package.json': MANIFEST,
	// A fixed version keeps the bytes the same from one build to the next.
	'svelte.config.js': "export default { kit: { version: { name: '1' } } };",
	'vite.config.js': viteConfig([library.plugin, SVELTEKIT], {
		build,
		define: library.define ?? {}
	}),
	'src/app.html': appHtml(library)
});

const viteFiles = ({ plugin }, build) => ({
	...pageFiles({ plugin, build, alias: { $lib: '/src/lib' } }),
	'src/main.js': `import { mount } from 'svelte';
import App from './App.svelte';

const pages = import.meta.glob('./routes/**/+page.svelte', { import: 'default' });
const Page = await pages[\`./routes\${location.pathname.replace(/\\/$/, '')}/+page.svelte\`]();
mount(App, { target: document.body, props: { Page } });
`,
	'src/App.svelte': `<script>
import Layout from './routes/+layout.svelte';
const { Page } = $props();
</script>

<Layout><Page /></Layout>
`
});

/**
 * The files of the site, apart from the library's own.
 * @param {object} build Vite's option of that name.
 */
export const siteFiles = (site, library, build) => ({
	...(library.isPlainVite ? viteFiles : kitFiles)(library, build),
	...components(site, library)
});
