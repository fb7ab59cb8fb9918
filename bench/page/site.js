// One SvelteKit app, which each library then fills in its own way.
import { paragraphs, VALUE_PROPS } from '../catalog/markup.js';
import { createSection } from '../catalog/messages.js';

export const SITE = { routes: 40, layout: 60, widgets: 10, widget: 18, widgetsAPage: 3, page: 69 };
const LINKS = 8;

const range = (length) => Array.from({ length }, (_, index) => index);
const pathOf = (route) => (route ? `/page${route}` : '/');

/** The messages of a site. Those beyond the first 3,000 all go to routes other than the first. */
export function createSite(total) {
	const layout = createSection('layout', SITE.layout);
	const widgets = range(SITE.widgets).map((n) => createSection(`widget${n}`, SITE.widget));
	const rest = total - layout.length - widgets.flat().length - SITE.page;
	const others = SITE.routes - 1;
	const sizes = [SITE.page, ...range(others).map((n) => Math.floor((rest + n) / others))];
	const pages = sizes.map((size, n) => createSection(`page${n}`, size));
	return { layout, widgets, pages, messages: [layout, ...widgets, ...pages].flat() };
}

const APP_HTML = (attributes) => `<!doctype html>
<html ${attributes}>
	<head>
		<meta charset="utf-8" />
		<link rel="icon" href="data:," />
		%sveltekit.head%
	</head>
	<body data-sveltekit-preload-data="hover">
		<div style="display: contents">%sveltekit.body%</div>
	</body>
</html>`;

/** The files of the site as one of ./libraries writes it, apart from that library's own. */
export function siteFiles({ layout, widgets, pages }, library) {
	const { markup, imports = '', plugin, href = (path) => `'${path}'` } = library;
	const component = (script, body) =>
		`<script>\n${imports}\n${script}\n${VALUE_PROPS}\n</script>\n\n${body}\n`;

	// As in a real page, part of the text waits for a dialog or an error.
	const page = (messages, route) => {
		const used = range(SITE.widgetsAPage).map((n) => `Widget${(route + n * 3) % SITE.widgets}`);
		const shown = Math.ceil((messages.length * 2) / 3);
		const script = used.map((name) => `import ${name} from '$lib/${name}.svelte';`).join('\n');
		return component(
			`${script}\nlet open = $state(false);`,
			`${paragraphs(messages.slice(0, shown), markup)}
${used.map((name) => `<${name} />`).join('\n')}
<button onclick={() => (open = true)}>…</button>
{#if open}<aside>${paragraphs(messages.slice(shown), markup)}</aside>{/if}`
		);
	};
	const links = range(LINKS).map(
		(route) => `<a href={${href(pathOf(route))}}>${paragraphs([layout[route]], markup)}</a>`
	);

	return {
		'package.json': { private: true, type: 'module', dependencies: { runeglot: '*' } },
		// A fixed version keeps the bytes the same from one build to the next.
		'svelte.config.js': "export default { kit: { version: { name: '1' } } };",
		'vite.config.js': `
import { sveltekit } from '@sveltejs/kit/vite';
${plugin?.imports ?? ''}
export default { plugins: [${plugin ? `${plugin.call}, ` : ''}sveltekit()] };`,
		'src/app.html': APP_HTML(library.html ?? 'lang="en"'),
		'src/routes/+layout.svelte': component(
			library.layout?.script ?? '',
			`${library.layout?.markup ?? ''}
<nav>${links.join('\n')}</nav>
{@render children()}
<footer>${paragraphs(layout.slice(LINKS), markup)}</footer>`
		),
		...Object.fromEntries([
			...widgets.map((messages, n) => [
				`src/lib/Widget${n}.svelte`,
				component('', paragraphs(messages, markup))
			]),
			...pages.map((messages, n) => [`src/routes${pathOf(n)}/+page.svelte`, page(messages, n)])
		])
	};
}
