import { readFileSync } from 'node:fs';
import { loadProject } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import type { Files } from '../../../support/scratch-project.js';
import { places, scratchApp, SETUP } from './scratch-app.js';

const page = (markup: string) =>
	`<script>\n\timport { _ } from 'svelte-i18n';\n</script>\n${markup}\n`;

describe('imports', () => {
	test('every way to load the package is pointed at the drop-in', async () => {
		const files = {
			'src/a.ts': `import { _ } from "PACKAGE"\nexport * from 'PACKAGE';\nexport { t } from 'PACKAGE';\nconst lazy = await import(/* chunk */ \`PACKAGE\`);\ntype T = typeof import('PACKAGE');\n`,
			'src/b.js': `/** @type {import('PACKAGE').locale} */\nimport 'PACKAGE';\n`,
			'src/C.svelte': `\uFEFF<script module>\r\n  import {\r\n    _\r\n  } from\r\n  'PACKAGE'\r\n</script>\r\n`,
			'src/Broken.svelte': `<script>import { _ } from 'PACKAGE';</script>{#if`,
			'src/post.svx': `<script>import { _ } from 'PACKAGE';</script>\n\n\`\`\`js\nimport { _ } from 'svelte-i18n';\n\`\`\`\n`,
			'tests/a.test.ts': `vi.mock('PACKAGE');\nawait vi.importActual<object>('PACKAGE');\n`,
			'.storybook/preview.js': `import { init } from 'PACKAGE';\n`
		};
		const spelled = (name: string) =>
			Object.entries(files).map(([file, text]) => [file, text.replaceAll('PACKAGE', name)]);
		const app = scratchApp(Object.fromEntries(spelled('svelte-i18n')));
		expect(places(await app.migrate())).toEqual([]);
		expect(Object.keys(files).map((file) => [file, app.read(file)])).toEqual(
			spelled('runeglot/svelte-i18n')
		);
	});

	test('text that quotes an import, other packages and built files stay as they are', async () => {
		const load = `import { _ } from 'svelte-i18n';`;
		const app = scratchApp({
			'src/Guide.svelte': `<script>const sample = "${load}", name = 'svelte-i18n';</script><p>from 'svelte-i18n'</p>`,
			'src/other.js': `import 'svelte-i18n-lingui';`,
			'build/index.js': load,
			'node_modules/x/index.js': load,
			'admin/package.json': {},
			'admin/src/main.js': load
		});
		const { changes } = await app.migrate();
		expect(changes.map(({ file }) => file)).toEqual(['runeglot.config.ts', 'src/locales/setup.ts']);
	});

	test('a file that is not UTF-8 keeps its bytes', async () => {
		const bytes = (name: string) => Buffer.from(`// caf\xE9\nimport '${name}';`, 'latin1');
		const app = scratchApp({ 'src/old.js': bytes('svelte-i18n') });
		await app.migrate();
		expect(readFileSync(app.path('src/old.js'))).toEqual(bytes('runeglot/svelte-i18n'));
	});
});

describe('the config', () => {
	const IMPORT = `import { addMessages, init, register } from 'svelte-i18n';\n`;
	const configOf = async (setup: string, files: Files, options = {}) => {
		const app = scratchApp(
			{ 'src/lib/i18n.ts': IMPORT + setup, 'src/A.svelte': page("{$_('shop.buy')}"), ...files },
			{}
		);
		const result = await app.migrate(options);
		const { config } = await loadProject({ root: app.root });
		return {
			found: [config.sourceLocale, ...config.catalogs.map(({ path }) => path)],
			result,
			app
		};
	};
	const INIT = `init({ fallbackLocale: 'en' });`;
	const SHOP = { shop: { buy: 'Buy' } };

	test.each<[string, string, Files, string[]]>([
		[
			'imported files',
			`import en from '$lib/text/en.json'; addMessages('en', en); ${INIT}`,
			{ 'src/lib/text/en.json': SHOP },
			['en', 'src/lib/text/{locale}.json']
		],
		[
			'a template',
			`for (const l of all) register(l, () => import(\`../[text]/app.\${l}.yaml\`)); ${INIT}`,
			{ 'src/[text]/app.en.yaml': 'a: b' },
			['en', 'src/[text]/app.{locale}.yaml']
		],
		[
			'a glob',
			`for (const [l, load] of Object.entries(import.meta.glob('/text/*.json'))) register(l, load); ${INIT}`,
			{ 'text/en.json': {} },
			['en', 'text/{locale}.json']
		],
		[
			'a fetch',
			`register('en', () => fetch(base + '/lang/en.json?v=2').then((r) => r.json())); ${INIT}`,
			{ 'static/lang/en.json': {} },
			['en', 'static/lang/{locale}.json']
		],
		[
			'modules',
			`register('en', () => import('./en')); ${INIT}`,
			{ 'src/lib/en.ts': `export default { a: 'A' };` },
			['en', 'src/lib/{locale}.ts']
		],
		[
			'several files that are merged',
			`register('en', () => import('./en/cart.json')); register('en', () => import('./en/shop.json')); ${INIT}`,
			{ 'src/lib/en/cart.json': { a: 'A' }, 'src/lib/en/shop.json': SHOP },
			['en', 'src/lib/{locale}/cart.json', 'src/lib/{locale}/shop.json']
		],
		[
			'files that are put under their names',
			`import shop from './en/shop.json'; addMessages('en', { shop }); ${INIT}`,
			{ 'src/lib/en/shop.json': SHOP.shop },
			['en', 'src/lib/{locale}/{namespace}.json']
		],
		[
			'a loader from elsewhere, by the keys in use',
			`register('en', load); ${INIT}`,
			{ 'text/en.json': SHOP, 'flags/en.json': { a: 'A' } },
			['en', 'text/{locale}.json']
		],
		[
			'a fallback from another module',
			`import { FIRST } from './names'; register(FIRST, () => import('./pt_BR.json')); init({ fallbackLocale: FIRST });`,
			{ 'src/lib/names.ts': `export const FIRST = 'pt-BR';`, 'src/lib/pt_BR.json': {} },
			['pt_BR', 'src/lib/{locale}.json']
		],
		[
			'a file that names a region',
			`register('en', () => import('./en-US.json')); ${INIT}`,
			{ 'src/lib/en-US.json': {} },
			['en-US', 'src/lib/{locale}.json']
		]
	])('is worked out from %s', async (_, setup, files, expected) => {
		const { found, result } = await configOf(setup, files);
		expect([found, places(result)]).toEqual([expected, []]);
	});

	test('has the formats of init, and lets HTML pass, so that check finds no fault', async () => {
		const setup = `const formats = { number: { 'in-euro': { style: 'currency', currency: 'EUR' } } };
register('en', () => import('./en.json')); init({ fallbackLocale: 'en', formats });`;
		const { app } = await configOf(setup, {
			'src/lib/en.json': { shop: { buy: '<a href="/">{n, number, in-euro}</a>' } }
		});
		expect(app.read('runeglot.config.ts')).toBe(`import { defineConfig } from 'runeglot/config';

export default defineConfig({
	sourceLocale: 'en',
	catalogs: 'src/lib/{locale}.json',
	empty: 'fallback',
	formats: { number: { 'in-euro': { style: 'currency', currency: 'EUR' } } },
	severity: { html: 'off' }
});
`);
		expect(await (await loadProject({ root: app.root })).check()).toEqual([]);
	});

	test('says what it had to guess', async () => {
		const { result } = await configOf(
			`register('en', () => import('./en.json'));\ninit(options);`,
			{ 'src/lib/en.json': {} }
		);
		expect(places(result)).toEqual(['src/lib/i18n.ts:3 formats', 'src/lib/i18n.ts:3 catalogs']);
	});

	test('takes the catalogs and the source locale from options', async () => {
		const options = { catalogs: ['text/{locale}.json'], sourceLocale: 'de' };
		const { found } = await configOf(INIT, { 'text/de.json': {} }, options);
		expect(found).toEqual(['de', 'text/{locale}.json']);
		await expect(configOf(INIT, {}, options)).rejects.toThrow('matches no file for de');
	});

	test('is left out, with a note, when the messages come from a server', async () => {
		const app = scratchApp({ 'src/i18n.ts': `${IMPORT}register('en', load);\n${INIT}` }, {});
		const before = app.snapshot();
		await expect(app.migrate({ native: true })).rejects.toThrow('--catalogs');
		expect(app.snapshot()).toEqual(before);
		const result = await app.migrate();
		expect([places(result), result.changes]).toEqual([
			['src/i18n.ts:3 catalogs'],
			[{ file: 'src/i18n.ts', action: 'update' }]
		]);
	});

	test('is never replaced', async () => {
		const own = `export default { sourceLocale: 'de', catalogs: 'src/locales/{locale}.json' };`;
		const app = scratchApp({ 'runeglot.config.js': own });
		await expect(app.migrate({ sourceLocale: 'en' })).rejects.toMatchObject({ code: 'exists' });
		await app.migrate();
		expect([app.read('runeglot.config.js'), app.exists('runeglot.config.ts')]).toEqual([
			own,
			false
		]);
	});

	test('lets extract and check read the stores and defineMessages', async () => {
		const app = scratchApp({
			'src/locales/en.json': { list: ['x'] },
			'src/locales/de.json': { list: ['y'] },
			'src/A.svelte': `<script>
	import { _, t, format, json, defineMessages } from 'svelte-i18n';
	const all = defineMessages({ x: { id: 'defined', default: 'D' } });
</script>
{$_('one')} {$t('two', { default: 'T' })} {$format({ id: 'three' })} {$json('list')} {$_(all.x)}`
		});
		await app.migrate();
		const project = await loadProject({ root: app.root });
		expect((await project.check()).map(({ code, key }) => `${code} ${key}`).sort()).toEqual([
			'unknown-key one',
			'unknown-key three'
		]);
		await project.extract();
		await project.save();
		const en = app.json('src/locales/en.json');
		expect(Object.keys(en).sort()).toEqual(['defined', 'list', 'one', 'three', 'two']);
		expect(en).toMatchObject({ defined: 'D', two: 'T' });
	});
});

test('lists the hook, the dependencies, the scripts and the settings that need a person', async () => {
	const hook = `import { locale } from 'svelte-i18n';\nexport const handle = ({ event, resolve }) => {\n\tlocale.set('de');\n};`;
	const app = scratchApp({
		'package.json': {
			scripts: { keys: 'svelte-i18n extract' },
			dependencies: { '@sveltejs/kit': '2', widgets: '1', 'svelte-i18n': '4' }
		},
		'node_modules/widgets/package.json': { peerDependencies: { 'svelte-i18n': '4' } },
		'vite.config.ts': `export default {\n\tssr: { noExternal: ['svelte-i18n'] }\n};`,
		'src/hooks.server.ts': hook,
		'src/types.ts': `import type { Options } from 'svelte-i18n/types/runtime/types';`
	});
	const result = await app.migrate();
	expect(places(result)).toEqual([
		'package.json:3 mention',
		'package.json:7 dependent',
		'src/hooks.server.ts:3 hook',
		'src/types.ts:1 mention',
		'vite.config.ts:2 mention'
	]);
	expect([result.install, result.uninstall]).toEqual([['runeglot'], []]);

	app.write({
		'vite.config.ts': `export default { resolve: { alias: { 'svelte-i18n': 'runeglot/svelte-i18n' } } };`,
		'src/hooks.server.ts': `import { handleSvelteI18n } from 'runeglot/kit/server';\n${hook}`
	});
	expect(places(await app.migrate())).toEqual(['package.json:3 mention', 'src/types.ts:1 mention']);
	expect(app.read('vite.config.ts')).toContain(`'svelte-i18n': `);
});

test.each([false, true])(
	'a dry run writes nothing, and neither does a second run (native: %s)',
	async (native) => {
		const app = scratchApp({ 'src/A.svelte': page("{$_('a')}\n{@html $_('link')}") });
		const before = app.snapshot();
		const dry = await app.migrate({ native, dryRun: true });
		expect(app.snapshot()).toEqual(before);
		const first = await app.migrate({ native });
		expect(first.changes).toEqual(dry.changes);
		// The lines are those of the files as they are then, and a new import takes one.
		expect([dry, first].map(places)).toEqual(
			native ? [['src/A.svelte:5 html'], ['src/A.svelte:6 html']] : [[], []]
		);

		const after = app.snapshot();
		expect(await app.migrate({ native })).toEqual({ ...first, changes: [], calls: 0 });
		expect(app.snapshot()).toEqual(after);
	}
);

test('an app that does not use svelte-i18n is told so', async () => {
	await expect(scratchApp({ 'src/a.js': '' }, {}).migrate()).rejects.toThrow('imports svelte-i18n');
});

test('a broken catalog stops --native before anything is written', async () => {
	const app = scratchApp({ 'src/locales/de.json': '{\n"a": }' });
	await expect(app.migrate({ native: true })).rejects.toThrow('src/locales/de.json:2');
	expect(app.read('src/locales/setup.ts')).toBe(SETUP);
});
