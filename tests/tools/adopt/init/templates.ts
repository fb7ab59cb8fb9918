/** Apps in the shape that `sv create` and `create vite` give them, without their decoration. */

const viteConfig = `import adapter from '@sveltejs/adapter-node';
import { sveltekit } from '@sveltejs/kit/vite';
import { defineConfig } from 'vite';

export default defineConfig({
	plugins: [
		sveltekit({
			compilerOptions: { runes: true },
			adapter: adapter()
		})
	]
});
`;

const layout = (lib: string) => `<script lang="ts">
	import icon from '${lib}/icon.svg';

	let { children } = $props();
</script>

<svelte:head>
	<link rel="icon" href={icon} />
</svelte:head>

{@render children()}
`;

const kit = {
	'vite.config.ts': viteConfig,
	'src/app.html':
		'<!doctype html>\n<html lang="en">\n<head>%sveltekit.head%</head>\n<body><div>%sveltekit.body%</div></body>\n</html>\n',
	'src/lib/icon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>\n',
	'src/routes/+page.svelte': '<h1>Welcome</h1>\n'
};

const manifest = (devDependencies: object, more = {}) =>
	JSON.stringify({
		type: 'module',
		devDependencies: { runeglot: '*', svelte: '^5.56.1', ...devDependencies },
		...more
	});

export const KIT_2 = {
	...kit,
	'package.json': manifest({ '@sveltejs/kit': '^2.63.0' }),
	'tsconfig.json': JSON.stringify({
		extends: './.svelte-kit/tsconfig.json',
		compilerOptions: { strict: true, skipLibCheck: true, moduleResolution: 'bundler' }
	}),
	'src/routes/+layout.svelte': layout('$lib')
};

export const KIT_3 = {
	...kit,
	'package.json': manifest(
		{ '@sveltejs/kit': '^3.0.0' },
		{ imports: { '#lib': './src/lib/index.js', '#lib/*': './src/lib/*' } }
	),
	'tsconfig.json': JSON.stringify({ extends: '$app/tsconfig', include: ['src'] }),
	'src/routes/+layout.svelte': layout('#lib')
};

/** In JavaScript, with two spaces and no semicolons. */
export const VITE = {
	'package.json': manifest({}),
	'index.html':
		'<!doctype html>\n<html lang="en">\n<div id="app"></div>\n<script type="module" src="/src/main.js"></script>\n</html>\n',
	'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [svelte()],
})
`,
	'src/App.svelte': '<h1>Welcome</h1>\n',
	'src/main.js': `import { mount } from 'svelte'
import App from './App.svelte'

const app = mount(App, {
  target: document.getElementById('app'),
})

export default app
`
};
