import type { Finding } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { code, scratch } from '../../support/scratch-project.js';

const brief = (findings: Finding[]) =>
	findings.map(({ file, line, key, code, severity }) =>
		[`${file}:${line}`, key, code, severity].filter(Boolean).join(' ')
	);

const mixed = {
	'locales/en.json': { hi: 'Hi {name}', files: '{n, plural, one {#} other {#}}', spare: 'Spare' },
	'locales/ru.json': { hi: 'Привет {имя}', files: '{n, plural, one {#} other {#}}', old: 'Старое' },
	...code(
		"t('hi'); t('files');\nt('filse');\nt`New text`;\nt('x', {}, { default: 'X' }); t.has('y');"
	)
};

describe('check', () => {
	test('gives each kind of finding its place', async () => {
		const findings = await (await scratch(mixed).load()).check();
		expect(brief(findings)).toEqual([
			'locales/en.json:4 spare unused warning',
			'locales/en.json:4 spare missing warning',
			'locales/ru.json:2 hi unknown-argument error',
			'locales/ru.json:3 files missing-plural-form warning',
			'locales/ru.json:4 old obsolete warning',
			'src/page.ts:3 filse unknown-key error',
			'src/page.ts:4 New text unextracted warning'
		]);
		expect(findings[5].message).toContain('Did you mean "files"?');
	});

	test('follows the severities of the config, and strict', async () => {
		const project = await scratch(mixed).load({
			severity: { missing: 'off', obsolete: 'error', 'unknown-argument': 'warning' }
		});
		const severities = async (strict: boolean) =>
			(await project.check({ locales: ['ru'], strict })).map((f) => `${f.code} ${f.severity}`);
		expect(await severities(false)).toEqual([
			'unknown-argument warning',
			'missing-plural-form warning',
			'obsolete error'
		]);
		expect(await severities(true)).toEqual([
			'unknown-argument error',
			'missing-plural-form error',
			'obsolete error'
		]);
	});

	test('reports an unreadable file once, whatever the severities', async () => {
		const { load, write } = scratch({ ...mixed, 'locales/en.json': '{\n"hi": }' });
		const check = async (locales?: string[]) =>
			brief(await (await load({ severity: { 'file-syntax': 'off' } })).check({ locales }));
		write({ 'locales/ru.json': { hi: 'Привет' } });
		expect(await check()).toEqual(['locales/en.json:2 file-syntax error']);
		expect(await check(['ru'])).toEqual(['locales/en.json:2 file-syntax error']);
	});

	test('does not pass when the path of the catalogs is wrong', async () => {
		const project = await scratch(mixed).load({ catalogs: 'locale/{locale}.json' });
		await expect(project.check()).rejects.toThrow(
			'locale/en.json  the source locale has no catalog'
		);
	});

	test('does not miss what a regional locale gets from its language', async () => {
		const project = await scratch({
			'locales/en.json': { a: 'A' },
			'locales/en-GB.json': {},
			'locales/zh.json': { a: '甲' },
			'locales/zh-CN.json': {},
			'locales/zh-Hant.json': {}
		}).load();
		expect(await project.check()).toMatchObject([{ code: 'missing', locale: 'zh-Hant' }]);
	});

	test('counts a prefix, a subtree, a string and `keep` as uses', async () => {
		const project = await scratch({
			'locales/en.json': { s: { a: '1' }, list: ['2'], held: '3', db: { x: '4' }, stray: '5' },
			...code("t(`s.${x}`); t.raw('list'); export const key = 'held'; t(`typo.${x}`); 's' + x;")
		}).load({ keep: ['db.*'] });
		expect((await project.check()).map(({ code, key }) => `${code} ${key}`)).toEqual([
			'unused stray',
			'unknown-key typo.'
		]);
	});

	test('calls no key unused while some code cannot be read', async () => {
		const project = await scratch({ 'locales/en.json': { a: 'A' }, ...code('t(') }).load();
		expect(await project.check()).toMatchObject([{ code: 'source-syntax', file: 'src/page.ts' }]);
	});

	test('notices a source text that was edited by hand after an extract', async () => {
		const { edit, write, load } = scratch({
			'locales/en.json': { a: 'A' },
			'locales/de.json': { a: 'B' }
		});
		await edit((project) => project.extract());
		write({ 'locales/en.json': { a: 'Changed' } });
		await edit((project) => project.extract());
		expect(await (await load()).check()).toMatchObject([
			{
				code: 'stale',
				file: 'locales/de.json',
				line: 2,
				message: expect.stringContaining('"Changed"')
			}
		]);
	});
});

describe('fix', () => {
	test('mends one fault after another, and changes no state', async () => {
		const { edit, json, load, read, write } = scratch({
			'locales/en.json': { a: "O'{city}", b: 'In {city}' },
			'locales/fr.json': { a: 'À {city}', b: "Près d'{ville}" }
		});
		await edit((project) => project.extract());
		write({ 'locales/en.json': read('locales/en.json').replace('In', 'Near') });

		const fixed = await edit((project) => project.fix());
		expect(fixed.map(({ code }) => code)).toEqual(['swallowed', 'swallowed', 'unknown-argument']);
		expect(json('locales/en.json').a).toBe('O’{city}');
		expect(json('locales/fr.json')).toEqual({ a: 'À {city}', b: 'Près d’{city}' });
		expect(brief(await (await load()).check())).toEqual(['locales/fr.json:3 b stale warning']);
	});
});

describe('stats', () => {
	test('counts states and words per locale, and uses per key', async () => {
		const project = await scratch({
			'locales/en.json': {
				a: 'Hello <b>dear</b> {name}!',
				b: '{n, plural, one {# new file} other {# new files}}',
				c: 'It’s well-known — yes',
				d: 'Go'
			},
			'locales/ja.json': { a: '今日は晴れ', d: 'Go', gone: 'not counted' },
			'locales/en-GB.json': { d: 'Go' },
			...code("t('a');\nt('a'); t('b');")
		}).load();
		project.set('ja', 'b', { text: '{n}', state: 'review', machine: true });
		project.set('en', 'd', 'Go on');

		const { messages, locales, keys } = await project.stats();
		expect(messages).toBe(4);
		expect(locales).toMatchObject([
			{ locale: 'en', coverage: 1, done: 4, words: 11 },
			{ locale: 'en-GB', coverage: 1, inherited: 3, stale: 1 },
			{
				coverage: 0.75,
				done: 1,
				review: 1,
				machine: 1,
				stale: 1,
				missing: 1,
				words: 4,
				wordsToTranslate: 5
			}
		]);
		expect(keys.slice(0, 3)).toEqual([
			{ key: 'a', uses: ['src/page.ts:2', 'src/page.ts:3'] },
			{ key: 'b', uses: ['src/page.ts:3'] },
			{ key: 'c', uses: [] }
		]);
	});
});
