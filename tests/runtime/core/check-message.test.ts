import fc from 'fast-check';
import { createTranslator } from 'runeglot/core';
import {
	checkMessage,
	inspectMessage,
	pluralForms
} from '../../../src/lib/runtime/core/check/index.js';
import { describe, expect, test } from 'vitest';

const codes = (text: string, locale = 'en', source?: string) =>
	checkMessage(text, { locale, source }).map(({ code }) => code);

describe('apostrophes', () => {
	test.each([
		["Près d'{city}", 'Près d’{city}'],
		["l'<b>île</b>", 'l’<b>île</b>'],
		["d'{a} et d'{b}", 'd’{a} et d’{b}'],
		["d'{a}, c'est ça", "d’{a}, c'est ça"],
		["<b>l'</b>île", '<b>l’</b>île'],
		["{n, plural, one {d'{a}} other {d'# x}}", '{n, plural, one {d’{a}} other {d’# x}}'],
		["'{a} now", "''{a} now"]
	])('mends %s', (text, mended) => {
		const findings = checkMessage(text, { locale: 'fr' });
		expect(new Set(findings.map((each) => `${each.code} ${each.mended}`))).toEqual(
			new Set([`swallowed ${mended}`])
		);
		expect(codes(mended, 'fr')).toEqual([]);
	});

	test('names the place and the right spelling', () => {
		expect(checkMessage("Près d'{city}", { locale: 'fr', source: 'Near {city}' })).toEqual([
			{
				code: 'swallowed',
				severity: 'error',
				message: 'the apostrophe before {city} hides it. Write d’{city}.',
				offset: 6,
				mended: 'Près d’{city}'
			}
		]);
	});

	test('keeps the quotes around a value that the source shows', () => {
		const [{ mended }] = checkMessage("'{name}' löschen?", { locale: 'de', source: '{name}?' });
		const { t } = createTranslator({ de: { ask: mended! } }, 'de');
		expect(t('ask', { name: 'a.txt' })).toBe("'a.txt' löschen?");
	});

	test('only warns of a quoted placeholder when there is no source to tell', () => {
		expect(codes("Delete '{name}'?")).toEqual(['quoted-placeholder']);
		expect(codes("Tippe '{name}'", 'de', "Type '{name}'")).toEqual([]);
	});

	test.each(["Type '{'id'}', it''s fine", "it's {a}'s", "l''{a}", "List'<T>'", "'{a} and {b}'"])(
		'accepts %s',
		(text) => expect(codes(text)).toEqual([])
	);
});

describe('plurals', () => {
	test('asks for the forms that everyday counts take', () => {
		const [finding] = checkMessage('{n, plural, one {#} other {#}}', { locale: 'ru' });
		expect(finding).toMatchObject({ code: 'missing-plural-form', severity: 'warning' });
		expect(finding.message).toContain('few {…} (for 2), many {…} (for 5)');
	});

	test.each([
		['fr', '{n, plural, one {#} other {#}}', []],
		['en', '{n, plural, =1 {a} other {#}}', []],
		['fr', '{n, plural, =1 {a} other {#}}', ['missing-plural-form']],
		['en', '{n, plural, offset:1 =1 {a} other {#}}', ['missing-plural-form']],
		['en', '{n, plural, offset:1 =2 {a} other {#}}', []],
		['en', '{n, selectordinal, one {#} other {#}}', ['missing-plural-form']],
		['ja', '{n, plural, one {#} other {#}}', []],
		['oc', '{n, plural, other {#}}', []],
		['pt_BR', '{n, plural, other {#}} {n, plural, other {#}}', ['missing-plural-form']],
		['en', '{n, plural, zero {a} one {b} other {#}}', ['unused-plural-form']],
		['es', '{n, plural, uno {b} other {#}}', ['missing-plural-form', 'unused-plural-form']]
	])('%s: %s', (locale, text, expected) => expect(codes(text, locale)).toEqual(expected));

	test.each(['ar', 'cy', 'en', 'fr', 'ja', 'lt', 'pl', 'ru'])(
		'gives each form of %s a number that takes it',
		(locale) => {
			for (const type of ['cardinal', 'ordinal'] as const) {
				const rules = new Intl.PluralRules(locale, { type });
				const forms = pluralForms(locale, type);
				expect(forms.map(({ category }) => category).sort()).toEqual(
					rules.resolvedOptions().pluralCategories.sort()
				);
				for (const { category, sample } of forms) expect(rules.select(sample)).toBe(category);
			}
		}
	);
});

describe('a translation beside its source', () => {
	test('gets its one renamed argument back, and nothing else changed', () => {
		const text = '{tage, plural, one {tage} other {{ tage } tage}}';
		const [{ code, mended }] = checkMessage(text, { locale: 'de', source: '{days}' });
		expect([code, mended]).toEqual([
			'unknown-argument',
			'{days, plural, one {tage} other {{ days } tage}}'
		]);
	});

	test.each([
		[
			'{a} {b}',
			'{x} {y}',
			['unknown-argument', 'unknown-argument', 'missing-argument', 'missing-argument']
		],
		['Hi {a}', 'Hallo', ['missing-argument']],
		['Hi', 'Hallo {a}', ['unknown-argument']],
		['{g, select, female {her} other {their}}', 'hänen', []],
		[
			'{g, select, female {a} other {b}}',
			'{g, select, weiblich {a} other {b}}',
			['unknown-option']
		],
		['{n} files', '{n, plural, one {#} other {#}}', []],
		['{d, date}', '{d, number}', ['argument-kind']],
		['{d, date}', '{d}', ['argument-kind']],
		['<link>a</link>', '<lien>a</lien>', ['unknown-tag', 'missing-tag']],
		['<0>a</0>', '<0>a', ['missing-tag']],
		['a<br/>b', 'a b', []],
		['{broken', 'Hallo {a}', []]
	])('%s → %s', (source, text, expected) => expect(codes(text, 'de', source)).toEqual(expected));
});

test.each([
	['<strong>Hallo', undefined],
	['Hallo</strong>', undefined],
	['<strong>A</strong> <strong>B', undefined],
	['<strong class="x">Hallo</strong>', undefined],
	['{n, plural, one {<strong>#} other {<strong>#</strong>}}', undefined],
	['<strong>Hallo<strong>', '<strong>Hallo</strong>'],
	['< strong>Hallo</ strong>', '<strong>Hallo</strong>'],
	['<Strong>Hallo<\\strong>', '<strong>Hallo</strong>']
])('%s is an error where the source closes the tag', (text, mended) => {
	const found = checkMessage(text, { locale: 'de', source: '<strong>Hello</strong> {n}' });
	const broken = found.filter(({ code }) => code === 'missing-tag');
	expect(broken.map((each) => [each.severity, each.mended])).toEqual([['error', mended]]);
});

test.each([
	['Press <Enter>', '<Enter> drücken'],
	['<b>Type</b> <name>', '<name> <b>tippen</b>'],
	["'<'b> is <b>bold</b>", "'<'b> ist <b>fett</b>"]
])('a lone tag is text where the source has it so: %s', (source, text) => {
	expect(codes(text, 'de', source)).toEqual([]);
});

test('shows the snippet that replaces HTML with attributes', () => {
	const [finding] = checkMessage('<a href="/x">Go</a>', { locale: 'en' });
	expect(finding).toMatchObject({ code: 'html', severity: 'warning' });
	expect(finding.message).toContain(
		'{#snippet link(content)}<a href="/x">{@render content()}</a>{/snippet}'
	);
	expect(codes('Write to <me@example.com>, under < 5 kg')).toEqual([]);
});

test('knows the built-in format names and those it is given', () => {
	expect(codes('{d, date, лонг} {n, number, constructor} {n, number, currency}')).toEqual(
		Array(3).fill('unknown-format')
	);
	const formats = { number: { eur: { style: 'currency', currency: 'EUR' } } } as const;
	const text = '{d, date, long} {n, number, eur} {n, number, compactShort} {d, time, ::jmm}';
	expect(checkMessage(text, { locale: 'en', formats })).toEqual([]);
});

test.each([
	['Hi {name', 3, 'Close every {'],
	['Hi {{name}}', 3, 'single braces'],
	['{n, plural, one {a}}', 19, 'Add an other'],
	['{n, Zahl}', 4, 'in English']
])('says where and how to mend the syntax of %s', (text, offset, fix) => {
	expect(checkMessage(text, { locale: 'en' })).toMatchObject([
		{ code: 'syntax', offset, message: expect.stringContaining(fix) }
	]);
});

test('reports a message past the limits', () => {
	expect(codes("a'{b}".repeat(30_000))).toEqual(['limit']);
	expect(codes('<b>'.repeat(60) + '</b>'.repeat(60))).toEqual(['limit']);
});

test('lists arguments with their kinds and options, and tags', () => {
	const text = '<a>{g, select, x {{n, plural, other {#}}} other {{d, date}}}</a>{n}<br>';
	expect(inspectMessage(text)).toEqual({
		arguments: [
			{ name: 'g', kinds: ['select'], options: ['x'], shown: false },
			{ name: 'n', kinds: ['plural', 'text'], options: [], shown: true },
			{ name: 'd', kinds: ['date'], options: [], shown: true }
		],
		tags: ['a', 'br']
	});
});

test('never throws, and a mended text no longer has its fault', () => {
	const pieces = [
		"'",
		"''",
		'd',
		' ',
		'{a}',
		'{b}',
		'<b>',
		'</b>',
		'{',
		'}',
		'#',
		'{n, plural, other {'
	];
	const text = fc.array(fc.constantFrom(...pieces), { maxLength: 9 }).map((all) => all.join(''));
	fc.assert(
		fc.property(text, fc.option(text, { nil: undefined }), (own, source) => {
			for (const { code, mended } of checkMessage(own, { locale: 'fr', source })) {
				if (mended !== undefined) expect(codes(mended, 'fr', source)).not.toContain(code);
			}
		}),
		{ seed: 4, numRuns: 3000 }
	);
});
