import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { code, scratch } from '../../support/scratch-project.js';

const po = { catalogs: 'locales/{locale}.po' };
const hasMsgfmt = !spawnSync('msgfmt', ['--version']).error;

test('adds keys with their defaults and descriptions, and then has nothing to do', async () => {
	const { edit, json, entry, snapshot } = scratch({
		'locales/en.json': { old: 'Mine' },
		'locales/de.json': { old: 'Meins' },
		...code(`// i18n: On the button
			t('cart.pay', {}, { default: 'Pay {sum}' });
			t('old', {}, { default: 'Theirs' });
			t('bare'); t.has('maybe'); t(['first', 'old']);`)
	});
	expect((await edit((project) => project.extract())).added).toEqual(['cart.pay', 'bare']);
	expect(json('locales/en.json')).toEqual({
		old: 'Mine',
		cart: { pay: 'Pay {sum}' },
		bare: 'bare'
	});
	expect(json('locales/de.json')).toEqual({ old: 'Meins' });
	expect(await entry('en', 'cart.pay')).toMatchObject({ description: 'On the button' });

	const before = snapshot();
	await edit((project) => project.extract());
	expect(snapshot()).toEqual(before);
});

test('marks a key that has no text yet, and fills it once it has a default', async () => {
	const { edit, entry, write } = scratch(code("t('bare')"));
	await edit((project) => project.extract());
	expect(await entry('en', 'bare')).toMatchObject({ text: 'bare', state: 'review' });
	write(code("t('bare', {}, { default: 'Dressed' })"));
	await edit((project) => project.extract());
	expect(await entry('en', 'bare')).toMatchObject({ text: 'Dressed', state: 'done' });
});

test.each(["t('a', {}, { default: 'Hi {name' })", "t`${plural(n, { other: '#' })}`"])(
	'adds nothing while the code has the invalid text %s',
	async (call) => {
		const project = await scratch(code(`t('fine');\n${call}`)).load();
		await expect(project.extract()).rejects.toThrow(/^src\/page.ts:3 /);
		expect(await project.save()).toEqual([]);
	}
);

describe('text in the code', () => {
	const page = code(`t\`Welcome back, \${user.name}!\`;
		// i18n: A building
		t.context('real estate')\`Home\`;
		t\`Home\`; msg\`example.com\`;
		t\`You have \${plural(count, { one: '# apple', other: '# apples' })}\`;`);

	test('is keyed by itself, outside any namespace', async () => {
		const { edit, load } = scratch(
			{ ...page, 'locales/en/example.json': {} },
			{ catalogs: 'locales/{locale}/{namespace}.json' }
		);
		await edit((project) => project.extract());
		const entries = [...(await load()).entries().values()];
		expect(new Set(entries.map(({ file }) => file))).toEqual(new Set(['locales/en/_default.json']));
		expect(entries.slice(0, 4)).toMatchObject([
			{ key: 'Welcome back, {name}!', text: 'Welcome back, {name}!' },
			{
				key: 'Home @@ real estate',
				text: 'Home',
				context: 'real estate',
				description: 'A building'
			},
			{ key: 'Home', text: 'Home' },
			{ key: 'example.com', text: 'example.com' }
		]);
	});

	test('goes to the first writable catalog without a namespace', async () => {
		const { edit, json } = scratch(code('t`Hello`'), {
			catalogs: ['a/{locale}.ts', 'b/{locale}/{namespace}.json', 'c/{locale}.json']
		});
		await edit((project) => project.extract());
		expect(json('c/en.json')).toEqual({ Hello: 'Hello' });
	});

	test('stands in every PO file with its context, references and comment', async () => {
		const { edit, read } = scratch({ ...page, 'locales/de.po': '' }, po);
		await edit((project) => project.extract());
		expect(read('locales/de.po')).toContain(
			'#. A building\n#: src/page.ts:4\nmsgctxt "real estate"\nmsgid "Home"\nmsgstr ""\n'
		);
	});

	test.runIf(hasMsgfmt)('makes PO files that msgfmt accepts', async () => {
		const { edit, path } = scratch({ ...page, 'locales/de.po': '' }, po);
		await edit((project) => project.extract());
		for (const file of ['locales/en.po', 'locales/de.po']) {
			const args = ['--check', '-o', path('out.mo'), path(file)];
			expect(spawnSync('msgfmt', args, { encoding: 'utf8' })).toMatchObject({ status: 0 });
		}
	});

	test("keeps a PO entry's flags, comments and other tools' references when its call moves", async () => {
		const de =
			'# Ask Marketing\n#: mail.py:3 src/old.ts:9\n#, fuzzy, no-wrap\nmsgid "Home"\nmsgstr "Heim"\n';
		const { edit, read } = scratch({ ...code('t`Home`'), 'locales/de.po': de }, po);
		await edit((project) => project.extract());
		expect(read('locales/de.po').replace('\n#: src/page', ' src/page')).toBe(
			de.replace('src/old.ts:9', 'src/page.ts:2')
		);
	});

	describe.each(['json', 'po'])('reworded, in %s', (extension) => {
		async function reword(call: string, options = {}) {
			const project = scratch(code('t`Welcome back, ${name}!`'), {
				catalogs: `locales/{locale}.${extension}`
			});
			await project.edit(async (each) => {
				await each.extract();
				each.addLocale('de');
				each.set('de', 'Welcome back, {name}!', 'Willkommen zurück, {name}!');
			});
			project.write(code(call));
			const result = await project.edit((each) => each.extract(options));
			return { ...result, de: (await project.load()).entries('de') };
		}

		test('carries the translation over, marked for review', async () => {
			const { de, carried, unused } = await reword('t`Welcome back home, ${name}.`');
			expect(de.get('Welcome back home, {name}.')).toMatchObject({
				text: 'Willkommen zurück, {name}!',
				state: 'review'
			});
			expect(carried).toMatchObject([{ from: 'Welcome back, {name}!', locales: ['de'] }]);
			expect(unused).toEqual(['Welcome back, {name}!']);
		});

		test('follows a renamed placeholder, also while pruning', async () => {
			const { de } = await reword('t`Welcome back, ${user}!`', { prune: true });
			expect([...de.values()]).toMatchObject([
				{ text: 'Willkommen zurück, {user}!', state: 'review' }
			]);
		});

		test.each([
			['another text', 't`Goodbye for now, ${name}`'],
			['a text that the translation does not fit', 't`Welcome back, all!`'],
			[
				'a second message beside the old one',
				't`Welcome back, ${name}!`; t`Welcome back, ${name}.`'
			]
		])('carries nothing to %s', async (_, call) =>
			expect((await reword(call)).carried).toEqual([])
		);
	});
});

describe('prune', () => {
	const catalogs = {
		'locales/en.json': { used: '1', held: '2', s: { a: '3' }, gone: '4' },
		'locales/de.json': { used: '1', gone: '4', orphan: '5' }
	};
	const calls = "t('used'); t(`s.${x}`); export const key = 'held';";

	test('removes from every locale what nothing in the code speaks for', async () => {
		const { edit, json } = scratch({ ...catalogs, ...code(calls) });
		expect((await edit((project) => project.extract({ prune: true }))).removed).toEqual([
			'gone',
			'orphan'
		]);
		expect(json('locales/en.json')).toEqual({ used: '1', held: '2', s: { a: '3' } });
		expect(json('locales/de.json')).toEqual({ used: '1' });
	});

	test('refuses while a key cannot be read, says where, and yields to force', async () => {
		const project = await scratch({ ...catalogs, ...code(`${calls}\nt(row.key); t('new');`) }).load(
			{
				keep: ['gone']
			}
		);
		await expect(project.extract({ prune: true })).rejects.toThrow(/src\/page.ts:3 .*row\.key/);
		expect(await project.save()).toEqual([]);
		expect((await project.extract({ prune: true, force: true })).removed).toEqual(['orphan']);
	});

	test.each([
		['does not parse', code('t('), 'could not be read'],
		['is not found', {}, 'No code matches']
	])('refuses, even with force, when the code %s', async (_, files, message) => {
		const project = await scratch({ ...catalogs, ...files }).load();
		await expect(project.extract({ prune: true, force: true })).rejects.toThrow(message);
	});
});

test('fills a key that was moved while it had no text', async () => {
	const { edit, json, write } = scratch(code("t('a')"));
	await edit((project) => project.extract());
	await edit((project) => project.move('a', 'b'));
	write(code("t('b', {}, { default: 'B' })"));
	await edit((project) => project.extract());
	expect(json('locales/en.json')).toEqual({ b: 'B' });
});

test('marks as stale what a PO editor translated from an earlier source text', async () => {
	const calls = "t('a', {}, { default: 'Old' }); t('b', {}, { default: 'Same' })";
	const { edit, entry, read, write } = scratch(code(calls), { catalogs: '{locale}.po' });
	await edit(async (project) => (await project.extract(), project.addLocale('de')));
	write({
		'de.po': read('de.po').replace(/(msgid "[ab]"\nmsgstr) ""/g, '$1 "Text"'),
		'en.po': read('en.po').replace('"Old"', '"New"')
	});
	await edit((project) => project.extract());
	expect(await entry('de', 'a')).toMatchObject({ state: 'stale', source: 'New' });
	expect(await entry('de', 'b')).toMatchObject({ state: 'done' });
});
