import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsxFile, { type SheetData } from 'write-excel-file/node';
import { formatNamed, projectOf, read, textsOf, write } from './files.js';

const workbook = (sheets: Record<string, SheetData>) =>
	writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

const open = async (bytes: Uint8Array, locale?: string) =>
	formatNamed('xlsx').read(Buffer.from(bytes).toString('latin1'), {
		path: 'texts.xlsx',
		sourceLocale: 'en',
		locale
	});

function withPart(bytes: Uint8Array, name: string, change: (xml: string) => string) {
	const parts = unzipSync(bytes);
	return zipSync({ ...parts, [name]: strToU8(change(strFromU8(parts[name]))) });
}

test('gives back every text as it was', async () => {
	const texts = [
		'=1+1',
		'010',
		'1/2',
		' Ä 語 😀 ',
		"'a",
		'a\r\nb\n',
		'\u0007\u0085',
		'_x0041_',
		'<&>'
	];
	const entries = texts.map((text) => ({ key: text, text, source: text, description: text }));
	expect(await read('xlsx', await write('xlsx', entries))).toMatchObject({
		locale: 'de',
		problems: [],
		entries
	});
});

test('formats every cell as text, also those that are yet to be filled in', async () => {
	const file = await write('xlsx', [{ key: 'a', source: '=A1', text: '', state: 'untranslated' }]);
	const parts = unzipSync(Buffer.from(file, 'latin1'));
	const [sheet, styles] = ['worksheets/sheet1', 'styles'].map((name) =>
		strFromU8(parts[`xl/${name}.xml`])
	);
	const asText = /numFmtId="(\d+)" formatCode="@"/.exec(styles)?.[1] ?? '49';
	const formats = styles.split('<cellXfs')[1].split('<xf ').slice(1);
	const cells = sheet.match(/<c [^>]*>/g)!;
	expect(cells).toHaveLength(14);
	for (const cell of cells) {
		expect(formats[+/ s="(\d+)"/.exec(cell)![1]]).toContain(`numFmtId="${asText}"`);
	}
	expect(sheet).not.toContain('<f>');
});

test('reports what a spreadsheet has made a value or an error of, and reads the rest', async () => {
	const bytes = await workbook({
		Texts: [
			['Our texts'],
			[],
			['String ID', 'English', 'Deutsch'],
			['half', '50%', 0.5],
			['day', '1/2', { value: new Date(0), format: 'd/m' }],
			['yes', 'True', true],
			['list', '- Item', 777],
			[404, 404, 404],
			['open', 'Open', 'Öffnen']
		]
	});
	const failed = withPart(bytes, 'xl/worksheets/sheet1.xml', (xml) =>
		xml.replace(/<c r="C7".*?<\/c>/, '<c r="C7" t="e"><f>-Eintrag</f><v>#NAME?</v></c>')
	);
	const { entries, problems } = await open(failed);
	expect(textsOf(entries)).toEqual({ 404: '404', open: 'Öffnen' });
	expect(problems.map(({ line, message }) => [line, message])).toEqual([
		[4, expect.stringContaining('a number')],
		[5, expect.stringContaining('a date')],
		[6, expect.stringContaining('a truth value')],
		[7, expect.stringContaining('failed formula')]
	]);
});

test('reads all sheets of a locale, and passes over instructions', async () => {
	const sheet = (heading: string, key: string, text: string) => [
		['key', 'source', heading],
		[key, 'Source', text]
	];
	const bytes = await workbook({
		'Read me': [['Fill in the last column.']],
		Cart: sheet('de', 'a', 'A'),
		Menu: [...sheet('German', 'b', 'B'), ['a', '', 'Again']],
		French: sheet('translation', 'a', 'À')
	});
	expect((await open(bytes)).locales).toEqual(['de', 'fr']);
	expect(textsOf((await open(bytes, 'fr')).entries)).toEqual({ a: 'À' });
	const german = await open(bytes, 'de');
	expect(textsOf(german.entries)).toEqual({ a: 'A', b: 'B' });
	expect(german.problems).toMatchObject([{ message: expect.stringContaining('sheet "Menu"') }]);
});

test.each([
	['CSV', Buffer.from('key,de\n'), 'If it is CSV, rename it'],
	['an empty file', Buffer.alloc(0), 'Not a valid workbook'],
	['another archive', zipSync({ 'a.xml': strToU8('<a/>') }), 'Not a valid workbook'],
	['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as .xlsx']
])('stops at %s, with the fix', async (_, bytes, fix) => {
	expect((await open(bytes)).problems).toMatchObject([
		{ fatal: true, message: expect.stringContaining(fix) }
	]);
});

test('goes out to a translator and comes back', async () => {
	const project = await projectOf({ 'en.json': '{"a":"Hi {name}"}', 'de.json': '{}' });
	const [{ name, content }] = await project.export({ format: 'xlsx' });
	expect(name).toBe('de.xlsx');
	const filled = withPart(content, 'xl/worksheets/sheet1.xml', (xml) =>
		xml.replace(/<c r="C2"[^>]*\/>/, '<c r="C2" t="inlineStr"><is><t>Grüß {name}</t></is></c>')
	);
	await project.import(name, { content: filled });
	expect(textsOf(project.entries('de').values())).toEqual({ a: 'Grüß {name}' });
});

test('is read as a catalog, and never written over', async () => {
	const project = await projectOf({
		'en.xlsx': await workbook({
			Texts: [
				['key', 'en'],
				['a', 'A']
			]
		})
	});
	expect(textsOf(project.entries().values())).toEqual({ a: 'A' });
	project.set('en', 'a', { text: 'B' });
	await expect(project.save()).rejects.toThrow('not edited in place');
});
