import fc from 'fast-check';
import { makeI18n as makeWithParser } from 'runeglot';
import { makeI18n } from 'runeglot/compiled';
import { compileCatalogs, type Config } from 'runeglot/config';
import { expect, test } from 'vitest';
import { code, scratch, type Files } from '../../support/scratch-project.js';

async function compile(
	catalogs: Record<string, object>,
	more: Files = {},
	config: Partial<Config> = {}
) {
	const files = Object.entries(catalogs).map(([locale, each]) => [`locales/${locale}.json`, each]);
	const project = await scratch({ ...Object.fromEntries(files), ...more }, config).load();
	const result = await compileCatalogs(project);
	// As a browser gets them.
	return { ...result, catalogs: JSON.parse(JSON.stringify(result.catalogs)) };
}

/** An instance that has one compiled catalog, and nothing to fall back on. */
function only(catalogs: Record<string, never>, locale: string, make = makeI18n) {
	const translations = { en: { runeglot: 1, messages: {} }, [locale]: catalogs[locale] };
	const i18n = make(translations, 'en', { onError() {}, timeZone: 'UTC' });
	i18n.locale.current = locale;
	return i18n.t;
}

const words = fc.constantFrom('a', 'two words', "it''s", "'{'x'}'", '< 5', '#', 'é ', '<me@x.y>');
const { message } = fc.letrec<{ message: string; piece: string }>((tie) => ({
	message: fc.array(tie('piece'), { maxLength: 3 }).map((pieces) => pieces.join(' ')),
	piece: fc.oneof(
		{ maxDepth: 3, withCrossShrink: true },
		words,
		fc.constantFrom('{name}', '{n, number}', '{n, number, percent}', '{d, date, ::yMMMd}'),
		fc.constantFrom('{d, time, ::jm}', '{n, number, ::currency/EUR}', '<br/>'),
		tie('message').map((inner) => `<b>${inner}</b>`),
		fc
			.tuple(fc.constantFrom('plural,', 'plural, offset:1', 'selectordinal,'), tie('message'))
			.map(([kind, inner]) => `{n, ${kind} =0 {none} one {1:#} few {F ${inner}} other {O #}}`),
		tie('message').map((inner) => `{name, select, Ada {${inner}} other {else}}`)
	)
}));

test('compiled catalogs give the same text as catalogs that are parsed at run time', async () => {
	const LOCALES = ['en', 'ru', 'pt', 'pt-BR', 'ar', 'de'];
	const fallback = { ar: ['ru'] };
	const translation = fc.option(fc.oneof(message, fc.constantFrom('', '{broken', '{unknown}')));
	const rows = fc.sample(fc.tuple(message, ...LOCALES.slice(1).map(() => translation)), {
		seed: 5,
		numRuns: 400
	});
	const keyOf = (index: number) => `group${index % 7}.key${index}`;
	const sources = Object.fromEntries(
		LOCALES.map((locale, column) => [
			locale,
			Object.fromEntries(
				rows.flatMap((row, index) => {
					// The source has every argument that the calls pass, as a real one would.
					const text = column ? row[column] : `${row[0]} <b>{name}{n, number}{d, date}</b>`;
					return text === null ? [] : [[keyOf(index), text]];
				})
			)
		])
	);
	const { catalogs } = await compile(sources, {}, { fallback });
	const parsed = makeWithParser(sources, 'en', { fallback, onError() {}, timeZone: 'UTC' });

	for (const locale of LOCALES) {
		parsed.locale.current = locale;
		const all = [parsed.t, only(catalogs, locale), only(catalogs, locale, makeWithParser)];
		const [wanted, ...others] = all.map((t) =>
			rows.flatMap((_, index) =>
				[0, 1, 2, 3, 21, 1234.5].map((n) => t(keyOf(index), { n, name: 'Ada', d: 1.7e12 }))
			)
		);
		expect(new Set(wanted).size).toBeGreaterThan(300);
		for (const texts of others) expect(texts).toEqual(wanted);
	}
});

test('a borrowed plural keeps the rules of its language, and takes the numbers of the reader', async () => {
	const en = { files: '{n, plural, one {# file} other {# files}}' };
	const { catalogs } = await compile({ en, ru: {}, 'en-IN': {} });
	expect(only(catalogs, 'ru')('files', { n: 21 })).toBe('21 files');
	expect(only(catalogs, 'en-IN')('files', { n: 1234567 })).toBe('12,34,567 files');
});

test('keys that clash as paths, sentences and names of the prototype all resolve', async () => {
	const keys = ['file', 'file.open', 'file.open.all', 'Wait... Done.', 'a..b', '.', 'x.0', 'x.2'];
	keys.push('__proto__', 'deep.__proto__.x', 'constructor', 'runeglot', 'default');
	const { catalogs } = await compile({ en: Object.fromEntries(keys.map((k) => [k, `[${k}]`])) });
	expect(keys.map((key) => only(catalogs, 'en')(key))).toEqual(keys.map((key) => `[${key}]`));
	expect(Object.keys(Object.prototype)).toEqual([]);
});

test('t.raw gives source texts, and a list as its translator wrote it', async () => {
	const { catalogs } = await compile(
		{
			en: { tips: ['One', 'Hi {name}', 'Three'], plans: { a: { name: 'A {n}' } }, other: '{x}' },
			de: { tips: ['Eins', 'Hallo {name}'] }
		},
		code("t.raw('tips'); export const plan = (id) => t.raw(`plans.${id}`);")
	);
	const t = only(catalogs, 'de');
	expect(t.raw('tips')).toEqual(['Eins', 'Hallo {name}']);
	expect(t.raw('plans.a')).toEqual({ name: 'A {n}' });
	expect([t('tips.1', { name: 'Ada' }), t('tips.2')]).toEqual(['Hallo Ada', 'Three']);
	expect(JSON.stringify(catalogs.de)).not.toContain('{x}');
});

test('an empty translation is kept, unless the config says otherwise', async () => {
	const sources = { en: { unit: 'kg' }, de: { unit: '' } };
	expect(only((await compile(sources)).catalogs, 'de')('unit')).toBe('');
	const { catalogs } = await compile(sources, {}, { empty: 'fallback' });
	expect(only(catalogs, 'de')('unit')).toBe('kg');
});

test('a broken translation warns and falls back, and fails under strict', async () => {
	const sources = {
		en: { near: 'Near {city}', n: '{n, plural, one {#} other {# files}}', done: 'Done' },
		fr: { near: "Près d'{city}" },
		ru: { n: '{n, plural, one {#} other {# файлов}}' }
	};
	const unreadable = { 'locales/de.json': '{ "done": ' };
	const { catalogs, warnings } = await compile(sources, unreadable);
	expect(only(catalogs, 'fr')('near', { city: 'Nice' })).toBe('Near Nice');
	expect(only(catalogs, 'ru')('n', { n: 5 })).toBe('5 файлов');
	expect(only(catalogs, 'de')('done')).toBe('Done');
	expect(warnings.map(({ code }) => code)).toEqual([
		'file-syntax',
		'swallowed',
		'missing-plural-form'
	]);
	await expect(compile(sources, {}, { strict: true })).rejects.toThrow(/ru\.json:2 {2}n .*few/);
});

test('a translation that leaves a tag open falls back, and shows no raw tag', async () => {
	const sources = { en: { a: '<strong>Hi</strong>' }, de: { a: '<strong>Hallo' } };
	const { catalogs, warnings } = await compile(sources);
	expect(only(catalogs, 'de')('a')).toBe('Hi');
	expect(warnings.map(({ code }) => code)).toEqual(['missing-tag']);
});

test('a missing translation fails only where the config makes it an error', async () => {
	const sources = { en: { a: 'A' }, de: {} };
	expect((await compile(sources, {}, { strict: true })).warnings).toEqual([]);
	await expect(compile(sources, {}, { severity: { missing: 'error' } })).rejects.toThrow(
		'not translated into de'
	);
});

test.each([
	['a broken source message', { a: 'A', b: '{n, plural' }, '', /locales\/en\.json:3 {2}b /],
	['a key that does not exist', { title: 'A' }, "t('titel')", /src\/page\.ts:2 {2}titel .*"title"/],
	['a plural without a form', {}, "\nt(plural(1, { other: '#' }))", /src\/page\.ts:3 .*\bone\b/],
	['text that is also a key', { Save: 'Store' }, "t('Save'); t`Save`", /page\.ts:2 .*t\.context/],
	['text whose id is a key', { 'GF-NsyJx': 'Key' }, 't`Hello`', /page\.ts:2 .*same id/]
])('fails for %s, and names the place', async (_, en, body, error) => {
	await expect(compile({ en }, code(body))).rejects.toThrow(error);
});

test('text in the code is compiled under an id that never changes, extracted or not', async () => {
	const { catalogs } = await compile(
		{ en: { Hello: 'Hello' }, de: { Hello: 'Hallo' } },
		code("t`Hello`; t.context('verb')`Hello`;")
	);
	expect(catalogs.de).toEqual({
		runeglot: 1,
		messages: { 'GF-NsyJx': 'Hallo', dm4EFdWI: 'Hello' }
	});
});

test('a stored catalog of version 1 opens, and one of an unknown version says what to do', () => {
	const stored = `{"runeglot":1,"messages":{"a":{"b":[0,[["n",5,{"0":["none"],"one":[0," file"],
		"other":[0," files"]},1]," ",["x",7,[["g",4,{"f":["her"],"other":[["p",1,"percent"]]}]]]],"en"]}}}`;
	const t = only({ ru: JSON.parse(stored) }, 'ru');
	expect(t('a.b', { n: 22, g: 'f' })).toBe('21 files her');
	expect(() => makeI18n({ en: { runeglot: 2, messages: {} } }, 'en')).toThrow(/version 2/);
	expect(() => makeI18n({ en: { hello: 'Hi' } }, 'en')).toThrow(/compile/);
});

test('the pseudo-locales are compiled on request, with their arguments and plurals', async () => {
	const sources = { en: { n: '{n, plural, one {# file} other {# files}} of {name}' } };
	expect(Object.keys((await compile(sources, {}, { pseudo: true })).catalogs)).toEqual(['en']);
	const { catalogs } = await compile(sources, {}, { pseudo: 'build' });
	expect(only(catalogs, 'en-XA')('n', { n: 2, name: 'Ada' })).toMatch(/^\[2 [^f].*Ada.*\]$/);
	expect(catalogs['ar-XB'].messages.n[2]).toBe('en');
});
