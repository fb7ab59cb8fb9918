import * as fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { code, scratch, STATE } from '../../support/scratch-project.js';

const basics = {
	'locales/en.json': { nav: { home: 'Home', shop: 'Shop' }, hi: 'Hi {name}' },
	'locales/de.json': { nav: { home: 'Start', shop: 'Laden' }, hi: 'Hallo {name}' }
};
const namespaced = { catalogs: 'locales/{locale}/{namespace}.json' };

describe('set', () => {
	test('changes only the text of its entry', async () => {
		const before = '\uFEFF{\r\n  // top\r\n  "a":   "A",\r\n  "b": "\\u00e9"\r\n}';
		const { edit, read, exists } = scratch({ 'locales/en.json': before });
		await edit((project) => project.set('en', 'a', 'New'));
		expect(read('locales/en.json')).toBe(before.replace('"A"', '"New"'));
		expect(exists(STATE)).toBe(false);
	});

	test('touches nothing when the text is the same', async () => {
		const { edit, snapshot } = scratch(basics);
		const before = snapshot();
		await edit((project) => {
			project.set('en', 'nav.home', 'Home');
			project.set('de', 'nav.home', 'Start');
		});
		expect(snapshot()).toEqual(before);
	});

	test.each([
		['de', 'hi', 'Hallo {Name}', 'invalid-message'],
		['en', 'hi', 'Hi {name', 'invalid-message'],
		['de', 'nav.hom', 'x', 'unknown-key'],
		['fr', 'hi', 'x', 'unknown-locale'],
		['en', '', 'x', 'usage']
	])('refuses %s %j %j', async (locale, key, text, code) => {
		const project = await scratch(basics).load();
		expect(() => project.set(locale, key, text)).toThrow(expect.objectContaining({ code }));
		expect(await project.save()).toEqual([]);
	});

	test('keeps a description beside a catalog that has no place for it', async () => {
		const { edit, entry, json } = scratch(basics);
		await edit((project) => project.set('de', 'hi', { description: 'A greeting' }));
		expect(await entry('en', 'hi')).toMatchObject({ description: 'A greeting' });
		expect(json(STATE)).toEqual({ version: 2, descriptions: { hi: 'A greeting' } });
		await edit((project) => project.set('en', 'hi', { description: '' }));
		expect(json(STATE)).toEqual({ version: 2 });
	});

	test('treats __proto__ as any other key', async () => {
		const { edit, entry } = scratch(basics);
		await edit((project) => {
			project.set('en', '__proto__', { text: 'A', description: 'D' });
			project.set('de', '__proto__', { text: 'B', state: 'review' });
		});
		expect(await entry('en', '__proto__')).toMatchObject({ text: 'A', description: 'D' });
		expect(await entry('de', '__proto__')).toMatchObject({ text: 'B', state: 'review' });
		expect(await entry('de', 'constructor')).toBeUndefined();
	});

	test("puts a key in its namespace's file, and any other in _default", async () => {
		const { edit, json, snapshot } = scratch({ 'locales/en/cart.json': {} }, namespaced);
		await edit((project) => {
			for (const key of ['cart.pay', 'user.name', 'ok', 'Done. Next?', '../../x.y']) {
				project.set('en', key, 'Text');
			}
		});
		expect(json('locales/en/cart.json')).toEqual({ pay: 'Text' });
		expect(json('locales/en/user.json')).toEqual({ name: 'Text' });
		expect(Object.keys(json('locales/en/_default.json'))).toEqual([
			'ok',
			'Done. Next?',
			'../../x.y'
		]);
		expect(Object.keys(snapshot())).toHaveLength(3);
	});

	test('leaves a read-only or broken catalog alone', async () => {
		const { load } = scratch({
			'l/en.ts': "export default { a: 'A' };",
			'locales/en.json': '{"a": '
		});
		const readOnly = await load({ catalogs: 'l/{locale}.ts' });
		expect(() => readOnly.set('en', 'a', 'B')).toThrow(/l\/en.ts {2}the \w+ format is read only/);
		const broken = await load();
		expect(() => broken.set('en', 'a', 'B')).toThrow(/^locales\/en.json:1/);
	});
});

describe('a translation', () => {
	test('is stale after its source changes, until it is edited, approved or the change undone', async () => {
		const { edit, entry, write } = scratch(basics);
		const state = async (key: string) => (await entry('de', key))?.state;
		await edit((project) => {
			for (const key of ['nav.home', 'nav.shop', 'hi']) project.set('en', key, 'Other {name}');
		});
		expect(await state('nav.home')).toBe('stale');

		write({ 'locales/de.json': { nav: { home: 'Anders', shop: 'Laden' }, hi: 'Hallo {name}' } });
		expect([await state('nav.home'), await state('nav.shop')]).toEqual(['done', 'stale']);
		await edit((project) => project.set('de', 'nav.shop', { state: 'done' }));
		expect(await state('nav.shop')).toBe('done');
		await edit((project) => project.set('en', 'hi', 'Hi {name}'));
		expect(await state('hi')).toBe('done');
	});

	test('is stale at once if it was made from an older source text', async () => {
		const project = await scratch(basics).load();
		project.set('de', 'nav.home', { text: 'Haus', source: 'House' });
		expect(project.entries('de').get('nav.home')?.state).toBe('stale');
	});

	test('loses its machine mark when a person edits it in the file', async () => {
		const { edit, entry, write } = scratch(basics);
		await edit((project) =>
			project.set('de', 'nav.home', { text: 'Heim', state: 'review', machine: true })
		);
		expect(await entry('de', 'nav.home')).toMatchObject({ state: 'review', machine: true });
		write(basics);
		expect(await entry('de', 'nav.home')).toMatchObject({ state: 'done' });
		expect(await entry('de', 'nav.home')).not.toHaveProperty('machine');
	});

	test('is approved by clearing its fuzzy flag in a PO editor', async () => {
		const { edit, entry, read, write } = scratch({}, { catalogs: 'locales/{locale}.po' });
		await edit((project) => {
			project.set('en', 'nav.home', 'Home');
			project.addLocale('de');
			project.set('de', 'nav.home', { text: 'Heim', state: 'review', machine: true });
		});
		expect(await entry('de', 'nav.home')).toMatchObject({ state: 'review', machine: true });
		write({ 'locales/de.po': read('locales/de.po').replace('#, fuzzy\n', '') });
		expect(await entry('de', 'nav.home')).toMatchObject({ state: 'done' });
		expect(await entry('de', 'nav.home')).not.toHaveProperty('machine');
	});

	test('shows the current source text beside its key in PO', async () => {
		const { edit, entry } = scratch({}, { catalogs: 'locales/{locale}.po' });
		await edit((project) => {
			project.set('en', 'nav.home', 'Home');
			project.addLocale('de');
		});
		expect(await entry('de', 'nav.home')).toMatchObject({ state: 'untranslated', source: 'Home' });
		await edit((project) => project.set('en', 'nav.home', 'Start page'));
		expect(await entry('de', 'nav.home')).toMatchObject({ source: 'Start page' });
	});

	test('keeps its marks in a format that respells plurals', async () => {
		const { edit, entry } = scratch(
			{
				'l/en.yaml': 'n:\n  - one: a\n    other: b\n',
				'l/de.yaml': 'n:\n  - one: c\n    other: d\n'
			},
			{ catalogs: 'l/{locale}.yaml' }
		);
		const spaced = (await entry('de', 'n'))!.text.replace('{c}', '  {e}');
		await edit((project) => project.set('de', 'n', { text: spaced, state: 'review' }));
		expect(await entry('de', 'n')).toMatchObject({ state: 'review' });
	});
});

describe('save', () => {
	test('writes no file if one of them cannot hold its edit', async () => {
		const { load, snapshot } = scratch(
			{ 'locales/en.json': { a: 'A' }, 'locales/de.json': Buffer.from('{"a": "ä"}', 'latin1') },
			{ encoding: 'latin1' }
		);
		const before = snapshot();
		const project = await load();
		project.set('en', 'a', 'B');
		project.set('de', 'a', '日本');
		await expect(project.save()).rejects.toThrow('locales/de.json:1  latin1 cannot hold "日"');
		expect(snapshot()).toEqual(before);
	});

	test('writes no file, and leaves no litter, if one cannot be created', async () => {
		const { load, snapshot, path } = scratch({ 'locales/en/a.json': { b: 'B' } }, namespaced);
		const before = snapshot();
		const project = await load();
		project.set('en', 'a.b', 'C');
		project.addLocale('de');
		fs.symlinkSync('nowhere/at/all', path('locales/de'));
		await expect(project.save()).rejects.toMatchObject({ code: 'write' });
		fs.rmSync(path('locales/de'));
		expect(snapshot()).toEqual(before);
	});

	test('does not overwrite what someone wrote in the meantime', async () => {
		const { load, write, json } = scratch(basics);
		const project = await load();
		project.set('de', 'nav.home', 'Mine');
		write({ 'locales/de.json': { hi: 'Theirs {name}' } });
		await project.reload();
		await expect(project.save()).rejects.toMatchObject({ code: 'conflict' });

		await project.discard();
		project.set('de', 'nav.home', 'Mine');
		await project.save();
		expect(json('locales/de.json')).toEqual({ hi: 'Theirs {name}', nav: { home: 'Mine' } });
	});

	test("keeps a file's mode, and writes through a link", async () => {
		const { edit, path, json } = scratch({ 'shared/en.json': { a: 'A' }, 'locales/de.json': {} });
		fs.chmodSync(path('shared/en.json'), 0o640);
		fs.symlinkSync('../shared/en.json', path('locales/en.json'));
		await edit((project) => project.set('en', 'a', 'B'));
		expect(fs.lstatSync(path('locales/en.json')).isSymbolicLink()).toBe(true);
		expect(json('shared/en.json')).toEqual({ a: 'B' });
		expect(fs.statSync(path('shared/en.json')).mode & 0o777).toBe(0o640);
	});

	test('loses no edit among saves and reloads that overlap', async () => {
		const { load, json } = scratch({ 'locales/en.json': {} });
		const project = await load();
		const keys = Array.from({ length: 30 }, (_, index) => `k${index}`);
		await Promise.all(
			keys.map(async (key, index) => {
				for (let turn = 0; turn < index * 3; turn++) await null;
				if (index % 2) await project.reload();
				project.set('en', key, key);
				await project.save();
			})
		);
		expect(Object.keys(json('locales/en.json')).sort()).toEqual(keys.toSorted());
	});
});

describe('move', () => {
	test('renames a subtree in place, with its marks, descriptions and calls', async () => {
		const { edit, entry, read } = scratch({
			...basics,
			...code(
				"t('nav.home'); t(`nav.${x}`); t.raw('nav'); m.nav.shop(); t('navy', {}, { default: 'N' })"
			)
		});
		await edit((project) => project.set('en', 'nav.home', { text: 'Front', description: 'D' }));
		const before = read('locales/de.json');

		expect((await edit((project) => project.move('nav', 'menu'))).left).toEqual([]);
		expect(read('locales/de.json')).toBe(before.replace('"nav"', '"menu"'));
		expect(read('src/page.ts')).toContain(
			"t('menu.home'); t(`menu.${x}`); t.raw('menu'); m.menu.shop(); t('navy',"
		);
		expect(await entry('en', 'menu.home')).toMatchObject({ description: 'D' });
		expect(await entry('de', 'menu.home')).toMatchObject({ state: 'stale' });
		expect(read(STATE)).not.toContain('nav');
	});

	test('lists the places that it could not rewrite', async () => {
		const { edit } = scratch({
			...basics,
			...code("export const links = ['nav.home'];\nt(`nav.${x}`);\nt(name);\nt('hi');")
		});
		const { left } = await edit((project) => project.move('nav.home', 'home'));
		expect(left.map(({ file, line }) => `${file}:${line}`)).toEqual([
			'src/page.ts:2',
			'src/page.ts:3',
			'src/page.ts:4'
		]);
	});

	test('takes a key to the file of its new namespace', async () => {
		const { edit, json } = scratch(
			{ 'locales/en/a.json': { x: 'X', y: 'Y' }, 'locales/de/a.json': { x: 'U' } },
			namespaced
		);
		await edit((project) => project.move('a.x', 'b.x'));
		expect(['en/a', 'en/b', 'de/a', 'de/b'].map((name) => json(`locales/${name}.json`))).toEqual([
			{ y: 'Y' },
			{ x: 'X' },
			{},
			{ x: 'U' }
		]);
	});

	test('keeps the flags, comments and source text of a PO entry', async () => {
		const de = '# Careful\n#, fuzzy, no-wrap\nmsgid "Home"\nmsgstr "Heim"\n';
		const { edit, read, entry } = scratch(
			{ 'l/en.po': 'msgid "Home"\nmsgstr ""\n', 'l/de.po': de },
			{ catalogs: 'l/{locale}.po' }
		);
		await edit((project) => project.move('Home', 'nav.home'));
		expect(read('l/de.po')).toBe(de.replace('"Home"', '"nav.home"'));
		expect(await entry('en', 'nav.home')).toMatchObject({ text: 'Home' });
	});

	test('keeps the byte-order mark and line ends of code, and refuses code in another encoding', async () => {
		const page = `\uFEFF${code("t('hi'); // é")['src/page.ts'].replaceAll('\n', '\r\n')}`;
		const { edit, read, write, snapshot } = scratch({
			...basics,
			...code(''),
			'src/page.ts': page
		});
		await edit((project) => project.move('hi', 'hello'));
		expect(read('src/page.ts')).toBe(page.replace("'hi'", "'hello'"));

		write({ 'src/page.ts': Buffer.from(read('src/page.ts').slice(1), 'latin1') });
		const before = snapshot();
		await expect(edit((project) => project.move('hello', 'hi'))).rejects.toThrow('not UTF-8');
		expect(snapshot()).toEqual(before);
	});

	test.each([
		['nav.home', 'nav.shop', 'exists'],
		['nav.hom', 'x', 'unknown-key'],
		['Hello', 'x', 'unsafe']
	])('refuses %s → %s', async (from, to, expected) => {
		const project = await scratch({ ...basics, ...code("t`Hello`; t('nav.home')") }).load();
		project.set('en', 'Hello', 'Hello');
		await project.save();
		await expect(project.move(from, to)).rejects.toMatchObject({ code: expected });
		expect(await project.save()).toEqual([]);
	});
});

describe('remove', () => {
	test('drops a subtree from every locale, with what was kept beside it', async () => {
		const { edit, json } = scratch(basics);
		await edit((project) => project.set('en', 'nav.home', { text: 'Front', description: 'D' }));
		expect(await edit((project) => project.remove('nav'))).toEqual(['nav.home', 'nav.shop']);
		expect(json('locales/de.json')).toEqual({ hi: 'Hallo {name}' });
		expect(json(STATE)).toEqual({ version: 2 });
	});

	test('takes a key for that key alone, and a sentence for no subtree', async () => {
		const project = await scratch({
			'locales/en.json': { file: 'A', 'file.open': 'B', 'Done. Next?': 'C' }
		}).load();
		expect(project.remove('file')).toEqual(['file']);
		expect(() => project.remove('Done')).toThrow('There is no key "Done"');
	});
});

describe('a locale', () => {
	test('comes and goes with a file for each namespace', async () => {
		const { edit, snapshot, exists, json } = scratch(
			{ 'locales/en/a.json': { x: 'X' }, 'locales/en/b.json': {} },
			namespaced
		);
		const before = snapshot();
		await edit((project) => project.addLocale('pt-BR'));
		expect([json('locales/pt-BR/a.json'), json('locales/pt-BR/b.json')]).toEqual([{}, {}]);
		await edit((project) => project.removeLocale('pt_br'));
		expect(snapshot()).toEqual(before);
		expect(exists('locales/pt-BR')).toBe(false);
	});

	test('is not added twice or under a name that is no tag, and the source is not removed', async () => {
		const project = await scratch(basics).load();
		expect(() => project.addLocale('DE')).toThrow('the locale de is already there');
		expect(() => project.addLocale('../x')).toThrow('not a language tag');
		expect(() => project.removeLocale('en')).toThrow('en is the source locale');
	});
});
