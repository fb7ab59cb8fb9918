import { describe, expect, test } from 'vitest';
import type { Files } from '../../../support/scratch-project.js';
import { PAGE, scratchApp, wrapPage } from './scratch-app.js';

const NAV = 'src/lib/nav.ts';
const TABLE = "[{ href: '/', label: 'Our home' }]";
const GETTER = "[{ href: '/', get label() { return t`Our home`; } }]";
const LOOP = '{#each nav as item}<a href={item.href}>{item.label}</a>{/each}';
const page = (script: string, markup = LOOP) => ({ [PAGE]: `<script>${script}</script>${markup}` });
const IMPORT = "import { nav } from '$lib/nav';";

async function wrapNav(files: Files) {
	const app = scratchApp({ [NAV]: `export const nav = ${TABLE};`, ...page(IMPORT), ...files });
	const { left, skipped, added } = await app.wrap();
	expect(skipped).toEqual([]);
	expect((await app.wrap()).wrapped).toBe(0);
	return { code: app.read(NAV), added, left: left.map(({ message }) => message) };
}

describe('a table in a module', () => {
	test.each<[string, Files]>([
		['by name', {}],
		[
			'as a default',
			{ [NAV]: `export default ${TABLE};`, ...page("import nav from '$lib/nav.js';") }
		],
		['renamed', { [NAV]: `const links = ${TABLE}; export { links as nav };` }],
		['as a namespace', page("import * as all from '$lib/nav'; const { nav } = all;")],
		[
			'through barrels',
			{
				'src/lib/index.ts': "export * from './menus';",
				'src/lib/menus.ts': "export { nav as main } from './nav';",
				...page("import { main as nav } from '$lib';")
			}
		]
	])('gets getters if a component imports it %s and shows it', async (_, files) => {
		const { code, left } = await wrapNav(files);
		expect(code).toContain(GETTER);
		expect(left).toEqual([]);
	});

	const also = (code: string): Files => ({ 'src/lib/other.ts': `${IMPORT}\n${code}` });

	test.each<[string, Files]>([
		['depends on its spelling', also('export const find = (x) => nav[0].label === x;')],
		['read only once', also('export const labels = nav.map((item) => item.label);')],
		['read only once', also('export const first = { ...nav[0] };')],
		['read only once', also('export const { label } = nav[0];')],
		['read only once', also('export const index = new Fuse(nav);')],
		['read only once', also('function all() { for (const { label } of nav) log(label); } all();')],
		['read only once', also('let cached; export const get = () => (cached ??= nav[0].label);')],
		[
			'the key of an each block',
			page(IMPORT, '{#each nav as one (one.label)}{one.label}<input />{/each}')
		],
		['shown by a legacy component', page(`${IMPORT} export let data;`)],
		['cannot be seen', page('', '')],
		['vite.config.ts runs', { ...also(''), 'vite.config.ts': "import './src/lib/other';" }],
		['src/service-worker.ts runs', { 'src/service-worker.ts': IMPORT }],
		['src/lib/nav.test.ts runs', { 'src/lib/nav.test.ts': IMPORT, 'vitest.config.ts': '' }]
	])('is left, and says "%s" (%#)', async (reason, files) => {
		const { code, left } = await wrapNav(files);
		expect(code).toBe(`export const nav = ${TABLE};`);
		expect(left).toEqual([expect.stringContaining(reason)]);
	});

	test('has a block that only shows its texts keyed by place, if that file may be edited', async () => {
		const app = scratchApp({
			'src/store/nav.ts': "export const nav = { tips: ['Fast disk', 'Free tea'] };",
			...page(
				"import { nav } from '../store/nav';",
				'{#each nav.tips as tip (tip)}<p>{tip}</p>{/each}'
			)
		});
		expect((await app.wrap('src/store')).left[0].message).toContain('the key of an each block');
		expect((await app.wrap()).added).toEqual(['Fast disk', 'Free tea']);
		expect(app.read(PAGE)).toContain('{#each nav.tips as tip, index (index)}');
		expect(app.read(PAGE)).not.toContain('i18n');
	});

	test('gets a getter for a list of texts, though its entries are compared', async () => {
		const { code } = await wrapNav({
			[NAV]: "export const nav = [{ perks: ['Fast disk', 'Free tea'] }];",
			...page(IMPORT, '{#each nav as one}{one === nav[0]}{#each one.perks as x}{x}{/each}{/each}')
		});
		expect(code).toContain('get perks() { return [t`Fast disk`, t`Free tea`]; }');
	});
});

describe('an argument of an imported function', () => {
	const BODY = '(text) => `* ${text}`';
	const shown = (imports: string, callee: string) => page(imports, `{${callee}('Fresh tea')}`);

	test.each<[string, string, Files]>([
		['by name', `export const star = ${BODY};`, shown("import { star } from '$lib/nav';", 'star')],
		[
			'as a default',
			'export default function (text) { return text; }',
			shown("import star from '$lib/nav';", 'star')
		],
		[
			'in an object of a namespace',
			'function star(text) { return text; } export const marks = { star };',
			shown("import * as all from '$lib/nav';", 'all.marks.star')
		],
		[
			'through barrels',
			`const own = ${BODY}; export { own as mark };`,
			{
				'src/lib/index.ts': "export * from './index'; export * from './marks';",
				'src/lib/marks.ts': "export { mark as star } from './nav';",
				...shown("import { star } from '$lib';", 'star')
			}
		]
	])('is followed if that is imported %s', async (_, module, files) => {
		expect((await wrapNav({ [NAV]: module, ...files })).added).toEqual(['Fresh tea']);
	});

	test('comes back to its own call alone', async () => {
		const { added } = await wrapNav({
			[NAV]: `export const star = ${BODY};`,
			...page("import { star } from '$lib/nav';", "<i id={star('Top Row')}>{star('Fresh tea')}</i>")
		});
		expect(added).toEqual(['Fresh tea']);
	});

	test('is followed into shared state that another component shows', async () => {
		const { added } = await wrapNav({
			'src/lib/notes.svelte.ts':
				'export const notes = $state([]); export function tell(text) { notes.push({ text }); }',
			'src/lib/Notes.svelte':
				"<script>import { notes } from './notes.svelte';</script>{#each notes as { text }}{text}{/each}",
			...page(
				"import { tell } from '$lib/notes.svelte';",
				"<i onclick={() => tell('All saved')}></i>"
			)
		});
		expect(added).toEqual(['All saved']);
	});

	test.each([
		['(list) => ({ at: (index) => list[index] })', []],
		['(list) => list.map((one) => one.label)', ['read only once']],
		['(list) => list.map((one) => ({ ...one }))', ['read only once']],
		["(list) => () => list[0].label === 'x'", ['depends on its spelling']]
	])('that is %s leaves a table for %j', async (code, reasons) => {
		const { added, left } = await wrapNav({
			[NAV]: `export const use = ${code};`,
			...page(`import { use } from '$lib/nav'; const nav = ${TABLE}; const own = use(nav);`)
		});
		expect(left).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
		expect(added).toEqual(reasons.length ? [] : ['Our home']);
	});
});

describe('a class', () => {
	const wrapCart = (body: string, markup: string, more = '') =>
		wrapNav({
			[NAV]: `class Cart { ${body} } export const cart = new Cart(); ${more}`,
			...page("import { cart } from '$lib/nav';", markup)
		});

	test.each([
		["get note() { return 'All saved'; }", '{cart.note}'],
		["note() { return 'All saved'; }", '{cart.note()}'],
		["note = () => 'All saved';", '{cart.note()}'],
		["note = $derived(on ? 'All saved' : '');", '{cart.note}'],
		["save() { this.note = 'All saved'; }", '{cart.note}'],
		[
			"#note; #n; save() { if (this.#n === 1) this.#tell('All saved'); } #tell(text) { this.#note = text; } get note() { return this.#note; }",
			'{cart.note}'
		],
		[
			'tell(text) { this.all.push({ text }); }',
			"<i onclick={() => cart.tell('All saved')}></i>{cart.all[0].text}"
		]
	])('has its text wrapped in %s', async (body, markup) => {
		expect(await wrapCart(body, markup)).toMatchObject({ added: ['All saved'], left: [] });
	});

	test.each([
		['read only once', "note = 'All saved';", ''],
		['read only once', "constructor() { this.note = 'All saved'; }", ''],
		['read only once', "constructor() { this.reset(); } reset() { this.note = 'All saved'; }", ''],
		[
			'depends on its spelling',
			"save() { this.note = 'All saved'; } is(x) { return this.note === x; }",
			''
		],
		[
			'depends on its spelling',
			"save() { this.note = 'All saved'; }",
			'export const is = (x) => new Cart().note === x;'
		],
		['also passed', "save() { this.state = 'All saved'; }", 'class Big extends Cart {}']
	])('has its text left as "%s" in %s', async (reason, body, more) => {
		const { added, left } = await wrapCart(body, '{cart.note}{cart.state}', more);
		expect(added).toEqual([]);
		expect(left).toEqual([expect.stringContaining(reason)]);
	});
});

test("gives getters to the entries of a module's Map", async () => {
	const { code } = await wrapNav({
		[NAV]: "export const nav = new Map([['home', { label: 'Our home' }]]);",
		...page(IMPORT, '{#each nav.values() as item}{item.label}{/each}')
	});
	expect(code).toContain("['home', { get label() { return t`Our home`; } }]");
});

describe('code that unit tests load', () => {
	const TESTED = { 'tests/nav.test.ts': IMPORT };
	const BARE = { 'vitest.config.ts': 'export default {};' };

	test.each<[string, Files, boolean]>([
		['the Vite config', {}, true],
		['a config of its own', BARE, false],
		['the plugin there', { 'vitest.config.ts': "import 'runeglot/vite';" }, true],
		['Playwright too', { 'tests/a.test.ts': `${IMPORT} import '@playwright/test';` }, false]
	])('is wrapped only if they have the plugin: with %s', async (_, files, isWrapped) => {
		const { added } = await wrapNav({ ...TESTED, ...files });
		expect(added).toEqual(isWrapped ? ['Our home'] : []);
	});

	test('is wrapped whatever they expect of it, unlike code that a route named test loads', async () => {
		const code = `${IMPORT} expect(nav).toBeDefined(); export const is = nav[0].label === name;`;
		expect((await wrapNav({ 'tests/nav.test.ts': code })).added).toEqual(['Our home']);
		expect((await wrapNav({ 'src/routes/test/+page.ts': code })).added).toEqual([]);
	});

	test('is wrapped if it is a component, with a word on what its test needs', async () => {
		const files = { 'src/lib/A.svelte': 'Hi', 'tests/a.test.ts': "import '$lib/A.svelte';" };
		expect(await scratchApp({ ...files, ...BARE }).wrap()).toMatchObject({
			added: ['Hi'],
			unreadyTest: { file: 'tests/a.test.ts', message: expect.stringContaining('runeglot()') }
		});
		expect((await scratchApp(files).wrap()).unreadyTest).toBeUndefined();
	});
});

test('wraps labels that a person searches in', async () => {
	const { added } = await wrapNav({
		'src/lib/find.ts': `${IMPORT} export const find = (query) => nav.filter((one) => one.label.toLowerCase().includes(query));`
	});
	expect(added).toEqual(['Our home']);
});

test('wraps what an imported function gives, and an error that is caught and shown', async () => {
	const { added, left } = await wrapNav({
		[NAV]: `export function nameOf(code) {
			if (code < 0) throw new RangeError('No such code');
			return code ? 'Bad request' : 'All fine';
		}
		export function check() { throw new Error('Never shown here'); }`,
		...page(
			`import { check, nameOf } from '$lib/nav';
			let shown = $state('');
			function run() {
				check();
				try { shown = nameOf(1); } catch (error) { shown = error.message; }
			}`,
			'<button onclick={run}>{shown}</button>'
		)
	});
	expect(added).toEqual(['No such code', 'Bad request', 'All fine']);
	expect(left).toEqual([expect.stringMatching(/^"Never shown here" looks like text/)]);
});

test('keys by place an each block that has no item to be keyed by', async () => {
	const { code } = await wrapPage(
		`<script>let n = $state(0); const menu = [{ name: 'File', items: ['Open it', 'Save it'], run }];</script>` +
			'{#each menu.filter(Boolean) as entry}{entry.name}{/each}' +
			'{#each menu as { name, items } (name)}{name}{#each items as item, at (item)}{item}{/each}{/each}'
	);
	expect(code).toContain('{#each menu as { name, items }, index (index)}');
	expect(code).toContain('{#each items as item, at (at)}');
});

test('wraps a label that a variable is also set to', async () => {
	const { added } = await wrapPage(
		`<script>const all = [{ label: 'First one' }]; let last = $state(null);</script>` +
			'{#each all as one}<i onclick={() => (last = one.label, send(one))}>{one.label}</i>{/each}'
	);
	expect(added).toEqual(['First one']);
});
