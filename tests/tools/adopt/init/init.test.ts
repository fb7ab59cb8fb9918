import { describe, expect, test } from 'vitest';
import { init, type InitOptions } from '../../../../src/lib/tools/adopt/init/init.js';
import { scratch, type Files } from '../../../support/scratch-project.js';
import { KIT_2, KIT_3, VITE } from './templates.js';

/** Sets an app up, and sees that doing so again touches nothing. */
async function setUp(files: Files, options: Partial<InitOptions> = {}) {
	const app = scratch(files);
	const run = () => init({ root: app.root, locales: [], ...options });
	const result = await run();
	const after = app.snapshot();
	expect((await run()).changes).toEqual([]);
	expect(app.snapshot()).toEqual(after);
	return { ...app, ...result, run, left: result.manual.map(({ file }) => file) };
}

const IMPORT = "import { routing } from '$lib/i18n';";

describe('a new app', () => {
	test.each([
		['SvelteKit 2', KIT_2, '$lib/i18n'],
		['SvelteKit 3', KIT_3, '#lib/i18n.js']
	])('on %s gets the plugin, the hooks, the layout and the catalogs', async (_, files, module) => {
		const { read, json, left } = await setUp(files, { locales: ['en', 'de'] });
		expect(left).toEqual([]);
		expect(read('vite.config.ts')).toBe(
			files['vite.config.ts']
				.replace("'vite';\n", "'vite';\nimport { runeglot } from 'runeglot/vite';\n")
				.replace('[\n', '[\n\t\truneglot(),\n')
		);
		for (const file of ['hooks.ts', 'hooks.server.ts', 'routes/+layout.ts']) {
			expect(read(`src/${file}`)).toContain(`import { routing } from '${module}';`);
		}
		expect(read('src/routes/+layout.svelte')).toBe(
			files['src/routes/+layout.svelte']
				.replace(
					"svg';\n",
					`svg';\n\timport { Localize } from 'runeglot/kit';\n\timport { routing } from '${module}';\n`
				)
				.replace('</script>\n', '</script>\n\n<Localize {routing} />\n')
		);
		expect(read('src/lib/i18n.ts')).toContain("createRouting(i18n, { links: 'auto' });");
		expect(json('src/locales/en.json')).toEqual({ hello: 'Hello, {name}!' });
		expect(json('src/locales/de.json')).toEqual({});
		expect(read('src/runeglot.d.ts')).toContain('Record<"en" | "de"');
	});

	test('is told which of its lines test a path that will have a prefix', async () => {
		const { pathTests, run } = await setUp({
			...KIT_2,
			'src/lib/guard.ts':
				"\nexport const isLocked = ({ url }) => url.pathname.startsWith('/admin');\n",
			'src/lib/post.ts':
				'find($page.url.pathname);\nconst path = page.url?.pathname;\nconst { pathname } = event.url;',
			'src/lib/Nav.svelte':
				"<p>{page.url.pathname}</p>\n\n<li class:active={page.url.pathname === '/'}></li>\n"
		});
		expect(pathTests).toEqual([
			'src/lib/Nav.svelte:3',
			'src/lib/guard.ts:2',
			...[1, 2, 3].map((line) => `src/lib/post.ts:${line}`)
		]);
		expect((await run()).pathTests).toEqual([]);
	});

	test('with the hash router gets no routing, and waits for its catalog as it starts', async () => {
		const config = KIT_2['vite.config.ts'].replace(
			'adapter()',
			"adapter(), router: { type: 'hash' }"
		);
		const { read, exists, left } = await setUp({ ...KIT_2, 'vite.config.ts': config });
		expect(left).toEqual([]);
		expect(read('src/lib/i18n.ts')).toContain('detect: [fromStorage(), fromNavigator()]');
		expect(read('src/hooks.client.ts')).toContain('export const init = () => i18n.ready;');
		expect(['hooks.ts', 'hooks.server.ts'].filter((file) => exists(`src/${file}`))).toEqual([]);
		expect(read('src/routes/+layout.svelte')).toBe(KIT_2['src/routes/+layout.svelte']);
	});

	test('on Vite waits for its catalog, in the language and style of its files', async () => {
		const { read, left } = await setUp(VITE, { locales: ['fr'], catalogs: 'po/{locale}.po' });
		expect(left).toEqual([]);
		expect(read('vite.config.js')).toContain("'runeglot/vite'\n");
		expect(read('vite.config.js')).toContain('[runeglot(), svelte()]');
		expect(read('src/main.js')).toContain(
			"import { i18n } from './lib/i18n'\n\nawait i18n.ready\n\nconst app = mount("
		);
		expect(read('src/lib/i18n.js')).toContain("makeI18n(translations, 'fr', {");
		expect(read('runeglot.config.js')).toContain("catalogs: 'po/{locale}.po'");
		expect(read('po/fr.po')).toContain('msgid "hello"');
	});

	test('is left alone by a dry run, which lists the same changes', async () => {
		const { root, snapshot } = scratch(KIT_2);
		const before = snapshot();
		const { changes } = await init({ root, locales: ['en', 'de'], dryRun: true });
		expect(snapshot()).toEqual(before);
		expect((await init({ root, locales: ['en', 'de'] })).changes).toEqual(changes);
	});

	test.each<[string, Files, Partial<InitOptions>]>([
		['There is no Svelte app', { 'package.json': '{}' }, {}],
		['"german!" is not a language tag', KIT_2, { locales: ['en', 'german!'] }],
		['must be a path with {locale}', KIT_2, { catalogs: 'en.json' }],
		['en.json:1', { ...KIT_2, 'src/locales/en.json': '{ oops' }, {}],
		['read only', KIT_2, { catalogs: '{locale}.ftl' }]
	])('gets no file when init cannot run: %s', async (message, files, options) => {
		const { root, snapshot } = scratch(files);
		const before = snapshot();
		await expect(init({ root, locales: [], ...options })).rejects.toThrow(message);
		expect(snapshot()).toEqual(before);
	});
});

describe("an app's own code", () => {
	test.each([
		[
			'export const load: LayoutLoad = async ({ data, fetch }) => {\n\treturn data;\n};',
			'export const load: LayoutLoad = async (event) => {\n\tawait routing.load(event);\n\tconst { data, fetch } = event;\n\treturn data;\n};'
		],
		[
			'export function load(e: LoadEvent) {\n\treturn e.data;\n}',
			'export async function load(e: LoadEvent) {\n\tawait routing.load(e);\n\treturn e.data;\n}'
		],
		[
			'export const load = (({ url }: LoadEvent) => ({\n\turl\n})) satisfies LayoutLoad;',
			'export const load = (async (event: LoadEvent) => {\n\tawait routing.load(event);\n\tconst { url } = event;\n\treturn {\n\t\turl\n\t};\n}) satisfies LayoutLoad;'
		],
		[
			'export const load = () => ({ event: 1 });',
			'export const load = async (loadEvent) => {\n\tawait routing.load(loadEvent);\n\treturn { event: 1 };\n};'
		],
		[
			'export const prerender = true;',
			"export const prerender = true;\n\nexport const load = (event: import('./$types').LayoutLoadEvent) => routing.load(event);"
		]
	])('has its load kept: %s', async (before, after) => {
		const { read, left } = await setUp({ ...KIT_2, 'src/routes/+layout.ts': `${before}\n` });
		expect([read('src/routes/+layout.ts'), left]).toEqual([`${IMPORT}\n\n${after}\n`, []]);
	});

	test.each([
		[
			'export const handle: Handle = ({ event, resolve }) => resolve(event);\n',
			'const handleApp: Handle = ({ event, resolve }) => resolve(event);\n\nexport const handle = sequence(createHandle(routing), handleApp);\n'
		],
		[
			"import { sequence } from '@sveltejs/kit/hooks';\nexport const handle = sequence(a, b);\n",
			'export const handle = sequence(createHandle(routing), a, b);\n'
		],
		[
			"export { handle } from './auth';\n",
			"import { handle as handleApp } from './auth';\n\nexport const handle = sequence(createHandle(routing), handleApp);\n"
		],
		[
			'export const handleError = log;\n',
			'export const handleError = log;\n\nexport const handle = createHandle(routing);\n'
		]
	])('has its handle run after ours: %s', async (before, ending) => {
		const { read } = await setUp({ ...KIT_2, 'src/hooks.server.ts': before });
		expect(read('src/hooks.server.ts').slice(-ending.length)).toBe(ending);
	});

	test.each([
		['src/hooks.ts', 'export const reroute = ({ url }) => url.pathname; // routing.reroute\n'],
		['src/hooks.server.ts', "export * from './server';\n"],
		['src/hooks.server.ts', 'export const { handle } = auth();\n'],
		['src/routes/+layout.ts', 'export const load = traced(() => ({}));\n'],
		['src/routes/+layout.ts', 'export function load(): Data { return {}; }\n'],
		['src/routes/+layout.ts', 'const routing = 1;\n'],
		['src/routes/+layout.svelte', '<script>let = ;</script>\n']
	])(
		'is not touched where a merge is unsafe, and the lines are given: %s %s',
		async (file, text) => {
			const { read, manual } = await setUp({ ...KIT_2, [file]: text });
			expect(read(file)).toBe(text);
			expect(manual).toMatchObject([{ file, code: expect.stringContaining(IMPORT) }]);
		}
	);

	test('keeps its line ends, quotes and byte-order mark', async () => {
		const { read } = await setUp({
			...KIT_2,
			'src/hooks.ts': '\uFEFFimport a from "a" // why\r\nexport const transport = a\r\n',
			'src/routes/+layout.svelte': '\uFEFF<slot />\r\n'
		});
		expect(read('src/hooks.ts')).toBe(
			'\uFEFFimport a from "a" // why\r\nimport { routing } from "$lib/i18n"\r\nexport const transport = a\r\n\r\nexport const reroute = routing.reroute\r\n'
		);
		expect(read('src/routes/+layout.svelte')).toMatch(
			/^\uFEFF<script lang="ts">\r\n[^]*<Localize \{routing\} \/>\r\n\r\n<slot \/>\r\n$/
		);
	});

	test("keeps another library's i18n module, and its own config and catalogs", async () => {
		const own = {
			'src/lib/i18n/index.ts': "export * from 'svelte-i18n';\n",
			'runeglot.config.js': "export default { sourceLocale: 'de', catalogs: 'm/{locale}.json' };",
			'm/de.json': '{"a":"A"}'
		};
		const { read, json } = await setUp({ ...KIT_2, ...own }, { locales: ['it'] });
		for (const [file, text] of Object.entries(own)) expect(read(file)).toBe(text);
		expect(read('src/lib/runeglot.ts')).toContain("makeI18n(translations, 'de')");
		expect(read('src/hooks.ts')).toContain("'$lib/runeglot'");
		expect(json('m/it.json')).toEqual({});
	});

	test('is not wired up before the plugin is, and is once a person has added that', async () => {
		const { exists, left, write, run } = await setUp({
			...KIT_2,
			'vite.config.ts': "export { default } from '../shared.js';\n"
		});
		expect(left[0]).toBe('vite.config.ts');
		expect(exists('src/hooks.ts')).toBe(false);

		write({ 'vite.config.ts': "import { runeglot } from 'runeglot/vite';\nruneglot();\n" });
		expect((await run()).manual).toEqual([]);
		expect(exists('src/hooks.ts')).toBe(true);
	});
});
