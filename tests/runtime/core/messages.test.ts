import { I18nError, msg, plural } from 'runeglot/core';
import { describe, expect, test, vi } from 'vitest';
import { translator } from '../../support/instances.js';

const english = (message: unknown, values?: object, options?: object) =>
	translator({ en: { message } }, 'en', options).t('message', values);

describe('ICU', () => {
	const guests =
		'{n, plural, offset:1 =0 {nobody} =1 {{host}} one {{host} and # other} other {{host} and # others}}';
	const rank = '{n, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}';

	test.each([
		['{a}{b} {a}', { a: 'x', b: 1234 }, 'x1234 x'],
		['{ a } {0}', { a: 'x', 0: 'y' }, 'x y'],
		['[{a}{b}{c}{d}]', { a: null, b: undefined, c: false, d: 0 }, '[0]'],
		[guests, { n: 0, host: 'Ada' }, 'nobody'],
		[guests, { n: 1, host: 'Ada' }, 'Ada'],
		[guests, { n: 2, host: 'Ada' }, 'Ada and 1 other'],
		[guests, { n: 1201n, host: 'Ada' }, 'Ada and 1,200 others'],
		[rank, { n: 22 }, '22nd'],
		[rank, { n: 113 }, '113th'],
		['{on, select, true {yes} other {no}}', { on: true }, 'yes'],
		['{kind, select, a {A} other {?}}', { kind: undefined }, '?'],
		['{n, number} {m, number}', { n: -0, m: 0 }, '-0 0'],
		['{n, number, ::currency/EUR}', { n: 5 }, '€5.00'],
		['{n, number, ::percent scale/0.01}', { n: 50 }, '50%'],
		["Type '{'id'}', it''s fine", {}, "Type {id}, it's fine"],
		["it's {a}'s }", { a: 'x' }, "it's x's }"],
		["{n, plural, other {'#' is #}} #", { n: 2 }, '# is 2 #'],
		['{a, plural, =0 {} other {#h}}{b, plural, other {#m}}', { a: 0, b: 5 }, '5m']
	])('%s', (message, values, text) => {
		expect(english(message, values)).toBe(text);
	});

	test.each(['__proto__', 'constructor', 'toString'])('selects other for %s', (kind) => {
		expect(english('{kind, select, a {A} other {other}}', { kind })).toBe('other');
	});

	test('writes a date in the given time zone', () => {
		const values = { d: new Date('2025-06-30T23:30Z') };
		expect(english('{d, date, ::MMMM}', values, { timeZone: 'Asia/Tokyo' })).toBe('July');
		expect(english('{d, date, ::MMMM}', values, { timeZone: 'UTC' })).toBe('June');
	});

	test('takes an ISO string or a timestamp for a date', () => {
		const values = { a: '2025-06-30T12:00Z', b: 0 };
		expect(english('{a, date, long}; {b, date, short}', values, { timeZone: 'UTC' })).toBe(
			'June 30, 2025; 1/1/70'
		);
	});

	test('isolates arguments on request', () => {
		expect(english('{a}: {n, number}', { a: 'שלום', n: 1 }, { isolate: true })).toBe(
			'\u2068שלום\u2069: \u20681\u2069'
		);
	});
});

describe('tags in a string', () => {
	test.each([
		['<0>Go</0><1/>', 'Go'],
		['<a>x <b>y</b></a>', 'x y'],
		['One<br>Two<br/>', 'OneTwo'],
		['{n, plural, other {<b>#</b>}}', '2']
	])('%s keeps its content', (message, text) => {
		expect(english(message, { n: 2 })).toBe(text);
	});

	test.each([
		'under < 5 kg',
		'Write to <me@example.com>',
		'<a href="/x">here</a>',
		'I <3 you',
		'Hello <name>',
		'</b> alone',
		'<>'
	])('%s is text', (message) => {
		expect(english(message)).toBe(message);
	});

	test('a quoted tag is text', () => {
		expect(english("'<b>'x'</b>'")).toBe('<b>x</b>');
	});

	test('a function fills a tag', () => {
		const values = { b: (content: string) => `*${content}*`, br: () => '\n', name: 'Ada' };
		expect(english('<b>{name}</b><br/>', values)).toBe('*Ada*\n');
	});

	test('a tag named like a method of every object is an ordinary one', () => {
		expect(english('<toString>x</toString>', {})).toBe('x');
	});

	test.each(['<img src=x>', '{n}', "'{", '<b>x</b>'])('the value %s stays text', (name) => {
		expect(english('<b>{name}</b>', { name, n: 1 })).toBe(name);
	});
});

describe('keys', () => {
	const en = {
		file: 'A',
		'file.open': 'B',
		menu: { 'a.b': 'literal', a: { b: 'nested', c: 'C' } },
		'Hello. Bye.': 'sentence',
		tips: ['first', { title: 'second {n}' }],
		absent: null,
		'gone.key': null,
		gone: { key: 'there' },
		unit: '',
		shout: ({ word }: { word: string }) => word.toUpperCase()
	};

	test.each([
		['file', 'A'],
		['file.open', 'B'],
		['menu.a.b', 'literal'],
		['menu.a.c', 'C'],
		['Hello. Bye.', 'sentence'],
		['tips.0', 'first'],
		['tips.1.title', 'second 2'],
		['gone.key', 'there'],
		['unit', ''],
		['shout', 'HI']
	])('%s resolves', (key, text) => {
		const { t, reports } = translator({ en }, 'en');
		expect([t(key, { n: 2, word: 'hi' }), t.has(key), reports()]).toEqual([text, true, []]);
	});

	test.each([
		'constructor',
		'__proto__',
		'menu.__proto__.toString',
		'tips.length',
		'file.length',
		'menu',
		'absent'
	])('%s is missing', (key) => {
		const { t, reports } = translator({ en }, 'en');
		expect([t(key), t.has(key), reports()]).toEqual([key, false, [`missing-key en ${key}`]]);
	});

	test('the first key of a list that exists is used', () => {
		const { t, reports } = translator({ en }, 'en');
		expect(t(['error.404', 'file', 'file.open'])).toBe('A');
		expect(t(['x', 'y'])).toBe('y');
		expect(reports()).toEqual(['missing-key en y']);
	});

	test.each([undefined, null, 404, [], {}])('the key %o gives a string', (key) => {
		expect(translator({ en }, 'en').t(key as never)).toBeTypeOf('string');
	});

	test('a default is ICU, and stands in without a report', () => {
		const { t, reports } = translator({ en }, 'en');
		expect(t('new', { n: 1 }, { default: '{n, plural, one {# cat} other {# cats}}' })).toBe(
			'1 cat'
		);
		expect(t('new', {}, { default: '' })).toBe('');
		expect(t('file', {}, { default: 'unused' })).toBe('A');
		expect(reports()).toEqual([]);
	});

	test('the missing option gives the text for an absent key', () => {
		const missing = (key: string, locale: string) => `${locale}:${key}`;
		expect(translator({ en }, 'en', { missing }).t('x')).toBe('en:x');
		expect(translator({ en }, 'en', { missing: '' }).t('x')).toBe('');
	});

	test('raw gives the subtree, list or source text', () => {
		const { t } = translator({ en, de: { menu: { x: 'X' } } }, 'de');
		expect(t.raw('menu')).toEqual({ x: 'X' });
		expect(t.raw('tips')).toEqual(en.tips);
		expect(t.raw('tips.1.title')).toBe('second {n}');
		expect(t.raw('constructor')).toBeUndefined();
	});

	test('a descriptor brings its values and its default, through JSON too', () => {
		const { t, reports } = translator({ en: { a: '{x} {y}' } }, 'en');
		const descriptor = JSON.parse(JSON.stringify({ id: 'a', values: { x: 1, y: 2 } }));
		expect(t(descriptor)).toBe('1 2');
		expect(t(descriptor, { y: 3 })).toBe('1 3');
		expect(t({ id: 'b', values: { x: 1 }, default: [0, ['is ', ['x']]] })).toBe('is 1');
		expect(t({ id: 'b', default: 'own' }, {}, { locale: 'en' })).toBe('own');
		expect(reports()).toEqual([]);
	});

	test('text in the code says what to add when the plugin did not run', () => {
		const { t } = translator({ en }, 'en');
		for (const call of [
			() => t`file`,
			() => t.context('verb')`Book`,
			() => msg`Hi`,
			() => msg.context('verb')`Book`,
			() => plural(1, { other: '#' })
		]) {
			expect(call).toThrow("Add runeglot() from 'runeglot/vite'");
		}
	});
});

describe('a bad translation', () => {
	test.each([
		['needs another value', 'Noch {tage} Tage', 'missing-value', '{tage}'],
		['does not parse', 'Noch {days Tage', 'syntax', 'at character 6'],
		['lacks other', '{days, plural, one {#}}', 'syntax', 'missing other clause'],
		['cannot be formatted', '{days, number, currency}', 'bad-value', '{days}'],
		['throws', () => JSON.parse('{'), 'bad-value', 'JSON']
	])('that %s gives way to the next locale, with one report', (_, left, code, hint) => {
		const { t, errors, reports } = translator({ en: { left: '{days} days' }, de: { left } }, 'de');
		expect([t('left', { days: 2 }), t('left', { days: 3 })]).toEqual(['2 days', '3 days']);
		expect(reports()).toEqual([`${code} de left`]);
		expect(errors[0]).toBeInstanceOf(I18nError);
		expect(errors[0].message).toContain(hint);
	});

	test('is used again when a call has its values', () => {
		const { t } = translator({ en: { a: 'en' }, de: { a: 'de {x}' } }, 'de');
		expect([t('a'), t('a', { x: 1 })]).toEqual(['en', 'de 1']);
	});

	test('with no locale left shows the name of the value, or the key', () => {
		const { t } = translator({ en: { a: 'Hi {name} {constructor}', b: '{' } }, 'en');
		expect([t('a'), t('b')]).toEqual(['Hi {name} {constructor}', 'b']);
	});

	test.each([
		['{d, date}', undefined],
		['{d, date}', 'soon'],
		['{d, number}', undefined],
		['{d, plural, other {#}}', undefined],
		['{d}', Object.create(null)]
	])('%s does not make up a text for %o', (message, d) => {
		const { t, errors } = translator({ en: { message } }, 'en');
		expect([t('message', { d }), errors.length]).toEqual(['{d}', 1]);
	});

	test('is logged once by default', () => {
		const log = vi.spyOn(console, 'error').mockImplementation(() => {});
		const { t } = translator({ en: {} }, 'en', { onError: undefined });
		for (const key of ['a', 'a', 'b']) t(key);
		expect(log.mock.calls.map(([error]) => error.key)).toEqual(['a', 'b']);
		log.mockRestore();
	});

	test('throws each time if onError does', () => {
		const onError = (error: Error) => {
			throw error;
		};
		const { t } = translator({ en: { a: '{x}', b: '{' } }, 'en', { onError });
		for (const key of ['a', 'a', 'b', 'b', 'c', 'c']) expect(() => t(key)).toThrow(I18nError);
	});
});

describe('limits', () => {
	const selects = (depth: number) => `${'{a, select, other {'.repeat(depth)}x${'}}'.repeat(depth)}`;
	const tags = (depth: number) => `${'<b>'.repeat(depth)}x${'</b>'.repeat(depth)}`;

	test('a message at them works', () => {
		expect(english('x'.repeat(100_000))).toHaveLength(100_000);
		expect(english(selects(50), { a: 1 })).toBe('x');
		expect(english(tags(50))).toBe('x');
	});

	test.each([
		['long text', 'x'.repeat(100_001)],
		['many arguments', '{a}'.repeat(40_000)],
		['51 selects', selects(51)],
		['4,000 selects', selects(4000)],
		['51 tags', tags(51)],
		['14,000 tags', tags(14_000)]
	])('%s is a coded error', (_, message) => {
		const { t, reports } = translator({ en: { message } }, 'en');
		expect([t('message', { a: 1 }), reports()]).toEqual(['message', ['limit en message']]);
	});

	test.each(['<', '<a>', '</a>', '<a ', "'", "'{'", '{a}', '{ a }', '<b/>'])(
		'%s repeated up to the limit is read',
		(piece) => {
			const message = piece.repeat(100_000 / piece.length);
			const { t, reports } = translator({ en: { message } }, 'en');
			t('message', { a: 1 });
			expect(reports()).toEqual([]);
		}
	);
});
