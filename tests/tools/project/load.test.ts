import { rmSync } from 'node:fs';
import { loadProject, type Format } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { code, scratch, STATE } from '../../support/scratch-project.js';

describe('the config', () => {
	const config = (sourceLocale: string) =>
		`import { defineConfig } from 'runeglot/config';
		export default defineConfig({ sourceLocale: '${sourceLocale}', catalogs: './l/{locale}.json' });`;

	test.each(['ts', 'js', 'mjs'])('is read from a .%s file, afresh each time', async (extension) => {
		const file = `runeglot.config.${extension}`;
		const { root, write, path } = scratch({
			[file]: config('en'),
			'package.json': { type: 'module' }
		});
		expect(await loadProject({ root })).toMatchObject({
			configFile: path(file),
			config: { catalogs: [{ path: 'l/{locale}.json' }], empty: 'keep', split: 'route' }
		});
		write({ [file]: config('de') });
		expect((await loadProject({ root })).sourceLocale).toBe('de');
	});

	test.each([
		[{}, 'There is no runeglot.config.ts'],
		[{ 'runeglot.config.ts': 'export default {' }, 'runeglot.config.ts  could not be loaded'],
		[{ 'runeglot.config.ts': 'export const a = 1' }, 'the default export is missing']
	])('explains why it cannot be loaded: %j', async (files, message) => {
		await expect(loadProject({ root: scratch(files).root })).rejects.toThrow(message);
	});

	test.each([
		[{ catalog: 'x' }, 'there is no option catalog. Did you mean "catalogs"?'],
		[{ sourceLocale: undefined }, 'sourceLocale is missing'],
		[{ sourceLocale: 'English' }, "sourceLocale must be a language tag such as 'en'"],
		[{ catalogs: 'l/*.json' }, 'catalogs must be a path with {locale}'],
		[{ catalogs: [] }, 'catalogs is missing'],
		[{ catalogs: ['{locale}.json', '{locale}/{ns}.json'] }, 'catalogs[1] must be'],
		[{ catalogs: '{locale}.ods' }, 'save it as .xlsx'],
		[{ catalogs: '{locale}.txt' }, 'the extension names no format'],
		[{ format: 'jsno' }, 'There is no format "jsno"'],
		[{ empty: true }, "empty must be 'keep' or 'fallback', not true"],
		[{ severity: { unsued: 'off' } }, 'Did you mean "unused"?'],
		[{ fallback: { de: [3] } }, 'fallback.de[0] must be a language tag'],
		[{ pipelines: { pull: 'x' } }, 'pipelines.pull must be a function'],
		[{ fileFormats: [{ name: 'x', extensions: ['x'] }] }, 'extensions[0] must be an extension']
	])('rejects %j', async (options, message) => {
		await expect(scratch({}).load(options as never)).rejects.toMatchObject({
			code: 'config',
			message: expect.stringContaining(message)
		});
	});
});

describe('locales', () => {
	test('are spelled as their files spell them, the source first', async () => {
		const names = ['de', 'en_US', 'es_419', 'fil', 'sr@latin', 'tl', 'zh-Hant'];
		const files = Object.fromEntries(names.map((name) => [`l/app_${name}.json`, { a: name }]));
		const project = await scratch(files).load({
			sourceLocale: 'en-us',
			catalogs: 'l/app_{locale}.json'
		});
		expect(project.locales).toEqual(['en_US', 'de', 'es_419', 'fil', 'sr@latin', 'tl', 'zh-Hant']);
		expect(project.entries('ES-419').get('a')).toEqual({
			key: 'a',
			text: 'es_419',
			state: 'done',
			file: 'l/app_es_419.json',
			line: 2
		});
		expect(project.problems).toEqual([]);
		expect(() => project.entries('fr')).toThrow('There is no locale "fr"');
	});

	test('are found under folders whose names mean something in a glob', async () => {
		const { load } = scratch({ 'src/(app)/[x]/de.json': { a: 'b' } });
		expect((await load({ catalogs: 'src/(app)/[x]/{locale}.json' })).locales).toEqual(['en', 'de']);
	});

	test('do not come from a file without a language tag, which is reported', async () => {
		const project = await scratch({ 'locales/german.json': {}, 'locales/index.json': {} }).load();
		expect(project.locales).toEqual(['en']);
		expect(project.problems).toMatchObject([{ code: 'ignored-file', file: 'locales/german.json' }]);
	});

	test('join across catalogs that spell them differently, but not within one', async () => {
		const { load, write } = scratch(
			{ 'a/pt_BR.json': { a: '1' }, 'b/pt-BR.json': { b: '2' } },
			{ catalogs: ['a/{locale}.json', 'b/{locale}.json'] }
		);
		expect([...(await load()).entries('pt_BR').keys()]).toEqual(['a', 'b']);
		write({ 'a/pt-br.json': {} });
		expect((await load()).problems).toMatchObject([{ code: 'ambiguous' }]);
	});
});

test('prefixes keys with their namespace, and reports a key that two files hold', async () => {
	const project = await scratch({
		'l/en.json': { cart: { title: 'First' } },
		'l/en/_default.json': { plain: 'Plain' },
		'l/en/cart.json': { pay: 'Pay', title: 'Second' }
	}).load({ catalogs: ['l/{locale}.json', 'l/{locale}/{namespace}.json'] });
	expect([...project.entries().values()].map(({ key, text }) => `${key}=${text}`)).toEqual([
		'cart.title=First',
		'plain=Plain',
		'cart.pay=Pay'
	]);
	expect(project.problems).toMatchObject([
		{ code: 'duplicate-key', file: 'l/en/cart.json', line: 3, key: 'cart.title' }
	]);
});

test('counts an empty translation as untranslated only when asked', async () => {
	const { load } = scratch({ 'locales/en.json': { a: 'A' }, 'locales/de.json': { a: '' } });
	expect((await load()).entries('de').get('a')?.state).toBe('done');
	expect((await load({ empty: 'fallback' })).entries('de').get('a')?.state).toBe('untranslated');
});

test('reads again only what was changed, added or deleted', async () => {
	const { load, write, path } = scratch({
		'locales/en.json': { a: 'A' },
		'locales/de.json': { a: 'B' },
		'locales/it.json': {}
	});
	const project = await load();
	expect(await project.reload()).toEqual([]);
	write({ 'locales/de.json': { a: 'C' }, 'locales/fr.json': '{' });
	rmSync(path('locales/it.json'));
	expect(await project.reload()).toEqual(['de', 'fr', 'it']);
	expect(project.locales).toEqual(['en', 'de', 'fr']);
	expect(project.entries('de').get('a')?.text).toBe('C');
	expect(project.problems).toMatchObject([{ file: 'locales/fr.json', line: 1, fatal: true }]);
	expect([path('locales/ja.json'), STATE, 'x.json'].map((f) => project.isCatalog(f))).toEqual([
		true,
		false,
		false
	]);
});

test('scans the code but not its tests, and a file again once it changes', async () => {
	const { load, write } = scratch({ ...code("t('a')"), 'src/page.test.ts': '', 'src/x.css': '' });
	const project = await load();
	const first = await project.scan();
	expect(first.map(({ file }) => file)).toEqual(['src/i18n.ts', 'src/page.ts']);
	write(code("t('b')"));
	const second = await project.scan();
	expect(second[0]).toBe(first[0]);
	expect(second[1].uses).toMatchObject([{ key: 'b', line: 2 }]);
});

test("uses a project's own format and scanner", async () => {
	const properties: Format = {
		name: 'properties',
		extensions: ['.properties'],
		read: (text) => ({
			entries: [...text.matchAll(/^(.+)=(.*)$/gm)].map(([, key, text]) => ({
				key,
				text,
				state: 'done'
			})),
			problems: []
		}),
		write: (entries) => entries.map(({ key, text }) => `${key}=${text}\n`).join('')
	};
	const { edit, read } = scratch(
		{ 'l/en.properties': 'a=A\n', 'src/mail.txt': 'Dear you' },
		{
			catalogs: 'l/{locale}.properties',
			fileFormats: [properties],
			scanners: [
				{
					name: 'text',
					extensions: ['.txt'],
					scan: (text) => ({ uses: [], messages: [{ key: text, text, line: 1 }] })
				}
			]
		}
	);
	await edit((project) => project.extract());
	expect(read('l/en.properties')).toBe('a=A\nDear you=Dear you\n');
});

test.each([
	['{ "version": 3 }', 'has version 3, and this runeglot reads up to 2'],
	['{\n<<<<<<< HEAD\n', 'merge conflict'],
	['{ "version": 1, "locales": { "de": [] } }', 'state.locales.de must be'],
	['null', 'state must be an object'],
	['', 'is not JSON'],
	[Buffer.from('{ "version": 1, "descriptions": { "a": "Über" } }', 'latin1'), 'is not UTF-8']
])(
	'still reads the catalogs beside the state file %j, but writes nothing',
	async (text, message) => {
		const project = await scratch({ 'locales/en.json': { a: 'A' }, [STATE]: text }).load();
		expect(project.entries().size).toBe(1);
		expect(project.problems).toMatchObject([
			{ file: STATE, message: expect.stringContaining(message) }
		]);
		expect(() => project.set('en', 'a', 'B')).toThrow(message);
	}
);

test.each([
	['in UTF-16', (text: string) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
	[
		'with the commas of a resolved merge',
		(text: string) => text.replace('",', '"').replace('"}', '",}')
	]
])('reads a state file %s', async (_, spoil) => {
	const text = JSON.stringify({ version: 1, descriptions: { a: 'Über', b: 'Unter' } });
	const files = { 'locales/en.json': { a: 'A', b: 'B' }, [STATE]: spoil(text) };
	const { edit, json, entry } = scratch(files);
	expect(await entry('en', 'b')).toMatchObject({ description: 'Unter' });
	await edit((project) => project.set('en', 'b', { description: 'B' }));
	expect(json(STATE).descriptions).toEqual({ a: 'Über', b: 'B' });
});

test('reads a config in UTF-16, and does not guess the code page of one', async () => {
	const text = "export default { sourceLocale: 'en', catalogs: '{locale}.json', keep: ['é'] };";
	const { root, write } = scratch({
		'runeglot.config.js': Buffer.from(`\uFEFF${text}`, 'utf16le')
	});
	expect((await loadProject({ root })).config.keep).toEqual(['é']);
	write({ 'runeglot.config.js': Buffer.from(text, 'latin1') });
	await expect(loadProject({ root })).rejects.toThrow('is not UTF-8');
});
