import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { formatNamed, projectOf, read, textsOf } from './files.js';

const po = (a: string, b: string, charset = 'UTF-8') =>
	`msgid ""\nmsgstr "Content-Type: text/plain; charset=${charset}\\n"\n\nmsgid "${a}"\nmsgstr "Grüße"\n\nmsgid "${b}"\nmsgstr "Bald"\n`;
const json = (a: string, b: string) => `{\n"${a}": "Grüße",\n"${b}": "Bald"\n}\n`;
const xliff = (a: string, b: string, declared = '') => `<?xml version="1.0"${declared}?>
<xliff version="1.2"><file source-language="en"><body>
<trans-unit id="${a}"><source>A</source><target>Grüße</target></trans-unit>
<trans-unit id="${b}"><source>B</source><target>Bald</target></trans-unit>
</body></file></xliff>
`;

/** A file of each format with two given keys, and the lines of these. */
const SAMPLES: [format: string, file: (a: string, b: string) => string, lines: number[]][] = [
	['json', json, [2, 3]],
	['arb', json, [2, 3]],
	['i18next', json, [2, 3]],
	['module', (a, b) => `export default ${json(a, b)}`, [2, 3]],
	['yaml', (a, b) => `${a}: Grüße\n${b}: |-\n  Bald\n`, [1, 2]],
	['fluent', (a, b) => `${a} = Grüße\n${b} =\n    Bald\n`, [1, 2]],
	['po', po, [4, 7]],
	['gettext', po, [4, 7]],
	['xliff', xliff, [3, 4]],
	['csv', (a, b) => `key,translation\n${a},Grüße\n${b},Bald\n`, [2, 3]]
];

const encoded =
	(encoding: string, addBOM = false) =>
	(text: string) =>
		iconv.encode(text, encoding, { addBOM });

const WAYS: [way: string, save: (text: string) => Buffer, encoding?: string][] = [
	['with a byte-order mark', encoded('utf-8', true)],
	['in UTF-16LE', encoded('utf-16le', true)],
	['in UTF-16BE', encoded('utf-16be', true)],
	['in UTF-16 without a mark', encoded('utf-16le')],
	['with CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
	['with CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
	['with mixed line ends', (text) => Buffer.from(text.replace('\n', '\r\n'))],
	['without a last line end', (text) => Buffer.from(text.trimEnd())],
	['in the configured code page', encoded('windows-1252'), 'windows-1252'],
	['in UTF-8 beside a configured code page', encoded('utf-8'), 'windows-1252']
];

describe.each(SAMPLES)('%s', (format, file, lines) => {
	const { extensions, write } = formatNamed(format);
	const name = `pt_BR${extensions[0]}`;
	const config = { format, sourceLocale: 'pt-BR' };

	test.each(WAYS)('saved %s reads the same, and is saved that way', async (_, save, encoding) => {
		const project = await projectOf({ [name]: save(file('a', 'b')) }, { ...config, encoding });
		expect(project.problems).toEqual([]);
		expect([...project.entries('pt-br').values()]).toMatchObject([
			{ key: 'a', text: 'Grüße', line: lines[0] },
			{ key: 'b', text: 'Bald', line: lines[1] }
		]);
		if (!write) return;
		project.set('pt_BR', 'b', 'Später');
		await project.save();
		const expected = save(file('a', 'b').replace('Bald', 'Später'));
		expect(readFileSync(join(project.root, name), 'latin1')).toBe(expected.toString('latin1'));
	});

	test('in a code page that nothing names is not guessed', async () => {
		const project = await projectOf({ [name]: encoded('windows-1252')(file('a', 'b')) }, config);
		const line = file('a', 'b').split('Grüße')[0].split('\n').length;
		expect(project.problems).toMatchObject([
			{ code: 'encoding', file: name, line, message: expect.stringContaining('`encoding`') }
		]);
	});

	test('with a key twice names the file and both lines', async () => {
		const project = await projectOf({ [name]: file('a', 'a') }, config);
		const message = expect.stringContaining(`line ${lines[0]}`);
		expect(project.problems).toMatchObject([
			{ code: 'duplicate-key', file: name, key: 'a', line: lines[1], message }
		]);
	});

	test('in a Markdown code block says so', async () => {
		expect((await read(format, `\`\`\`\n${file('a', 'b')}\`\`\`\n`)).problems).toMatchObject([
			{ line: 1, fatal: true, message: expect.stringContaining('Markdown') }
		]);
	});

	test('with a merge conflict says so', async () => {
		const text = file('a', 'b').replace('\n', '\n<<<<<<< HEAD\n=======\n>>>>>>> main\n');
		expect((await read(format, text)).problems).toMatchObject([
			{ line: 2, fatal: true, message: expect.stringContaining('merge conflict') }
		]);
	});
});

describe('a declared charset', () => {
	const latin = encoded('iso-8859-1');

	test.each([
		['en.po', latin(po('a', 'b', 'ISO-8859-1')), 'Grüße'],
		['en.po', encoded('shift_jis')(po('a', 'b', 'Shift_JIS').replace('Grüße', '表示')), '表示'],
		['en.po', Buffer.from(po('a', 'b', 'CHARSET')), 'Grüße'],
		['en.xlf', latin(xliff('a', 'b', ' encoding="ISO-8859-1"')), 'Grüße'],
		['en.xlf', Buffer.from(xliff('a', 'b', ' encoding="UTF-16"')), 'Grüße']
	])('is followed in file %#, whatever the config says', async (name, bytes, text) => {
		for (const encoding of [undefined, 'koi8-r']) {
			const project = await projectOf({ [name]: bytes }, { encoding });
			expect(project.entries().get('a')?.text).toBe(text);
		}
	});

	test('is doubted when the bytes are UTF-8', async () => {
		const project = await projectOf({ 'en.po': po('a', 'b', 'ISO-8859-1') });
		expect(project.problems).toMatchObject([{ code: 'ambiguous', fatal: true }]);
	});

	test('that lacks a character stops the write', async () => {
		const bytes = latin(po('a', 'b', 'ISO-8859-1'));
		const project = await projectOf({ 'en.po': bytes });
		project.set('en', 'b', '5 €');
		await expect(project.save()).rejects.toThrow(/en\.po:8 .*cannot hold "€"/);
		expect(readFileSync(join(project.root, 'en.po'))).toEqual(bytes);
	});
});

describe('a file to import', () => {
	const open = () => projectOf({ 'en.json': '{"a": "Hi"}', 'ru.json': '{}' });

	test('may be a spreadsheet in a code page, with semicolons and a title', async () => {
		const content = encoded('windows-1251')('Тексты;;\r\n;;\r\nKEY;EN;RU\r\na;Hi;Привет\r\n;;\r\n');
		const project = await open();
		await expect(project.import('in.csv', { content })).rejects.toThrow(/in\.csv:1 .*code page/);
		await project.import('in.csv', { content, encoding: 'windows-1251' });
		expect(textsOf(project.entries('ru').values())).toEqual({ a: 'Привет' });
	});

	test('says so if it is a workbook under another name', async () => {
		const content = Buffer.from('504b030414000600080000002100e4b2', 'hex');
		await expect((await open()).import('ru.csv', { content })).rejects.toThrow('name it .xlsx');
	});

	test('may not be larger than 50 MB', async () => {
		const content = Buffer.alloc(50 * 2 ** 20 + 1);
		await expect((await open()).import('ru.json', { content })).rejects.toThrow('50 MB');
	});
});

test('a catalog larger than 50 MB is refused unread', async () => {
	const project = await projectOf({ 'en.json': '{}' });
	truncateSync(join(project.root, 'en.json'), 50 * 2 ** 20 + 1);
	await project.reload();
	expect(project.problems).toMatchObject([{ code: 'limit', file: 'en.json', fatal: true }]);
});
