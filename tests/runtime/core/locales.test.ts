import { execFileSync } from 'node:child_process';
import { createTranslator, directionOf, matchLocale } from 'runeglot/core';
import { describe, expect, test } from 'vitest';
import { root } from '../../support/app.js';
import { translator } from '../../support/instances.js';

const files = '{n, plural, one {# file} other {# files}}';

/** The locales that are asked for a message, found by taking it out of each in turn. */
function chain(locale: string, available: string[], options = {}) {
	const asked: string[] = [];
	for (;;) {
		const catalogs = available.map((name) => [name, asked.includes(name) ? {} : { name }]);
		const { t } = translator(Object.fromEntries(catalogs), locale, options);
		if (!t.has('name')) return asked;
		asked.push(t('name'));
	}
}

describe('fallback', () => {
	test.each([
		['pt-BR', ['en', 'pt', 'pt-BR', 'pt-PT'], {}, ['pt-BR', 'pt', 'en']],
		['pt_BR', ['en', 'pt', 'pt_BR'], {}, ['pt_BR', 'pt', 'en']],
		['zh-Hant', ['en', 'zh', 'zh-Hant'], {}, ['zh-Hant', 'en']],
		['zh-TW', ['en', 'zh', 'zh-Hant', 'zh-TW'], {}, ['zh-TW', 'zh-Hant', 'en']],
		['sr@latin', ['en', 'sr', 'sr@latin'], {}, ['sr@latin', 'en']],
		['tl', ['en', 'fil', 'tl'], {}, ['tl', 'en']],
		['fil', ['en', 'tl', 'fil'], {}, ['fil', 'en']],
		['es-MX', ['es-MX', 'es'], {}, ['es-MX', 'es']],
		['es', ['es-MX', 'es'], {}, ['es', 'es-MX']],
		['de-AT', ['en', 'de'], {}, ['de', 'en']],
		['__proto__', ['en', 'de'], { fallback: { de: 'en' } }, ['en']],
		['ca', ['en', 'ca', 'es', 'fr'], { fallback: 'es' }, ['ca', 'es', 'en']],
		['ca', ['en', 'ca', 'es', 'fr'], { fallback: ['fr', 'es'] }, ['ca', 'fr', 'es', 'en']],
		['ca', ['en', 'ca', 'es'], { fallback: { ca: ['es'], es: 'ca' } }, ['ca', 'es', 'en']],
		['fr', ['en', 'ca', 'es', 'fr'], { fallback: { ca: 'es' } }, ['fr', 'en']],
		['fr', ['en', 'de', 'fr'], { defaultLocale: 'de' }, ['fr', 'de']]
	])('of %s among %j with %j', (locale, available, options, expected) => {
		expect(chain(locale, available, options)).toEqual(expected);
	});

	test('a borrowed message keeps its own plural rules', () => {
		expect(translator({ en: { files }, ru: {} }, 'ru').t('files', { n: 21 })).toBe('21 files');
	});

	test("a borrowed message writes the user's numbers", () => {
		const { t } = translator({ en: { sum: '{n, number}' }, 'en-IN': {} }, 'en-IN');
		expect(t('sum', { n: 1234567 })).toBe('12,34,567');
	});

	test('an empty text is a translation, unless the option says otherwise', () => {
		const translations = { en: { unit: 'kg' }, de: { unit: '' } };
		expect(translator(translations, 'de').t('unit')).toBe('');
		expect(translator(translations, 'de', { empty: 'fallback' }).t('unit')).toBe('kg');
	});

	test('a call may name another locale', () => {
		const { t } = translator({ en: { sum: '{n, number}' }, de: {} }, 'en');
		expect(t('sum', { n: 1.5 }, { locale: 'de' })).toBe('1,5');
	});

	test("a locale without Intl data takes the default's rules, never the host's", () => {
		const script = `
			const { createTranslator } = await require('jiti').createJiti(process.cwd() + '/').import('./src/lib/runtime/core/translate/translator.ts');
			const text = (translations) => createTranslator(translations, 'qaa').t('files', { n: 1021 });
			const qaa = { files: ${JSON.stringify(files)} };
			console.log([new Intl.NumberFormat().resolvedOptions().locale, text({ de: {}, qaa }), text({ qaa })].join())`;
		const output = execFileSync(process.execPath, ['-e', `(async () => {${script}})()`], {
			cwd: root,
			env: { ...process.env, LC_ALL: 'ru_RU.UTF-8' }
		});
		expect(`${output}`.trim()).toBe('ru-RU,1.021 files,1,021 files');
	});
});

describe('createTranslator', () => {
	test('gives the direction of its locale', () => {
		expect(translator({ en: {} }, 'he').dir).toBe('rtl');
	});

	test('takes a module as it takes its default export', async () => {
		const en = await import('../svelte/fixtures/module.json');
		expect(translator({ en }, 'en').t('not a name')).toBe('found');
	});

	test.each([
		['a loader', async () => ({})],
		['a promise', Promise.resolve({})],
		['a path', './de.json']
	])('refuses %s', (_, de) => {
		expect(() => translator({ en: {}, de }, 'en')).toThrow('de: this is not a dictionary');
	});

	test('refuses an unknown default', () => {
		expect(() => createTranslator({ en: {} }, 'en', { defaultLocale: 'de' as never })).toThrow(
			'de: there is no such locale. Use one of en'
		);
	});
});

test.each([
	['pt-br', ['en', 'pt-BR'], 'pt-BR'],
	['pt', ['en', 'pt-BR'], 'pt-BR'],
	['pt', ['pt-PT', 'pt-BR'], 'pt-BR'],
	['en-GB', ['en-US', 'en'], 'en'],
	['en-US', ['de', 'en_US'], 'en_US'],
	['zh-TW', ['zh', 'zh-Hant'], 'zh-Hant'],
	['zh-HK', ['zh-CN', 'zh-TW'], 'zh-TW'],
	['zh-TW', ['en', 'zh'], undefined],
	['nb-NO', ['en', 'no'], 'no'],
	['iw', ['en', 'he'], 'he'],
	['sr-Latn-RS', ['sr', 'sr@latin'], 'sr@latin'],
	['de_DE.UTF-8', ['en', 'de'], 'de'],
	['tl', ['fil', 'tl'], 'tl'],
	[['fr', 'de-CH', 'en'], ['en', 'de'], 'de'],
	['it;q=0.2,sv;q=0.9,da;q=0', ['da', 'it', 'sv'], 'sv'],
	['fr, de ; Q=0.5, en;q=0.4', ['en', 'de'], 'de'],
	['da;q=0', ['da'], undefined],
	['en-GB,en;q=0', ['en'], undefined]
])('matchLocale(%j, %j) is %s', (requested, available, expected) => {
	expect(matchLocale(requested, available)).toBe(expected);
});

test.each(['*', '', ' ', ',;=', 'en;q=x', '__proto__', '💥', 'x'.repeat(1e5), null, undefined])(
	'matchLocale finds nothing in junk (%#)',
	(requested) => {
		expect(matchLocale(requested, ['en', 'not a tag'])).toBeUndefined();
	}
);

test('directionOf goes by the script', () => {
	const rightToLeft = ['ar-EG', 'ckb', 'he', 'fa_IR', 'ur', 'dv', 'yi', 'ps', 'az-Arab', 'ff-Adlm'];
	const leftToRight = ['ar-Latn', 'en', 'ku', 'ha', 'az', 'ja', '', '__proto__'];
	expect([...rightToLeft, ...leftToRight].filter((each) => directionOf(each) === 'rtl')).toEqual(
		rightToLeft
	);
});
