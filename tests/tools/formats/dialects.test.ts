import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { edit, projectOf, read, texts, textsOf, translatorOf, write } from './files.js';

const json = (value: object) => JSON.stringify(value, null, '\t') + '\n';

describe('inlang', () => {
	const PLURAL = ['input count', 'local countPlural = count: plural'];
	const variants = (match: object, declarations = PLURAL) => [{ declarations, match }];
	const formatted = (formatter: string) =>
		variants({ 'x=*': '{x}' }, [`local x = v: ${formatter}`]);

	// The printed texts are those of Paraglide 3.2.
	test.each([
		["d'{city} '{a}' \\{x\\} C:\\dir \\\\", { city: 'Lyon', a: 1 }, "d'Lyon '1' {x} C:\\dir \\"],
		["<b>{a}</b><br>'", { a: 1 }, "<b>1</b><br>'"],
		["l'{#b}x{/b}{#icon/} { open", {}, "l'x { open"],
		[
			variants({ 'countPlural=one': 'a', 'countPlural=other': '# {count}' }),
			{ count: 1200 },
			'# 1200'
		],
		[variants({ 'countPlural=*': 'b', 'countPlural=one': 'a' }), { count: 1 }, 'a'],
		[formatted('number minimumFractionDigits=2'), { v: 1200 }, '1.200,00'],
		[formatted('number style=currency currency=EUR minimumFractionDigits=0'), { v: 5 }, '5\u00A0€'],
		[formatted('number style=unit unit=liter unitDisplay=long'), { v: 2 }, '2 Liter'],
		[formatted('datetime'), { v: 0 }, '01.01.1970, 00:00'],
		[formatted('datetime dateStyle=long timeStyle=short'), { v: 0 }, '1. Januar 1970 um 00:00']
	])('prints %j as Paraglide does', async (message, values, printed) => {
		const { entries, problems } = await read('inlang', json({ a: message }));
		expect(problems).toEqual([]);
		expect(translatorOf(entries, 'de')('a', values)).toBe(printed);
	});

	test.each([
		[
			{
				'count=0, countPlural=*': 'z',
				'count=*, countPlural=one': 'a',
				'count=*, countPlural=*': 'b'
			},
			'de',
			'{count, plural, =0 {z} one {a} other {b}}'
		],
		[
			{ 'countPlural=other': 'a', 'countPlural=*': 'b' },
			'ru',
			'{count, plural, one {b} few {b} many {b} other {a}}'
		],
		[
			{ 'g=f, countPlural=one': 'a', 'g=*, countPlural=one': 'b', 'g=*, countPlural=*': 'c' },
			'de',
			'{g, select, f {{count, plural, one {a} other {c}}} other {{count, plural, one {b} other {c}}}}'
		],
		[{ 'g=f': 'a', 'g=m': 'b' }, 'de', '{g, select, f {a} m {b} other {b}}']
	])('reads the variants %j in %s', async (match, locale, a) => {
		expect(await texts('inlang', json({ a: variants(match) }), locale)).toEqual({ a });
	});

	test.each([
		['{n, plural, other {x}}', 'unsupported', 'needs "match"'],
		['{#b}open', 'unsupported', 'does not pair up'],
		[formatted('relativetime unit=day'), 'unsupported', 'Format the value in code'],
		[formatted('number style=currency currency=$c'), 'unsupported', 'from a variable'],
		[variants({ 'g=a-b': 'x', 'g=*': 'y' }), 'unsupported', 'Write g=a_b'],
		[variants({ 'g=other': 'x', 'g=*': 'y' }), 'unsupported', 'cannot differ'],
		[['x'], 'unsupported', 'Make this one a map'],
		[variants({ 'countPlural=0': 'x', 'countPlural=*': 'y' }), 'ignored-part', 'Write count=0'],
		['{#link to=|/a}b|}x{/link}', 'ignored-part', 'to=|/a}b| does not reach <link>']
	])('reports %j, and keeps it through an edit', async (b, code, fix) => {
		const file = json({ a: 'A', b });
		expect((await read('inlang', file)).problems).toEqual([
			{ code, key: 'b', line: 3, message: expect.stringContaining(fix) }
		]);
		expect(await edit('inlang', file, { a: 'Ä' })).toBe(file.replace('"A"', '"Ä"'));
	});

	test.each([
		"It''s '{'x'}' \\{a}\\ <b>{a}</b><br/>",
		'{n, plural, =0 {none} one {# file} few {# a} other {# files}} in {a}',
		'{g, select, f {She <b>{n, plural, one {a} other {b}}</b>} other {They}} {n, selectordinal, many {#.} other {#}}',
		'{n, plural, offset:1 =1 {x} one {y} other {z}}{n, plural, offset:1 =2 {!} other {?}}',
		'{n, number, percent} {n, number, ::currency/EUR} {n, date} {n, date, long} {n, time}'
	])('writes %s so that it prints the same', async (text) => {
		const given = [{ key: 'steps.0', text, state: 'done' as const }];
		const file = await write('inlang', given, undefined, 'ru');
		const { entries, problems } = await read('inlang', file, 'ru');
		expect(problems).toEqual([]);
		const printed = (all: typeof entries) =>
			[0, 1, 2, 3, 5, 22, 1.5, 1200].flatMap((n) =>
				['f', 'x'].map((g) => translatorOf(all, 'ru')('steps.0', { n, g, a: 'A' }))
			);
		expect(printed(entries)).toEqual(printed(given));
	});

	test('changes only the variant that an edit changes, and moves a message as it is', async () => {
		const a = [
			{
				declarations: ['input count', 'local n = count: plural'],
				selectors: ['n'],
				match: { 'n=one': '{#a to=|/x|}One{/a}', 'n=*': '{first-name} {count}' }
			}
		];
		const file = json({ a, b: 'B' });
		const text = '{count, plural, one {<a>Eins</a>} other {{first_name} {count}}}';
		expect(await edit('inlang', file, { a: text })).toBe(file.replace('One', 'Eins'));
		expect(await edit('inlang', file, { a: { key: 'x.y' } })).toBe(json({ b: 'B', x: { y: a } }));
	});

	test('leaves out what is untranslated, and refuses what inlang cannot say', async () => {
		const file = json({ a: 'A', b: 'B' });
		const untranslated = { text: '', state: 'untranslated' as const };
		expect(await edit('inlang', file, { b: untranslated, c: untranslated })).toBe(json({ a: 'A' }));
		await expect(
			edit('inlang', file, { b: '{n, plural, offset:1 other {#}}' })
		).rejects.toMatchObject({ key: 'b', message: expect.stringContaining('less its offset') });
	});

	test("follows the source locale's declarations, as they are now", async () => {
		const source = (formatter: string) => json({ a: formatted(formatter), b: '{#a to=|/x|}B{/a}' });
		const files = { 'en.json': source('number'), 'de.json': json({ a: 'Nur {x}' }) };
		const project = await projectOf(files, { format: 'inlang' });
		expect(textsOf(project.entries('de').values())).toEqual({ a: 'Nur {v, number}' });
		expect(await project.reload()).toEqual([]);

		writeFileSync(join(project.root, 'en.json'), source('number style=percent'));
		expect(await project.reload()).toEqual(['de', 'en']);
		expect(project.entries('de').get('a')!.text).toBe('Nur {v, number, ::percent}');

		project.set('de', 'b', '<a>Be</a>');
		await project.save();
		expect(readFileSync(join(project.root, 'de.json'), 'utf8')).toContain('"{#a to=|/x|}Be{/a}"');
	});
});

describe('structured JSON', () => {
	const FILES = {
		formatjs: {
			'a.b': { defaultMessage: 'Hi {name}', description: 'Top', file: 'a.ts', start: 5 }
		},
		transifex: { a: { b: { string: 'Hi {name}', context: 'Top', character_limit: 20 } } },
		chrome: {
			'a.b': {
				message: 'Hi $NAME$',
				description: 'Top',
				placeholders: { name: { content: '$1', example: 'Ada' } }
			}
		}
	};

	test.each([
		['formatjs', { translation: null, description: 'Top' }, 'translation'],
		['formatjs', { description: 'Top', file: 'a.ts' }, 'defaultMessage'],
		['transifex', { string: null, context: 'Top' }, 'string']
	])('in %s, %j is one untranslated message', async (format, message, field) => {
		const file = json({ a: message });
		const { entries, problems } = await read(format, file);
		expect(problems).toEqual([]);
		expect(entries).toMatchObject([{ key: 'a', state: 'untranslated', description: 'Top' }]);
		const written = await write(format, [{ ...entries[0], text: 'Hi', state: 'done' }], file);
		expect(JSON.parse(written)).toEqual({ a: { ...message, [field]: 'Hi' } });
	});

	test.each(Object.entries(FILES))(
		'%s has notes as descriptions, and edits only a field',
		async (format, data) => {
			const file = json(data);
			expect(await read(format, file)).toMatchObject({
				entries: [{ key: 'a.b', text: 'Hi {name}', description: 'Top' }],
				problems: []
			});
			expect(await edit(format, file, { 'a.b': 'Ho {name}' })).toBe(file.replace('Hi', 'Ho'));
			expect(await edit(format, file, { 'a.b': { description: 'Low' } })).toBe(
				file.replace('Top', 'Low')
			);

			const moved = await edit(format, file, { 'a.b': { key: 'c.d.e' } });
			const message = 'a' in data ? data.a.b : data['a.b'];
			expect(JSON.parse(moved)).toEqual(
				'a' in data ? { c: { d: { e: message } } } : { 'c.d.e': message }
			);
		}
	);

	test.each([
		['formatjs', {}, { defaultMessage: 'X {n}', description: 'D' }],
		['formatjs', { a: { message: 'A' } }, { message: 'X {n}', description: 'D' }],
		['formatjs', { a: 'A' }, 'X {n}'],
		['transifex', {}, { string: 'X {n}', developer_comment: 'D' }],
		['transifex', { a: { string: 'A', context: 'C' } }, { string: 'X {n}', context: 'D' }],
		['chrome', {}, { message: 'X $N$', description: 'D', placeholders: { n: { content: '$1' } } }]
	])('%s gives a new message the shape of %j', async (format, data, x) => {
		const changes = { x: { text: 'X {n}', description: 'D', state: 'done' as const } };
		expect(JSON.parse(await edit(format, json(data), changes))).toEqual({ ...data, x });
	});

	test('Transifex gives an empty string for what is untranslated, and may have both notes', async () => {
		const file = json({ a: { string: '', context: 'verb', developer_comment: 'A button' } });
		expect((await read('transifex', file)).entries).toMatchObject([
			{ state: 'untranslated', context: 'verb', description: 'A button' }
		]);
		expect(await edit('transifex', file, { a: 'Los' })).toBe(file.replace('""', '"Los"'));
	});

	test.each([
		["d'$WHO$$n$ {x} $$5", "d''{who}{n} '{'x'}' $5"],
		['$SITE$: $BOLD$, $4', 'example.test: <b>{bold}</b>, {3}']
	])("reads Chrome's %s", async (message, a) => {
		const contents = { who: '$1', n: '$2', site: 'example.test', bold: '<b>$3</b>' };
		const placeholders = Object.fromEntries(
			Object.entries(contents).map(([name, content]) => [name, { content }])
		);
		const file = json({ a: { message, placeholders } });
		expect(await texts('chrome', file)).toEqual({ a });
		expect(await texts('chrome', await edit('chrome', file, { a: a + '!' }))).toEqual({
			a: a + '!'
		});
	});

	test('a Chrome translation numbers its values as the source does, whatever their order', async () => {
		const placeholders = { from: { content: '$1' }, to: { content: '$2' } };
		const files = {
			'en.json': json({ a: { message: '$FROM$ to $TO$', placeholders } }),
			'de.json': '{}'
		};
		const project = await projectOf(files, { format: 'chrome' });
		project.set('de', 'a', 'Nach {to} von {from}');
		await project.save();
		expect(JSON.parse(readFileSync(join(project.root, 'de.json'), 'utf8'))).toEqual({
			a: { message: 'Nach $TO$ von $FROM$', placeholders }
		});
		project.set('de', 'a', '{from, plural, other {#}}');
		await expect(project.save()).rejects.toThrow('no plurals');
	});
});

describe('Rails', () => {
	const FILE = `de:
  hi: "Hallo %{name}, d'%{city} {x} 5 %%"
  time: '%H:%M %%'
  price: '%<sum>.2f €'
  files: # counted
    zero: Keine
    one: Eine Datei
    other: '# %{count} Dateien'
  steps:
    one: Eins
    two: Zwei
    other: Weitere
`;

	test('prints what Rails prints', async () => {
		const { entries, problems } = await read('rails', FILE);
		expect(problems).toEqual([]);
		const t = translatorOf(entries, 'de');
		expect(t('hi', { name: 'Ada', city: 'Ulm' })).toBe("Hallo Ada, d'Ulm {x} 5 %");
		expect([t('time'), t('price', { sum: 5 }), t('steps.two')]).toEqual([
			'%H:%M %%',
			'5,00 €',
			'Zwei'
		]);
		expect([0, 1, 1200].map((count) => t('files', { count }))).toEqual([
			'Keine',
			'Eine Datei',
			'# 1200 Dateien'
		]);
	});

	test('writes only the form that changed, and a new file under its locale', async () => {
		const files = "{count, plural, =0 {Keine} one {1 Datei} other {'#' {count} Dateien}}";
		const price = '{sum, number, ::.00 group-off} Euro';
		expect(await edit('rails', FILE, { files, price })).toBe(
			FILE.replace('Eine', '1').replace('€', 'Euro')
		);
		const text = 'In {dir}: {count, plural, =1 {one} other {# at 5%}}';
		expect(await write('rails', [{ key: 'a.b', text }], undefined, 'no')).toBe(
			'"no":\n  a:\n    b:\n      one: "In %{dir}: one"\n      other: "In %{dir}: %{count} at 5%%"\n'
		);
		await expect(edit('rails', FILE, { hi: '{g, select, other {x}}' })).rejects.toThrow(
			'no select'
		);
	});

	test('lets the source locale decide what is a plural', async () => {
		const files = {
			'en.yml': 'en:\n  files:\n    one: A file\n    other: Files\n  kind:\n    other: Other\n',
			'ja.yml': 'ja:\n  files:\n    other: 本\n  kind:\n    other: 他\n'
		};
		const project = await projectOf(files, { format: 'rails' });
		expect(textsOf(project.entries('ja').values())).toEqual({
			files: '{count, plural, other {本}}',
			'kind.other': '他'
		});
	});
});

describe('references across files', () => {
	test.each([
		['fluent', 'ftl', (name: string) => `-app = ${name}\n`, 'hi = { -app }!\n'],
		[
			'i18next',
			'json',
			(app: string) => json({ app: '$t(name)', name: app }),
			json({ hi: '$t(common:app)!' })
		]
	])(
		'%s copies in the text as it is now, or else the source locale’s',
		async (format, end, common, main) => {
			const project = await projectOf(
				{
					[`en/common.${end}`]: common('Shop'),
					[`de/common.${end}`]: common('Laden'),
					...Object.fromEntries(['en', 'de', 'fr'].map((locale) => [`${locale}/main.${end}`, main]))
				},
				{ format, catalogs: `{locale}/{namespace}.${end}` }
			);
			const hi = () =>
				['en', 'de', 'fr'].map((locale) => project.entries(locale).get('main.hi')!.text);
			expect(project.problems).toEqual([]);
			expect(hi()).toEqual(['Shop!', 'Laden!', 'Shop!']);

			writeFileSync(join(project.root, `de/common.${end}`), common('Markt'));
			expect(await project.reload()).toEqual(['de']);
			expect(hi()).toEqual(['Shop!', 'Markt!', 'Shop!']);
		}
	);

	test.each([
		['fluent', 'a = { DATETIME($d, dateStyle: "medium", timeStyle: "short") }'],
		['i18next', json({ a: '{{d, datetime(dateStyle: medium; timeStyle: short)}}' })]
	])('%s has dateStyle with timeStyle', async (format, file) => {
		expect(translatorOf((await read(format, file)).entries, 'de')('a', { d: 0 })).toBe(
			'01.01.1970, 00:00'
		);
	});
});

describe('check', () => {
	test.each([
		['inlang', 'en.json', json({ a: [{ match: { 'g=f': 'She', 'g=*': 'They' } }] })],
		[
			'inlang',
			'en.json',
			json({ $schema: 'https://inlang.com/schema/inlang-message-format', a: 'A' })
		],
		['inlang', 'en.json', json({ a: '{#b}A{/b}' })],
		['formatjs', 'en.json', json({ a: { defaultMessage: 'A' } })],
		['formatjs', 'en.json', json({ a: { message: 'A {n}', description: 'D' } })],
		['transifex', 'en.json', json({ a: { string: 'A', context: 'C' } })],
		['chrome', 'en.json', json({ a: { message: 'A' }, b: { message: 'B' } })],
		['i18next', 'en.json', json({ a_one: 'A', a_other: 'As' })],
		['rails', 'en.yml', 'a: Hello %{name}\n'],
		['rails', 'en.yml', 'en:\n  a:\n    one: A\n    other: As\n']
	])('advises %s for %s, which then has no findings', async (format, name, file) => {
		expect(await (await projectOf({ [name]: file })).check()).toContainEqual(
			expect.objectContaining({
				code: 'dialect',
				severity: 'warning',
				message: expect.stringContaining(`format: '${format}'`)
			})
		);
		expect(await (await projectOf({ [name]: file }, { format })).check()).toEqual([]);
	});

	test.each([
		['en.json', json({ error: { message: 'A', title: 'B' }, type: { string: 'Text' } })],
		['en.json', json({ step_one: 'A', step_two: 'B', step_other: 'C' })],
		['en.yml', 'a: "%{rate} off"\nb: Hi {name}\n']
	])('takes %s for plain: %s', async (name, file) => {
		expect(await (await projectOf({ [name]: file })).check()).toEqual([]);
	});
});
