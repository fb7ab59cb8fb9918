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
