import { describe, expect, test } from 'vitest';
import { edit, read, texts, translatorOf, write } from './files.js';

describe('reading YAML', () => {
	test.each(['no', '010', '1.10', 'true', '0x1F', '1e3', '12:30', '2024-01-02', '.inf'])(
		'keeps %s as text, as a value and as a key',
		async (word) => {
			expect(await texts('yaml', `${word}: ${word}\n`, 'fr')).toEqual({ [word]: word });
			expect(await write('yaml', [{ key: 'a', text: word }])).toBe(`a: "${word}"\n`);
		}
	);

	test.each([
		['a:\nb: ~\nc: ""', { a: null, b: null, c: '' }],
		['a: |\n  one\n  two\nb: >-\n  one\n  two\n', { a: 'one\ntwo\n', b: 'one two' }],
		['de:\n  a: A\n', { a: 'A' }],
		['fr:\n  a: A\n', { 'fr.a': 'A' }],
		['a: &x A\nb: *x\n', { a: 'A', b: 'A' }],
		[
			'a: &x\n  p: P\n  q: Q\nb:\n  <<: *x\n  q: R\n',
			{ 'a.p': 'P', 'a.q': 'Q', 'b.p': 'P', 'b.q': 'R' }
		],
		['a: [one, other]\n', { 'a.0': 'one', 'a.1': 'other' }]
	])('takes %j', async (file, expected) => {
		expect(await texts('yaml', file)).toEqual(expected);
	});

	test.each([
		"a:\n  - 0: none\n    one: an apple\n    other: '# apples'\n",
		"a:\n  - =0: none\n  - one: an apple\n  - other: '{count} apples'\n"
	])('makes a plural of a list of forms', async (file) => {
		const t = translatorOf((await read('yaml', file)).entries, 'en');
		expect([0, 1, 5].map((count) => t('a', { count }))).toEqual(['none', 'an apple', '5 apples']);
	});

	test.each([
		['!js "(() => { globalThis.ran = true })()"', 'never run'],
		['!!js/function "function () { globalThis.ran = true }"', 'never run'],
		['{name}', 'in quotes'],
		['*important', 'in quotes'],
		['null', 'in quotes']
	])('reports %s at its place, and keeps it through a write', async (value, fix) => {
		const file = `a: A\nb: ${value}\n`;
		expect(await read('yaml', file)).toMatchObject({
			entries: [{ key: 'a' }],
			problems: [{ code: 'unsupported', key: 'b', line: 2, message: expect.stringContaining(fix) }]
		});
		expect(await edit('yaml', file, { a: 'B' })).toBe(`a: B\nb: ${value}\n`);
		expect(globalThis).not.toHaveProperty('ran');
	});

	test.each([
		['b: See {n, plural, one {a file} other {all # files}}', 2],
		['b:\n  - one: a file\n    other: all # files', 4],
		['b:\n  - one: a file\n    other: # files', 4]
	])('does not silently cut a text short at %j', async (lines, line) => {
		const { problems } = await read('yaml', `a: A\n${lines}\n`);
		expect(problems).toMatchObject([{ line, message: expect.stringContaining('quotes') }]);
	});

	test.each([
		['a: A\nb: {n} files\n', 2, 'in quotes'],
		['a:\n\tb: B\n', 2, 'Indent with spaces'],
		['a: A\n---\nb: B\n', 2, 'several YAML documents'],
		['a:\n\u00A0\u00A0b: B\n', 2, 'no-break space'],
		['a: A\nb:\u00A0B\nc: C\n', 2, 'no-break space'],
		['- a\n', 1, 'is a YAML map'],
		[`a: ${'['.repeat(100)}${']'.repeat(100)}`, 1, 'Flatten']
	])('stops at %#, with the line and the fix', async (file, line, fix) => {
		expect((await read('yaml', file)).problems).toMatchObject([
			{ line, fatal: true, message: expect.stringContaining(fix) }
		]);
	});

	test('bounds aliases of aliases', async () => {
		const levels = Array.from(
			{ length: 20 },
			(_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`).join(', ')}]`
		);
		const { problems } = await read('yaml', ['k0: &k0 x', ...levels].join('\n'));
		expect(problems).toMatchObject([{ code: 'limit', fatal: true }]);
	});
});

describe('writing YAML', () => {
	const file = `# Menu
nav:
    home: 'Start' # short

    about: |
        One
        Two
apples:
    - one: Apfel
      other: Äpfel
bye: Tschüss
`;

	test.each([
		['a quoted text', { 'nav.home': "Geht's" }, "'Start'", "'Geht''s'"],
		['a text that needs quotes', { bye: '{n} x' }, 'Tschüss', '"{n} x"'],
		['a block', { 'nav.about': 'One\nThree\n' }, 'Two', 'Three'],
		['a plural form', { apples: '{count, plural, one {Apfel} other {Obst}}' }, 'Äpfel', 'Obst'],
		['a new key', { 'nav.help': 'Hilfe' }, 'Two\n', 'Two\n    help: Hilfe\n'],
		['a removal', { bye: null }, 'bye: Tschüss\n', ''],
		[
			'a new name for a group',
			{ 'nav.home': { key: 'menu.home' }, 'nav.about': { key: 'menu.about' } },
			'nav:',
			'menu:'
		]
	])('changes only what %s needs', async (_, changes, from, to) => {
		expect(await edit('yaml', file, changes)).toBe(file.replace(from, to));
	});

	test('leaves a comment with its key between braces', async () => {
		expect(await edit('yaml', 'a: {\n  b: B # note\n }\n', { 'a.c': 'C' })).toBe(
			'a: {\n  b: B, # note\n  "c": "C"\n }\n'
		);
	});

	test('does not change other messages through an anchor', async () => {
		const changed = await edit('yaml', 'a: &x A\nb: *x\n', { a: 'B' });
		expect(await texts('yaml', changed)).toEqual({ a: 'B', b: 'A' });
		await expect(edit('yaml', 'a: &x\n  p: P\nb: *x\n', { 'a.p': 'Q' })).rejects.toThrow('anchor');
	});
});
