import { rmSync } from 'node:fs';
import type { ImportOptions } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { code, scratch, type Files } from '../../support/scratch-project.js';

const en = { open: 'Open', close: 'Close', size: 'Size' };
const de = { open: 'Öffnen', close: 'Schliesen', size: 'Größe' };
const fr = { open: 'Ouvrir', close: 'Fermer', size: 'Taille' };

const xliff = (language: string, text: string) =>
	`<xliff version="1.2"><file source-language="en" target-language="${language}"><body>
<trans-unit id="open"><source>Open</source><target>${text}</target></trans-unit>
</body></file></xliff>`;

/** A project in en, de, fr and es. Each step loads and saves it, as a command does. */
function office(files: Files = {}, config = {}) {
	const project = scratch(
		{
			'locales/en.json': en,
			'locales/de.json': de,
			'locales/fr.json': fr,
			'locales/es.json': {},
			...files
		},
		config
	);
	return {
		...project,
		catalog: (locale: string) => project.json(`locales/${locale}.json`),
		set: (locale: string, key: string, text: string) =>
			project.edit((each) => each.set(locale, key, text)),
		take: (path: string, options?: ImportOptions) =>
			project.edit((each) => each.import(path, options)),
		takeAll: (path: string, options?: ImportOptions) =>
			project.edit((each) => each.importAll([path], options)),
		/** Exports one locale, and gives the file's path. */
		async send(format: string, locale = 'de', folder = 'out') {
			const [{ name, content }] = await project.edit((each) =>
				each.export({ format, locales: [locale] })
			);
			project.write({ [`${folder}/${name}`]: content });
			return `${folder}/${name}`;
		},
		retype: (file: string, from: string, to: string) =>
			project.write({ [file]: project.read(file).replace(from, to) })
	};
}

describe("a file's language", () => {
	const folder = {
		'in/de.xlf': xliff('de', 'Aufmachen'),
		'in/fr.xlf': xliff('fr', 'Ouvrez'),
		'in/es.xlf': xliff('es-ES', 'Abrir')
	};

	test('is es for an es.xlf that declares es-ES', async () => {
		const { takeAll, catalog } = office(folder);
		expect((await takeAll('in')).refused).toEqual([]);
		expect(['de', 'fr', 'es'].map((each) => catalog(each).open)).toEqual([
			'Aufmachen',
			'Ouvrez',
			'Abrir'
		]);
	});

	test('must be related to the locale that was asked for', async () => {
		const { take, takeAll, catalog } = office(folder);
		await expect(take('in/fr.xlf', { locale: 'es' })).rejects.toThrow('is in fr, not es');
		const { refused } = await takeAll('in', { locale: 'es' });
		expect(refused.map(({ file }) => file)).toEqual(['in/de.xlf', 'in/fr.xlf']);
		expect([catalog('es'), catalog('de')]).toEqual([{ open: 'Abrir' }, de]);
	});

	test('is refused where name and content disagree, with advice that leaves the source alone', async () => {
		const { take, catalog } = office({ 'app_de.arb': { '@@locale': 'en', open: 'Aufmachen' } });
		await expect(take('app_de.arb')).rejects.toThrow('`runeglot import app_de.arb --locale de`');
		await take('app_de.arb', { locale: 'de' });
		expect([catalog('en'), catalog('de').open]).toEqual([en, 'Aufmachen']);
	});

	test("is told by its texts when they are another locale's", async () => {
		const { take, catalog } = office({ 'de.json': fr });
		await expect(take('de.json')).rejects.toThrow('3 of its texts are those of fr');
		expect(catalog('de')).toEqual(de);
	});

	test('is not taken from a column alone', async () => {
		const { take, load } = office({ 'sheet.csv': 'key,en,it\nopen,Open,Apri\n' });
		await expect(take('sheet.csv')).rejects.toThrow('`runeglot import sheet.csv --locale it`');
		await take('sheet.csv', { locale: 'it' });
		expect((await load()).entries('it').get('open')?.text).toBe('Apri');
	});

	test('is the source only when that is asked for by name', async () => {
		const { take, catalog } = office({ 'en.json': { open: 'Aufmachen' } });
		expect(await take('en.json')).toMatchObject({
			rejected: ['open'],
			findings: [{ code: 'conflict', message: expect.stringContaining('en.json --locale en`') }]
		});
		expect(catalog('en')).toEqual(en);
		await take('en.json', { locale: 'en' });
		expect(catalog('en').open).toBe('Aufmachen');
	});
});

describe.each(['json', 'yaml', 'arb', 'po', 'xliff', 'csv'])('a round trip in %s', (format) => {
	test('keeps a correction that was made meanwhile, and takes the rest', async () => {
		const { send, set, take, retype, catalog } = office();
		const file = await send(format);
		await set('de', 'close', 'Schließen');
		retype(file, 'Öffnen', 'Aufmachen');
		expect(await take(file)).toMatchObject({ imported: ['open'], kept: ['close'], findings: [] });
		expect(catalog('de')).toEqual({ ...de, open: 'Aufmachen', close: 'Schließen' });
	});

	test('reports both texts where both sides changed, and takes the file’s by force', async () => {
		const { send, set, take, retype, catalog } = office();
		const file = await send(format);
		await set('de', 'close', 'Schließen');
		retype(file, 'Schliesen', 'Zumachen');
		expect(await take(file)).toMatchObject({
			rejected: ['close'],
			findings: [{ code: 'conflict', message: expect.stringMatching(/Schließen.*Zumachen/) }]
		});
		expect(catalog('de').close).toBe('Schließen');
		expect((await take(file, { force: true })).replaced).toEqual([
			{ key: 'close', text: 'Schließen' }
		]);
	});

	test('does not undo a correction when the same file is imported again', async () => {
		const { send, set, take, retype, catalog } = office();
		const file = await send(format);
		retype(file, 'Öffnen', 'Aufmahcen');
		await take(file);
		await set('de', 'open', 'Aufmachen');
		expect(await take(file)).toMatchObject({ imported: [], kept: ['open'] });
		expect(catalog('de').open).toBe('Aufmachen');
	});
});

describe('a round trip', () => {
	test('keeps an edit of the source', async () => {
		const { send, set, takeAll, catalog } = office();
		await send('json', 'en');
		await send('json');
		await set('en', 'open', 'Open file');
		expect((await takeAll('out')).files.flatMap(({ findings }) => findings)).toEqual([]);
		expect(catalog('en').open).toBe('Open file');
	});

	test('merges in another checkout by the stamps in the file, or else lists what it replaces', async () => {
		const { send, set, take, path } = office();
		const [stamped, plain] = [await send('xliff'), await send('json')];
		rmSync(path('.runeglot'), { recursive: true });
		await set('de', 'close', 'Schließen');
		expect(await take(stamped)).toMatchObject({ imported: [], kept: ['close'] });
		expect((await take(plain)).replaced).toEqual([{ key: 'close', text: 'Schließen' }]);
	});

	test('does not bring back a removed text', async () => {
		const { send, edit, take, catalog } = office();
		const file = await send('po');
		await edit((project) => project.remove('close', { locale: 'de' }));
		expect((await take(file)).findings).toMatchObject([{ code: 'conflict', severity: 'warning' }]);
		expect(catalog('de')).not.toHaveProperty('close');
	});

	test("lets a translator's text replace a machine's that came meanwhile", async () => {
		const { send, edit, take, retype, catalog } = office();
		const file = await send('csv', 'es');
		await edit((each) =>
			each.set('es', 'open', { text: 'Abierto', state: 'review', machine: true })
		);
		retype(file, 'Open,,', 'Open,Abrir,');
		expect(await take(file)).toMatchObject({ imported: ['open'], replaced: [], findings: [] });
		expect(catalog('es').open).toBe('Abrir');
	});

	test('reads a file in the dialect in which it was sent', async () => {
		const { send, take, retype } = office();
		const file = await send('formatjs');
		retype(file, 'Öffnen', 'Aufmachen');
		expect(await take(file)).toMatchObject({ imported: ['open'], findings: [] });
	});
});

describe('a cell', () => {
	const cell = async (text: string) =>
		(await office().load()).import('de.csv', { content: `key,de\nopen,"${text}"\n` });

	test.each([
		['??????', '? in place of letters'],
		['?ffnen', '? in place of letters'],
		['Gr??e ?ndern', '? in place of letters'],
		['Ã–ffnen', 'It may have been "Öffnen"'],
		['√ñffnen', 'It may have been "Öffnen"'],
		['РћС‚РєСЂС‹С‚СЊ', 'It may have been "Открыть"'],
		['\uFFFDffnen', 'could not read a letter'],
		[' ', 'only white space'],
		['\u200B', 'only white space']
	])('of %j is rejected, with the cause', async (text, cause) => {
		expect(await cell(text)).toMatchObject({
			rejected: ['open'],
			findings: [{ code: 'damaged-text', line: 2, message: expect.stringContaining(cause) }]
		});
	});

	test.each(['Öffnen??', '¿Abrir?', 'AMANHÃ…', 'NÃO', 'groß…', 'Siehe a.de/x?id=b', '開く?'])(
		'of %j is taken',
		async (text) => {
			expect(await cell(text)).toMatchObject({ imported: ['open'], findings: [] });
		}
	);
});

describe("a column that names a language's own country", () => {
	test.each([
		['key,en_US,de_DE', 'open,Open,Auf'],
		['key,English,German (Germany)', 'open,Open,Auf'],
		['key,en_US,de_AT,de_DE', 'open,Open,Servus,Auf'],
		['key,en,de_DE,de', 'open,Open,Servus,Auf']
	])('is that language in %s', async (header, row) => {
		const { takeAll, catalog, exists } = office({ 'sheet.csv': `${header}\n${row}\n` });
		await takeAll('sheet.csv');
		expect(catalog('de').open).toBe('Auf');
		expect(exists('locales/de_DE.json')).toBe(false);
	});

	test.each(['key,en_US\nopen,Old\n', 'key,en,en_US,de,fr\nopen,Open,Old,Auf,Ouvre\n'])(
		'never changes the source: %j',
		async (sheet) => {
			const { takeAll, catalog } = office({ 'sheet.csv': sheet });
			await takeAll('sheet.csv').catch(() => {});
			expect(catalog('en')).toEqual(en);
		}
	);

	test('is not guessed for Portuguese', async () => {
		const { takeAll } = office({ 'locales/pt.json': {}, 'sheet.csv': 'key,pt_BR\nopen,Abrir\n' });
		await expect(takeAll('sheet.csv')).rejects.toThrow('--locale pt or --locale pt_BR');
	});
});

describe('a folder', () => {
	test('may hold locale folders with namespace files, and a README', async () => {
		const { edit, json } = scratch(
			{
				'locales/en/cart.json': { title: 'Cart' },
				'locales/en/nav.json': { title: 'Menu' },
				'locales/de/cart.json': {},
				'locales/fr/cart.json': {},
				'in/README.md': '# Delivery',
				'in/.DS_Store': 'x',
				'in/de/cart.json': { title: 'Korb' },
				'in/de/nav.json': { title: 'Menü' },
				'in/fr/LC_MESSAGES/cart.po': 'msgid "title"\nmsgstr "Panier"\n',
				'in/nav.fr.yaml': 'title: Carte\n'
			},
			{ catalogs: 'locales/{locale}/{namespace}.json' }
		);
		expect(await edit((project) => project.importAll(['in']))).toMatchObject({
			refused: [],
			skipped: ['in/README.md']
		});
		const files = ['de/cart', 'de/nav', 'fr/cart', 'fr/nav'];
		expect(files.map((each) => json(`locales/${each}.json`).title)).toEqual([
			'Korb',
			'Menü',
			'Panier',
			'Carte'
		]);
	});

	test('gives its sound files although one is broken', async () => {
		const { takeAll, catalog } = office({ 'in/de.json': '{', 'in/es.json': { open: 'Abrir' } });
		expect((await takeAll('in')).refused).toMatchObject([{ file: 'in/de.json' }]);
		expect(catalog('es')).toEqual({ open: 'Abrir' });
	});

	test('does not pass over a spreadsheet of another kind', async () => {
		const { takeAll } = office({ 'in/de.ods': 'x', 'in/es.json': { open: 'Abrir' } });
		expect((await takeAll('in')).refused).toMatchObject([
			{ file: 'in/de.ods', message: expect.stringContaining('save it as .xlsx') }
		]);
	});

	test('without a catalog is an error', async () => {
		const { takeAll } = office({ 'in/README.md': 'Hi' });
		await expect(takeAll('in')).rejects.toThrow('holds no file in a known format');
	});
});

test('`fix` mends an entry that would be left out', async () => {
	const { take, catalog } = office({
		'locales/en.json': { near: 'Near {city}' },
		'fr.json': { near: "Près d'{city}" }
	});
	expect((await take('fr.json')).rejected).toEqual(['near']);
	expect(await take('fr.json', { fix: true })).toMatchObject({
		fixed: [{ code: 'swallowed' }],
		findings: []
	});
	expect(catalog('fr').near).toBe('Près d’{city}');
});

test.each(['xliff', 'po', 'csv'])(
	"an export in %s has the code's references and the target's plural forms",
	async (format) => {
		const { send, read } = office({
			'locales/en.json': { files: '{n, plural, one {# file} other {# files}}' },
			'locales/ru.json': {},
			...code("t('files', { n });")
		});
		const text = read(await send(format, 'ru'));
		expect(text).toContain('src/page.ts:2');
		expect(text).toMatch(
			/Plural forms in ru: one \(1, 21, 31\), few \(2, 3, 4\), many \(5, 6, 7\)/
		);
	}
);
