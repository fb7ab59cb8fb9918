import { mkdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { keyReport, sizeReport } from '../../../src/lib/tools/vite/report.js';
import type { Files } from '../../support/scratch-project.js';
import { appOf, page, prepare, script } from './routes.js';

const catalog = (...keys: string[]) => ({
	'locales/en.json': Object.fromEntries(keys.map((key) => [key, key.toUpperCase()]))
});

/** The keys of each route, with those of every route under `*`. */
async function keysByRoute(files: Files | ReturnType<typeof appOf>) {
	const { split } = await prepare('load' in files ? (files as never) : appOf(files));
	const all = Object.entries({ '*': split!.server.base, ...split!.server.routes });
	return Object.fromEntries(all.map(([id, { keys }]) => [id, keys.toSorted().join(' ')]));
}

describe("SvelteKit's options", () => {
	test('come from svelte.config.js where its plugin does not tell them', async () => {
		const keys = await keysByRoute({
			...catalog('a'),
			'package.json': { type: 'module' },
			'svelte.config.js': "export default { kit: { files: { routes: 'src/pages' } } };",
			'src/pages/a/+page.svelte': page("t('a')")
		});
		expect(keys).toEqual({ '*': '', '/a': 'a' });
	});

	test.each([
		[{ 'src/hooks.ts': '' }, /not split by route.*Call createRouting/],
		[
			{ 'svelte.config.js': "export default { kit: { output: { bundleStrategy: 'single' } } };" },
			/not split by route.*bundleStrategy is 'single'/
		]
	])('a build that cannot split says why', async (files, reason) => {
		const app = appOf({ ...catalog(), 'package.json': { type: 'module' }, ...files });
		const { split, warnings } = await prepare(app);
		expect([split, warnings]).toEqual([undefined, [expect.stringMatching(reason)]]);
	});
});

describe('a barrel', () => {
	const COMPONENTS = {
		...catalog('a', 'b', 'c'),
		'src/lib/A.svelte': page("t('a')"),
		'src/lib/B.svelte': page("t('b')"),
		'src/lib/c.ts': script("export const c = () => t('c');")
	};
	const A = "export { default as A } from './A.svelte';";
	const B = "export { default as B } from './B.svelte';";
	const BOTH = "import A from './A.svelte'; import B from './B.svelte';";

	test.each([
		['{ A }', A + B, 'a'],
		['{ A as X, B }', A + B, 'a b'],
		['{ A, type B }', A + B, 'a'],
		['{ A }', `${BOTH} export { A, B };`, 'a'],
		['X', `${BOTH} export { B }; export default A;`, 'a'],
		['{ A }', `${BOTH} export { A, B }; export const all = { B };`, 'a b'],
		['{ A }', "export * from './inner'; export * from './c';", 'a'],
		['{ c }', "export * from './inner'; export * from './c'; export * from './index';", 'c'],
		['{ inner }', "export * as inner from './inner'; export * from './c';", 'a b'],
		['{ A }', `${A} import './c';`, 'a c'],
		['* as ui', A + B, 'b', '<ui.B />'],
		['* as ui', A + B, 'a b', '{ui[name]}']
	])('gives `import %s` of `%s` the messages %s', async (clause, barrel, keys, markup = '') => {
		const found = await keysByRoute({
			...COMPONENTS,
			'src/lib/inner.ts': A + B,
			'src/lib/index.ts': barrel,
			'src/routes/+layout.svelte': `<script lang="ts">import ${clause} from '$lib';</script>${markup}`
		});
		expect(found).toEqual({ '*': keys });
	});

	test('the report says why a route has a message', async () => {
		const app = appOf({
			...COMPONENTS,
			'src/lib/index.ts': A + B,
			'src/routes/x/+page.svelte': page("import { A } from '$lib'; const f = (key) => t(key);")
		});
		const build = await prepare(app);
		const chain = 'src/routes/x/+page.svelte → src/lib/index.ts → src/lib/A.svelte';
		expect(sizeReport(build, app.root)).toContain(`1 from ${chain}`);
		expect(sizeReport(build, app.root)).toContain('src/routes/x/+page.svelte:1  t(key)');
		expect(keyReport(build, app.root, 'a')).toContain(`/x  ${chain}`);
		expect(keyReport(build, app.root, 'b')).toContain('No route has "b"');
	});
});

describe('other packages', () => {
	const packages = (folder: string) => ({
		...catalog('a', 'b'),
		'src/lib/i18n.ts': '',
		'src/hooks.ts': "export { reroute } from '@acme/i18n';",
		'src/routes/x/+page.svelte': "<script>import { A } from '@acme/ui';</script>",
		[`${folder}/i18n/package.json`]: { exports: './index.js', dependencies: { runeglot: '*' } },
		[`${folder}/i18n/index.js`]: `import { makeI18n } from 'runeglot/compiled';
			import { createRouting } from 'runeglot/kit';
			import { translations } from 'virtual:runeglot';
			const i18n = makeI18n(translations, 'en');
			export const { t } = i18n, { reroute } = createRouting(i18n);`,
		[`${folder}/ui/package.json`]: {
			exports: { '.': { types: './x.d.ts', svelte: './src/index.js' } },
			peerDependencies: { '@acme/i18n': '*' }
		},
		[`${folder}/ui/src/index.js`]:
			"export { default as A } from './A.svelte'; export { default as B } from './B.svelte';",
		[`${folder}/ui/src/A.svelte`]: "<script>import { t } from '@acme/i18n';</script>{t('a')}",
		[`${folder}/ui/src/B.svelte`]: "<script>import { t } from '@acme/i18n';</script>{t('b')}"
	});

	test('of a workspace are followed, and the build says what `sources` lacks', async () => {
		const app = appOf(packages('packages'));
		mkdirSync(app.path('node_modules'));
		symlinkSync(app.path('packages'), app.path('node_modules/@acme'), 'junction');
		expect(await keysByRoute(app)).toEqual({ '*': '', '/x': 'a' });
		expect((await prepare(app)).warnings).toEqual([
			expect.stringContaining("Add 'packages/ui/src/**' to `sources`")
		]);

		const sources = ['src/**', 'packages/ui/src/**'];
		expect((await prepare(app, { sources })).warnings).toEqual([]);
	});

	test('that are installed are followed if they depend on the one with the instance', async () => {
		expect(await keysByRoute(packages('node_modules/@acme'))).toEqual({ '*': '', '/x': 'a' });
	});
});
