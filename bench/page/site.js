// One SvelteKit app, which each library then fills in its own way.
import { paragraphs, VALUE_PROPS } from '../catalog/markup.js';
import { SVELTEKIT, viteConfig } from '../harness/project.js';
import { range } from './shapes.js';

const pathOf = (route) => (route ? `/page${route}` : '/');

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
export function siteFiles({ shape, layout, widgets, pages }, library) {
	const { markup, imports = '', plugin, href = (path) => `'${path}'` } = library;
	const component = (script, body) =>
		`<script>\n${imports}\n${script}\n${VALUE_PROPS}\n</script>\n\n${body}\n`;

	// As in a real page, part of the text waits for a dialog or an error.
	const page = (messages, route) => {
		const used = range(shape.widgetsAPage).map((n) => `Widget${(route + n * 3) % shape.widgets}`);
		const shown = Math.ceil((messages.length * 2) / 3);
		const script = used.map((name) => `import ${name} from '$lib/${name}.svelte';`).join('\n');
		return component(
			`${script}\nlet open = $state(false);`,
			`${paragraphs(messages.slice(0, shown), markup)}
${used.map((name) => `<${name} />`).join('\n')}
<button id="more" onclick={() => (open = true)}>…</button>
{#if open}<aside>${paragraphs(messages.slice(shown), markup)}</aside>{/if}`
		);
	};
	const links = range(shape.links).map(
		(route) => `<a href={${href(pathOf(route))}}>${paragraphs([layout[route]], markup)}</a>`
	);

	return {
		'package.json': { private: true, type: 'module', dependencies: { runeglot: '*' } },
		// A fixed version keeps the bytes the same from one build to the next.
		'svelte.config.js': "export default { kit: { version: { name: '1' } } };",
		'vite.config.js': viteConfig([plugin, SVELTEKIT], library.vite),
		'src/app.html': APP_HTML(library.html ?? 'lang="en"'),
		'src/routes/+layout.svelte': component(
			library.layout?.script ?? '',
			`${library.layout?.markup ?? ''}
<nav>${links.join('\n')}</nav>
<button id="english" onclick={() => ${library.toEnglish}}>en</button>
{@render children()}
<footer>${paragraphs(layout.slice(shape.links), markup)}</footer>`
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
