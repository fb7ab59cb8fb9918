import { describe, expect, test } from 'vitest';
import { COUNTS, edit, read, texts, translatorOf, write } from './files.js';
import { hasGettext, msgfmt, ngettext, translates } from './gettext-programs.js';

const RUSSIAN = 'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<10 || n%100>=20) ? 1 : 2';

const pluralFile = (count: number, formula: string) => `msgid ""
msgstr ""
"Content-Type: text/plain; charset=UTF-8\\n"
"Plural-Forms: nplurals=${count}; plural=${formula};\\n"

#, c-format
msgid "%d file"
msgid_plural "%d files"
${Array.from({ length: count }, (_, form) => `msgstr[${form}] "%d is l'#${form}"`).join('\n')}
`;

async function pluralOf(file: string, locale: string) {
	const t = translatorOf((await read('gettext', file, locale)).entries, locale);
	return (count: number) => t('%d file', { count });
}

describe('plurals', () => {
	test('follow the formula and not the index, also for French millions', async () => {
		const t = await pluralOf(pluralFile(2, '(n > 1)'), 'fr');
		expect([0, 1, 2, 1e6].map((count) => t(count).at(-1))).toEqual(['0', '0', '1', '1']);
		const reversed = await pluralOf(pluralFile(2, 'n == 1'), 'de');
		expect([1, 2].map(reversed)).toEqual(["1 is l'#1", "2 is l'#0"]);
	});

	test.skipIf(!translates).each([
		['pt_BR', 2, '(n != 1)'],
		['ru', 3, RUSSIAN],
		['he', 4, '(n == 1 && n % 1 == 0) ? 0 : (n == 2) ? 1: (n % 10 == 0 && n > 10) ? 2 : 3'],
		['cs', 3, '!(n - 1) ? 0 : 1 + (n - 2 > 2 * 3 / 3)']
	])(
		'give what GNU gettext gives from 0 to 200 in %s, with %i forms',
		async (locale, count, formula) => {
			const file = pluralFile(count, formula);
			const expected = ngettext(file, '%d file');
			const t = await pluralOf(file, locale);
			expect(COUNTS.map(t)).toEqual(expected.map((text, n) => text.replace('%d', `${n}`)));
		}
	);

	test('report a formula that CLDR disagrees with past 200', async () => {
		const { problems } = await read('gettext', pluralFile(3, RUSSIAN), 'zh');
		expect(problems).toMatchObject([{ message: expect.stringContaining('Up to 200') }]);
	});

	test.each([
		['code', pluralFile(2, '(globalThis.ran = 1)')],
		['a form that does not exist', pluralFile(2, 'n')],
		['a division by zero', pluralFile(2, '1 / n')],
		['too few forms', pluralFile(3, RUSSIAN).replace(/msgstr\[2.*/, '')],
		['no header', pluralFile(3, RUSSIAN).replace(/"Plural.*/, '')]
	])('are reported, not guessed, with %s', async (_, file) => {
		expect(await read('gettext', file, 'ru')).toMatchObject({
			entries: [],
			problems: [{ code: 'ambiguous', key: '%d file', line: 7 }]
		});
		expect(globalThis).not.toHaveProperty('ran');
	});

	test('are untranslated while a form is empty', async () => {
		const file = pluralFile(2, 'n != 1').replace(`"%d is l'#1"`, '""');
		expect(await texts('gettext', file)).toEqual({ '%d file': null });
	});

	test('are edited form by form', async () => {
		const file = pluralFile(3, RUSSIAN);
		const text = (await texts('gettext', file, 'ru'))['%d file']!.replace("#'1", "#'1!");
		expect(await edit('gettext', file, { '%d file': text }, 'ru')).toBe(file.replace('#1', '#1!'));
	});

	test.each([
		'en',
		'fr',
		'ru',
		'pl',
		'cs',
		'ar',
		'he',
		'lt',
		'lv',
		'ro',
		'sl',
		'ga',
		'cy',
		'is',
		'ja'
	])('are written as msgstr[n] for a new file in %s', async (locale) => {
		const forms = new Intl.PluralRules(locale).resolvedOptions().pluralCategories;
		const text = `{n, plural, ${forms.map((form) => `${form} {# ${form}}`).join(' ')}}`;
		const file = await write('gettext', [{ key: 'files', text }], undefined, locale);
		expect(file).toContain('msgstr[0] "{n} ');
		expect(await texts('gettext', file, locale)).toEqual({ files: text });
		if (hasGettext) expect(msgfmt(file)).toBe('');
	});
});

describe('placeholders', () => {
	const entry = (flag: string, text: string) => `#, ${flag}\nmsgid "a"\nmsgstr "${text}"\n`;

	test.each([
		['python-format', "l'%(name)s: 100%% {x}", { name: 'A' }, "l'A: 100% {x}"],
		['c-format', '%s and %s', { 0: 'A', 1: 'B' }, 'A and B'],
		['c-format', '%2$s and %1$s', { 0: 'A', 1: 'B' }, 'B and A'],
		['c-format', '%.2f, %03d', { 0: 1234.5, 1: 7 }, '1234.50, 007'],
		['python-brace-format', '{name} {{x}}', { name: 'A' }, 'A {x}'],
		['no-c-format', "5%s isn't {", {}, "5%s isn't {"]
	])('of %s in %j print as gettext prints them', async (flag, text, values, expected) => {
		const { entries } = await read('gettext', entry(flag, text), 'en');
		expect(translatorOf(entries, 'en')('a', values)).toBe(expected);
	});

	test.each(['%x', '%10s', '%e'])('such as %s, which ICU lacks, are reported', async (text) => {
		expect((await read('gettext', entry('c-format', text))).problems).toMatchObject([
			{ code: 'unsupported', key: 'a', line: 2, message: expect.stringContaining(text) }
		]);
	});

	test('are written as the msgid spells them', async () => {
		const file = '#, c-format\nmsgid "%s of %s"\nmsgstr ""\n';
		expect(await edit('gettext', file, { '%s of %s': '{1}: {0}, 5%' })).toBe(
			file.replace('""', () => '"%2$s: %1$s, 5%%"')
		);
	});
});
