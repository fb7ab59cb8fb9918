import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { edit, formatNamed, read, texts, write } from './files.js';

describe('reading CSV', () => {
	test.each([
		['commas', 'key,en,de\na,A,"Ä, ""x"""\nb,B,010\n'],
		['semicolons', 'key;en;de\r\na;A;"Ä, ""x"""\r\nb;B;010'],
		['tabs', 'key\ten\tde\na\tA\tÄ, "x"\nb\tB\t010\n'],
		["Excel's sep line", 'sep=;\nkey;en;de\na;A;Ä, "x"\nb;B;010\n'],
		['a title row', 'Our texts,,\n\nkey,en,de\na,A,"Ä, ""x"""\nb,B,010\n'],
		['empty rows', 'key,en,de\n,,\na,A,"Ä, ""x"""\n\nb,B,010\n,,\n'],
		['other headings', 'Translation, KEY ,Source Text\n"Ä, ""x""",a,A\n010,b,B\n'],
		['other columns', ',Key,Owner,EN,DE,\n,a,Kim,A,"Ä, ""x""",\n,b,,B,010,\n'],
		...[
			',en,de',
			'str,en_US,de_DE',
			'String ID,English,German',
			'Key,English (en),German(de)',
			'Schlüssel,English (master),Deutsch',
			'name,Source (en),Translation (de)',
			'key,text_en,text_de',
			'Key,lang-en,lang-de',
			'ID,en - English,DE - German'
		].map((header) => [header, `${header}\na,A,"Ä, ""x"""\nb,B,010\n`]),
		['row numbers', 'No,key,source,translation\n1,a,A,"Ä, ""x"""\n2,b,B,010\n'],
		['spaces after commas', 'key, en, de\na, A, "Ä, ""x"""\nb, B, 010\n']
	])('takes %s', async (_, file) => {
		expect(await read('csv', file)).toMatchObject({
			problems: [],
			entries: [
				{ key: 'a', source: 'A', text: 'Ä, "x"', state: 'done' },
				{ key: 'b', source: 'B', text: '010', state: 'done' }
			]
		});
	});

	test('counts lines inside cells, and reads their line ends as \\n', async () => {
		expect((await read('csv', 'key,de\r\na,"é\r\né"\r\nb,\r\n')).entries).toEqual([
			{ key: 'a', text: 'é\né', state: 'done', line: 2 },
			{ key: 'b', text: '', state: 'untranslated', line: 4 }
		]);
	});

	test.each([
		['b,one, two', 'more cells'],
		['b,#NAME?', 'failed formula'],
		[',B', 'no key']
	])('reports the row %s, and reads the rest', async (row, cause) => {
		expect(await read('csv', `key,de\na,A\n${row}\n`)).toMatchObject({
			entries: [{ key: 'a' }],
			problems: [{ line: 3, message: expect.stringContaining(cause) }]
		});
	});

	test.each([
		['a,A\n', 1, 'No row names the columns'],
		['key,en,fr\n', 1, 'No column is headed "de"'],
		['key,de,DE\n', 1, 'Two columns'],
		['key,German,Deutsch\n', 1, 'in one language'],
		['key,de\na,"open\nb,B\n', 2, 'not closed']
	])('stops at %j, with the line and the cause', async (file, line, cause) => {
		expect((await read('csv', file)).problems).toMatchObject([
			{ line, fatal: true, message: expect.stringContaining(cause) }
		]);
	});

	const open = async (file: string, sourceLocale = 'en') =>
		formatNamed('csv').read(file, { path: 'a.csv', sourceLocale });

	test.each([
		['Français', 'fr'],
		['francais', 'fr'],
		['日本語', 'ja'],
		['русский', 'ru'],
		['Brazilian Portuguese', 'pt-BR'],
		['Português (Brasil)', 'pt-BR'],
		['Português (PT)', 'pt-PT'],
		['Swedish (SV)', 'sv'],
		['English (UK)', 'en-GB'],
		['Spanish (AR)', 'es-AR'],
		['Spanish (Latin America)', 'es-419'],
		['Chinese Simplified', 'zh-Hans'],
		['繁體中文', 'zh-Hant'],
		['Chinese (Simplified)(zh-CN)', 'zh-CN'],
		['Norwegian (nb)', 'nb'],
		['Italian translation', 'it'],
		['jp', 'ja']
	])('knows the heading %s as %s', async (heading, locale) => {
		expect(await open(`key,en,${heading}\na,A,B\n`)).toMatchObject({
			locale,
			entries: [{ source: 'A', text: 'B' }]
		});
	});

	test("knows a language by its name in the source's", async () => {
		expect(await open('key,Deutsch,Französisch\n', 'de')).toMatchObject({ locale: 'fr' });
	});

	test.each([
		['No,key,source,translation\n1,a,A,B', undefined],
		['key,No.,source,translation,new\na,1,A,B,x', undefined],
		['Key,Id,English(en),German(de),German(de) Comments,Note (fr)\na,,A,B,x,y', 'de'],
		['key,en,no\na,A,B', 'no'],
		['Key,En,No\na,A,B', 'No'],
		['Key,Id,en,Indonesian(id)\na,7,A,B', 'id'],
		['str,en,id\na,A,B', 'id']
	])('tells languages from other columns in %j', async (file, locale) => {
		expect(await open(file)).toMatchObject({ locale, entries: [{ key: 'a', text: 'B' }] });
	});

	test('takes neither a title nor a message for the header', async () => {
		expect(await texts('csv', 'str,de\nid,Kennung\n')).toEqual({ id: 'Kennung' });
		expect(await texts('csv', ',German\nkey,translation\na,B\n')).toEqual({ a: 'B' });
	});

	test('names its locale, and asks which of several', async () => {
		expect(await open('key,en,pt_BR\n')).toMatchObject({ locale: 'pt_BR' });
		expect((await open('key,en,de,fr\n')).problems[0].message).toContain('de and fr');
		expect((await open(',English,Deutsch,fr_CA\n')).locales).toEqual(['de', 'fr_CA']);
	});
});

describe('writing CSV', () => {
	test.each([
		'=1+1',
		'+49 30',
		'-5 %',
		'@name',
		'\t=1',
		'\n=1',
		'＝1',
		"'=1",
		'=HYPERLINK("a","b")'
	])('keeps %j as text in every column, and gets it back', async (text) => {
		const entry = { key: text, text, source: text, context: text, description: text };
		const file = await write('csv', [entry]);
		const cell = `'${text}`;
		expect(parse(file, { bom: true })[1]).toEqual([cell, cell, cell, '', cell, cell, '']);
		expect((await read('csv', file)).entries).toMatchObject([entry]);
	});

	test('starts with the mark by which Excel knows UTF-8, and leaves other apostrophes', async () => {
		const file = await write('csv', [{ key: 'a', text: "'tis" }]);
		expect(file).toBe("\uFEFFkey,en,de,state,context,description,references\na,,'tis,,,,\n");
		expect(await texts('csv', file)).toEqual({ a: "'tis" });
	});

	test('changes only the cell that an edit needs', async () => {
		const file = 'Texts\r\n"Key";"Owner";"DE"\r\n"a";"Kim";"A"\r\n;;\r\nb;x, y;B\r\n';
		expect(await edit('csv', file, { a: 'Ä' })).toBe(file.replace('"A"', '"Ä"'));
		expect(await edit('csv', file, { b: 'x;y' })).toBe(file.replace(';B', ';"x;y"'));
	});
});
