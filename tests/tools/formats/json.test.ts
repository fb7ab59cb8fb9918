import { describe, expect, test } from 'vitest';
import { edit, read, texts, write } from './files.js';

describe('reading JSON', () => {
	test('joins nested names and list indexes, and gives each entry its line', async () => {
		const file = '{\n"a": {\n"b": "B", // note\n"c": ["x", null,\n"z"]},\n"d": null, "e": "",\n}';
		expect(await read('json', file)).toEqual({
			problems: [],
			entries: [
				{ key: 'a.b', text: 'B', state: 'done', line: 3 },
				{ key: 'a.c.0', text: 'x', state: 'done', line: 4 },
				{ key: 'a.c.2', text: 'z', state: 'done', line: 5 },
				{ key: 'd', text: '', state: 'untranslated', line: 6 },
				{ key: 'e', text: '', state: 'done', line: 6 }
			]
		});
	});

	test.each([
		['', {}],
		['// nothing yet\n', {}],
		['{"$schema": "./schema.json", "a": "A"}', { a: 'A' }],
		['{"file": "A", "file.open": "B"}', { file: 'A', 'file.open': 'B' }],
		['{"__proto__": {"a": "A"}}', { '__proto__.a': 'A' }],
		['{"2": "b", "1": "\\u00e9\\n"}', { 2: 'b', 1: 'é\n' }]
	])('takes %j', async (file, expected) => {
		expect(await texts('json', file)).toEqual(expected);
		expect((await read('json', file)).problems).toEqual([]);
	});

	test.each([
		['{\n"a": "A"\n"b": "B"}', 3, 'Add a comma'],
		['{\n"a": “A”}', 2, 'straight double quotes'],
		['{\n"a": "C:\\dir"}', 2, 'Write a backslash'],
		['{\n"a": "one\ntwo"}', 2, 'line break as \\n'],
		['{"a": "A"}\n{"b": "B"}', 2, 'end of file expected'],
		['["a"]', 1, 'is a JSON object'],
		[`${'{"a":'.repeat(5000)}""${'}'.repeat(5000)}`, 1, 'deeper than 50']
	])('stops at %#, with the line and the fix', async (file, line, fix) => {
		expect(await read('json', file)).toMatchObject({
			entries: [],
			problems: [{ line, fatal: true, message: expect.stringContaining(fix) }]
		});
	});

	test('reports a value that is not text, and never writes over it', async () => {
		const file = '{"a": "A",\n"n": 1.10}';
		expect((await read('json', file)).problems).toEqual([
			{ code: 'unsupported', key: 'n', line: 2, message: '1.10 is not text. Put it in quotes.' }
		]);
		expect(await edit('json', file, { a: 'B' })).toBe('{"a": "B",\n"n": 1.10}');
		await expect(edit('json', file, { n: 'x' })).rejects.toThrow('writing would erase it');
	});

	test("points to the i18next format for {{name}}, but not for ICU's double braces", async () => {
		const { problems } = await read('json', '{"a": "Hi {{name}}"}');
		expect(problems).toMatchObject([{ code: 'ambiguous', key: 'a' }]);
		expect((await read('json', '{"a": "{n, plural, other {{n}}}"}')).problems).toEqual([]);
	});
});

describe('writing JSON', () => {
	const file = `{
  // Menu
  "nav": {
    "home": "Start", // short
    "about": "\\u00dcber"
  },

  "bye": "Tschüss"
}`;

	test.each([
		['a text', { 'nav.home': 'Heim' }, '"Start"', '"Heim"'],
		['a new key', { 'nav.help': 'Hilfe' }, 'ber"\n', 'ber",\n    "help": "Hilfe"\n'],
		['a new group', { 'a.b': 'B' }, 'ss"', 'ss",\n  "a": {\n    "b": "B"\n  }'],
		['a sentence', { 'Hi. Bye.': 'B' }, 'ss"', 'ss",\n  "Hi. Bye.": "B"'],
		['a removal', { 'nav.about': null }, ', // short\n    "about": "\\u00dcber"', ' // short'],
		['a new name', { 'nav.home': { key: 'nav.start' } }, '"home"', '"start"'],
		[
			'a new name for a group',
			{ 'nav.home': { key: 'menu.home' }, 'nav.about': { key: 'menu.about' } },
			'"nav"',
			'"menu"'
		]
	])('changes only what %s needs', async (_, changes, from, to) => {
		const expected = file.replace(from, to);
		expect(await edit('json', file, changes)).toBe(expected);
		const crlf = (text: string) => text.replaceAll('\n', '\r\n');
		expect(await edit('json', crlf(file), changes)).toBe(crlf(expected));
	});

	test('keeps a flat file flat', async () => {
		expect(await edit('json', '{"a.b":"B"}', { 'c.d': 'D' })).toBe('{"a.b":"B","c.d":"D"}');
	});

	test('keeps the indexes of a list when an item goes', async () => {
		expect(await edit('json', '{"l":["a","b"]}', { 'l.0': null })).toBe('{"l":[null,"b"]}');
	});

	test('nests a new file', async () => {
		expect(await write('json', [{ key: 'a.b', text: 'B' }])).toBe(
			'{\n\t"a": {\n\t\t"b": "B"\n\t}\n}\n'
		);
	});
});

describe('ARB', () => {
	const file = `{
  "@@locale": "es_419",
  "hi": "Hola {name}",
  "@hi": {
    "description": "A greeting",
    "placeholders": { "name": {} }
  },
  "bye": "Adiós"
}
`;

	test('gives the locale and the descriptions, and no attribute as a message', async () => {
		expect(await read('arb', file)).toEqual({
			locale: 'es_419',
			problems: [],
			entries: [
				{ key: 'hi', text: 'Hola {name}', state: 'done', description: 'A greeting', line: 3 },
				{ key: 'bye', text: 'Adiós', state: 'done', line: 8 }
			]
		});
	});

	test('keeps attributes with their message', async () => {
		expect(await edit('arb', file, { hi: { key: 'hello' } })).toBe(
			file.replaceAll('hi"', 'hello"')
		);
		expect(await edit('arb', file, { hi: { description: 'Hi' } })).toBe(
			file.replace('A greeting', 'Hi')
		);
		expect(await edit('arb', file, { hi: null })).toBe(
			'{\n  "@@locale": "es_419",\n  "bye": "Adiós"\n}\n'
		);
	});
});
