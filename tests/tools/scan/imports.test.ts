import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { I18N, keys, project, scanMarkup, scanScript } from './project.js';

const callFrom = (source: string) => `import { t } from '${source}'; t('a')`;
const tsconfig = (compilerOptions: object) =>
	`// A comment\n${JSON.stringify({ compilerOptions })}`;
const PATHS = { paths: { '@/*': ['./missing/*', './src/lib/*'] } };

describe('following imports', () => {
	test.each<[string, Record<string, string>]>([
		['./lib/i18n', {}],
		['./lib/i18n.js', {}],
		['./lib/i18n.ts', {}],
		['/src/lib/i18n', {}],
		['$lib/i18n', {}],
		['#lib/i18n.js', {}],
		['./text.svelte', { 'src/text.svelte.ts': I18N }],
		['./text', { 'src/text/index.js': I18N }],
		['./Text.svelte', { 'src/Text.svelte': `<script module>${I18N}</script>` }],
		[
			'#i18n',
			{ 'package.json': '{"imports":{"#i18n":{"types":"./x.d.ts","default":"./src/lib/i18n.js"}}}' }
		],
		['#app/lib/i18n', { 'package.json': '{"imports":{"#app/*":"./src/*"}}' }],
		['@/i18n', { 'tsconfig.json': tsconfig(PATHS) }],
		[
			'@/i18n',
			{
				'jsconfig.json': '{"extends":"./.kit/base"}',
				'.kit/base.json': tsconfig({ paths: { '@/*': ['../src/lib/*'] } })
			}
		],
		[
			'@/i18n',
			{
				'tsconfig.json': '{"references":[{"path":"./app.json"},{"path":"."}]}',
				'app.json': tsconfig(PATHS)
			}
		],
		['lib/i18n', { 'tsconfig.json': tsconfig({ baseUrl: 'src' }) }],
		[
			'$lib',
			{
				'src/lib/index.ts': `export * from 'unknown'; export * from './x'; export * from './i18n';`,
				'src/lib/x.ts': `export * from '.'`
			}
		],
		[
			'./x',
			{
				'src/x.ts': `export { t } from './y'`,
				'src/y.ts': `import { t as u } from '$lib/i18n'; export { u as t }`
			}
		],
		[
			'./x',
			{
				'src/x.ts': `import i from './y'; export const t = i.t`,
				'src/y.ts': `export { i18n as default } from '$lib/i18n'`
			}
		],
		[
			'./x',
			{
				'src/x.ts': `import * as r from 'runeglot'; function make() { return { ...r.makeI18n(x, 'en') } } export const { t } = make()`
			}
		],
		['./x', { 'src/x.ts': `\uFEFF${I18N.replaceAll('\n', '\r\n')}` }]
	])('proves that t from %s is ours (%#)', (source, files) => {
		expect(keys(project(files).scan(callFrom(source)))).toEqual(['a']);
	});

	test('follows namespace imports and exports', () => {
		const { scan } = project({ 'src/x.ts': `export * as all from '$lib/i18n'` });
		const code = `import * as x from './x'; x.all.t('a'); x.all.i18n.m.b()`;
		expect(keys(scan(code))).toEqual(['a', 'b']);
	});

	test("follows Vite's aliases", () => {
		const { scan, root } = project();
		const aliases = [
			{ find: '~', replacement: join(root, 'src') },
			{ find: /^text:(.*)/, replacement: '/src/lib/$1' }
		];
		for (const source of ['~/lib/i18n', 'text:i18n']) {
			expect(keys(scan(callFrom(source), 'src/a.ts', { aliases }))).toEqual(['a']);
			expect(keys(scan(callFrom(source)))).toEqual(['a optional unproved']);
		}
	});

	test('follows a package of the same monorepo', () => {
		const { scan, root } = project({
			'shared/package.json':
				'{"exports":{"./i18n":{"svelte":"./i.ts"}},"dependencies":{"runeglot":"*"}}',
			'shared/i.ts': I18N
		});
		mkdirSync(join(root, 'node_modules/@shop'), { recursive: true });
		symlinkSync(join(root, 'shared'), join(root, 'node_modules/@shop/text'));
		expect(keys(scan(callFrom('@shop/text/i18n')))).toEqual(['a']);
	});

	test("leaves another library's t, and the app's own, alone", () => {
		const { transform } = project({
			'node_modules/other/package.json': '{}',
			'src/x.ts': 'export const t = (strings) => strings[0]'
		});
		for (const source of ['other', './x']) {
			const result = transform(`${callFrom(source)}; t(x); t\`b\``);
			expect([result.code, result.uses, result.unreadable]).toEqual([undefined, [], []]);
		}
	});

	test.each([
		['a ring of exports', `export { t } from './x'`],
		['a module that does not parse', 'export const t = ;']
	])('takes t from %s as unproved', (_, text) => {
		const result = project({ 'src/x.ts': text }).scan(callFrom('./x'));
		expect(keys(result)).toEqual(['a optional unproved']);
	});

	test('sees a change to a module behind a barrel', () => {
		const { scan, write } = project({ 'src/x.ts': `export * from '$lib/i18n'` });
		expect(keys(scan(callFrom('./x')))).toEqual(['a']);
		write({ 'src/lib/i18n.ts': 'export function t() {}' });
		expect(keys(scan(callFrom('./x')))).toEqual([]);
	});

	test('reads a key that another module holds', () => {
		const { scan } = project({ 'src/keys.ts': `export const KEYS = { save: 'form.save' }` });
		const result = scan(
			`import { t } from '$lib/i18n'; import { KEYS } from './keys'; t(KEYS.save)`
		);
		expect([keys(result), result.unreadable]).toEqual([['form.save optional'], []]);
	});
});

describe('what route splitting needs', () => {
	test('lists the modules that are loaded at run time', () => {
		const { imports } = project().scan(`
			import a, { type A } from './a'; import './b'; export * from './c'; export { d } from './d';
			import type { X } from './x'; import { type Y } from './y'; export type { Z } from './z';
			export type * from './w'; type V = typeof import('./v');
			import('./e'); import(\`./f/\${x}\${y}.svelte\`); import('./g/' + x + '.js'); import(x);
			import.meta.glob<M>(['./h/*.ts', '!./h/no.ts'], { eager: true });
			import.meta.glob('./*.ts', { base: './i' });`);
		expect(imports.map(({ source, kind }) => `${kind} ${source}`)).toEqual([
			...['./a', './b', './c', './d'].map((source) => `static ${source}`),
			'dynamic ./e',
			...['./f/*.svelte', './g/*.js', './h/*.ts', './i/*.ts'].map((source) => `glob ${source}`)
		]);
	});

	test('lists strings and their fixed starts, in code and in attributes', () => {
		const result = scanMarkup(
			'<Field label="a" hint={"b"} error="p.{code}" x="&lt;c" />text',
			'type X = "no"; enum E { D = "d" } const BASE = `e`; f(`q.${x}`, "r." + x + "s", `${BASE}.${x}`, x + ("u." + y));'
		);
		expect(result.literals.toSorted()).toEqual(['<c', 'a', 'b', 'd', 'e', 'r.', 's', 'u.']);
		expect(result.prefixes.toSorted()).toEqual(['e.', 'p.', 'q.', 'r.', 'u.']);
	});

	test.each([
		['src/a.ts', `import x from './x';\nt('a', \`b.\${x}\`) @@`],
		['src/A.svelte', `<script>import x from './x';</script>\n{t('a', \`b.\${x}\`)} {/if}`]
	])('guesses generously, and fails nothing, when %s does not parse', (file, code) => {
		const result = project().transform(code, file);
		expect(result).toMatchObject({
			unparsed: { line: 2 },
			unreadable: [{ line: 2 }],
			problems: [],
			prefixes: ['b.']
		});
		expect(result.literals).toContain('a');
		expect(result.imports).toEqual([{ source: './x', kind: 'static' }]);
	});

	test('survives code that nests deeper than the stack', () => {
		const result = scanScript(`t('a'); x${'.y()'.repeat(20_000)}`);
		expect(result.unparsed.message).toMatch(/nests too deeply/);
		expect(result.literals).toContain('a');
	});
});

describe("following svelte-i18n's store", () => {
	const HEAD = `import { _, locale } from 'svelte-i18n'; import { derived } from 'svelte/store';
import { createContext, getContext, setContext } from 'svelte';`;
	const USER = `<script>import { useText } from '$lib/text'; const t = useText();</script>{$t('a')}`;
	const keysWith = (code: string, more = {}) =>
		keys(project({ 'src/lib/text.ts': HEAD + code, ...more }).scan(USER, 'src/A.svelte'));

	test.each([
		'derived(_, ($_) => $_)',
		'derived(_, (f) => (key: string, options = {}) => f(key, options))',
		'derived(_, (f) => { return (...all) => f(...all); })',
		'derived([locale, _], ([, f]) => (key, values) => f(key, { values }))'
	])('through %s', (store) => {
		expect(keysWith(`export const useText = () => ${store};`)).toEqual(['a']);
	});

	test.each([
		`const KEY = Symbol(); export const give = () => setContext(KEY, derived(_, (f) => f));
export const useText = () => getContext(KEY);`,
		'export const [useText, setText] = createContext(); export const give = () => setText(_);'
	])('through the context: %s', (code) => {
		expect(keysWith(code)).toEqual(['a']);
	});

	test('through the context of the root layout', () => {
		const layout = { 'src/routes/+layout.svelte': `<script>${HEAD} setContext('t', _)</script>` };
		expect(keysWith(`export const useText = () => getContext('t');`, layout)).toEqual(['a']);
	});

	test.each([
		"derived(_, (f) => (key) => f('shop.' + key))",
		"(setContext('other', _), getContext('t'))"
	])('but not through %s', (store) => {
		expect(keysWith(`export const useText = () => ${store};`)).toEqual(['a optional unproved']);
	});

	test('on an instance, for whose catalogs a build prepares', () => {
		const stores = `import { createStores } from 'runeglot/stores'; export const { _ } = createStores(i18n);`;
		const { scan, transform } = project({ 'src/lib/stores.ts': stores });
		const code = `<script>import { _ } from '$lib/stores';</script>{$_({ id: 'a', default: '{n}' })}`;
		expect(scan(code, 'src/A.svelte').uses.map(({ key, store }) => [key, store])).toEqual([
			['a', undefined]
		]);
		expect(transform(code, 'src/A.svelte').code).toContain('default: [0,["{n}"]]');
	});
});
