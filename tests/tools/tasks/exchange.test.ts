import fc from 'fast-check';
import { builtInFormats, type Project } from 'runeglot/config';
import { describe, expect, test } from 'vitest';
import { scratch } from '../../support/scratch-project.js';

const basics = {
	'locales/en.json': { a: 'Hi {name}', b: 'Bye', c: 'Soon' },
	'locales/de.json': { b: 'Tschüss', c: 'Bald' }
};

const texts = (project: Project, locale: string) =>
	Object.fromEntries(
		[...project.entries(locale).values()]
			.filter(({ state }) => state !== 'untranslated')
			.map(({ key, text }) => [key, text])
	);

async function exported(project: Project, format: string, options = {}) {
	const [{ name, content }] = await project.export({ format, locales: ['de'], ...options });
	return { name, text: Buffer.from(content).toString() };
}

describe('export, then import', () => {
	const piece = fc.oneof(
		fc.constantFrom(
			' ',
			'\n',
			'\t',
			'"',
			"''",
			'\\',
			',',
			';',
			'=',
			'-',
			'+',
			'@',
			'#',
			'&amp;',
			': '
		),
		fc.constantFrom(
			'%s',
			'no',
			'010',
			'null',
			'< 3',
			"'{'",
			']]>',
			'é',
			'日本',
			'😀',
			'\u00A0',
			'word'
		),
		fc.constantFrom('{name}', '<b>x</b>', '{n, plural, one {# a} other {# b}}')
	);
	const text = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
	const key = fc
		.array(fc.constantFrom('a', 'b.c', ' d', '=e', 'no', '1', '"', 'é', '__proto__'), {
			minLength: 1,
			maxLength: 3
		})
		.map((pieces) => `${pieces.join('')}k`);
	const messages = fc.uniqueArray(
		fc.record({
			key,
			text,
			description: fc.option(text, { nil: undefined }),
			state: fc.constantFrom('done', 'review', 'stale', 'untranslated')
		}),
		{ selector: ({ key }) => key, minLength: 1, maxLength: 6 }
	);

	// These spell a message in their own way, and cannot hold every one.
	const RESPELLING = ['inlang', 'chrome', 'rails'];

	test.each([...RESPELLING, 'gettext'])('changes nothing that %s respells', async (format) => {
		const text = format === 'chrome' ? "It''s {name}" : "{count, plural, one {it''s} other {# b}}";
		const project = await scratch({
			'locales/en.json': { a: text },
			'locales/de.json': { a: text }
		}).load();
		const [{ name, content }] = await project.export({ format, locales: ['de'] });
		expect(await project.import(name, { content })).toMatchObject({ imported: [], findings: [] });
	});

	const writable = builtInFormats.filter(({ name, write }) => write && !RESPELLING.includes(name));
	test.each(writable)('is the identity in $name', async ({ name: format, holds }) => {
		const { load } = scratch({ 'locales/en.json': {}, 'locales/de.json': {} });
		const states = (project: Project) =>
			[...project.entries('de').values()].map(({ key, text, state }) => ({ key, text, state }));

		await fc.assert(
			fc.asyncProperty(messages, async (all) => {
				const [full, empty] = [await load(), await load()];
				for (const { key, text, description, state } of all) {
					for (const project of [full, empty]) project.set('en', key, { text, description });
					if (state === 'untranslated') continue;
					const source = state === 'stale' ? `Once ${text}` : text;
					full.set('de', key, {
						text: `${text}${text}`,
						source,
						state: state === 'review' ? state : 'done'
					});
				}
				const before = states(full);
				const [{ name, content }] = await full.export({ format, locales: ['de'] });

				expect(await full.import(name, { content, format })).toMatchObject({
					imported: [],
					findings: []
				});
				expect(states(full)).toEqual(before);

				await empty.import(name, { content, format });
				expect(texts(empty, 'de')).toEqual(texts(full, 'de'));
				for (const { key, state } of holds?.includes('review') ? before : []) {
					expect(empty.entries('de').get(key)?.state).toBe(state === 'stale' ? 'review' : state);
				}
			}),
			{ seed: 4, numRuns: 40 }
		);
	});
});

describe('export', () => {
	test('gives a bilingual file to each target, and a monolingual one to the source too', async () => {
		const project = await scratch(basics).load();
		const names = async (format: string) => (await project.export({ format })).map((f) => f.name);
		expect(await names('po')).toEqual(['de.po']);
		expect(await names('json')).toEqual(['en.json', 'de.json']);
	});

	test('holds only what is untranslated or stale with `missing`, and the descriptions', async () => {
		const project = await scratch(basics).load();
		project.set('en', 'c', { text: 'Later', description: 'Not now' });
		const { text } = await exported(project, 'csv', { missing: true });
		for (const part of ['Hi {name}', 'Later', 'Bald', 'Not now']) expect(text).toContain(part);
		expect(text).not.toContain('Bye');
	});
});

describe('import', () => {
	test('keeps the rest when an entry is bad, and says where it stands', async () => {
		const { edit, json } = scratch({
			...basics,
			'in/de.json': { a: 'Hallo {Name}', b: 'Ciao', c: '', d: 'Neu' }
		});
		expect(await edit((project) => project.import('in/de.json'))).toMatchObject({
			imported: ['b'],
			rejected: ['a', 'd'],
			unchanged: 1,
			findings: [
				{ code: 'unknown-argument', file: 'in/de.json', line: 2 },
				{ code: 'obsolete', file: 'in/de.json', line: 5 }
			]
		});
		expect(json('locales/de.json')).toEqual({ b: 'Ciao', c: 'Bald' });
	});

	test('takes an entry with a warning, unless the project is strict', async () => {
		const { load } = scratch({ ...basics, 'de.json': { a: 'Hallo' } });
		expect((await (await load()).import('de.json')).imported).toEqual(['a']);
		expect((await (await load({ strict: true })).import('de.json')).rejected).toEqual(['a']);
	});

	test('takes neither of two entries with one key', async () => {
		const project = await scratch(basics).load();
		const result = await project.import('de.json', { content: '{"b": "Eins",\n"b": "Zwei"}' });
		expect(result).toMatchObject({
			rejected: ['b'],
			findings: [{ code: 'duplicate-key', line: 2 }]
		});
	});

	test('marks as stale what was translated from a source text that has since changed', async () => {
		const project = await scratch(basics).load();
		const { name, text } = await exported(project, 'xliff');
		project.set('en', 'b', 'Farewell');
		const { findings } = await project.import(name, { content: text.replace('Tschüss', 'Ciao') });
		expect(findings).toMatchObject([{ code: 'stale', key: 'b' }]);
		expect(project.entries('de').get('b')).toMatchObject({ text: 'Ciao', state: 'stale' });
	});

	test('approves a text whose flag the translator cleared', async () => {
		const project = await scratch(basics).load();
		project.set('de', 'b', { state: 'review', machine: true });
		const { name, text } = await exported(project, 'po');
		await project.import(name, { content: text.replace('#, fuzzy\n', '') });
		expect(project.entries('de').get('b')).toMatchObject({ state: 'done' });
		expect(project.entries('de').get('b')).not.toHaveProperty('machine');
	});

	test.each([
		['app_de.json', 'de'],
		['messages.pt_BR.json', 'pt-BR'],
		['de (1).json', 'de'],
		['de/messages.json', 'de'],
		['pt-BR/app.json', 'pt-BR'],
		['app-pt-br.json', 'pt-BR']
	])('finds the locale in the path %s', async (path, locale) => {
		const project = await scratch({
			...basics,
			'locales/pt-BR.json': {},
			'locales/br.json': {}
		}).load();
		expect((await project.import(path, { content: '{}' })).locale).toBe(locale);
	});

	test.each(['translations.json', 'fr_DE.json', 'de/fr.json', 'de-AT.json'])(
		'does not guess the locale of %s',
		async (path) => {
			const project = await scratch(basics).load();
			await expect(project.import(path, { content: '{}' })).rejects.toThrow('--locale');
		}
	);

	test('adds a locale that the file names, unless the project has a near one', async () => {
		const project = await scratch(basics).load();
		const content = (locale: string) =>
			`msgid ""\nmsgstr "Language: ${locale}\\n"\n\nmsgid "b"\nmsgstr "Salut"\n`;
		await project.import('x.po', { content: content('fr') });
		expect(texts(project, 'fr')).toEqual({ b: 'Salut' });
		await expect(project.import('x.po', { content: content('de_AT') })).rejects.toThrow(
			'--locale de or --locale de_AT'
		);
	});

	test('stops at a file that is absent or broken', async () => {
		const project = await scratch({ ...basics, 'de.json': '{\n"a": ' }).load();
		await expect(project.import('fr.json')).rejects.toThrow('fr.json  there is no such file');
		await expect(project.import('de.json')).rejects.toThrow(/^de.json:2 /);
	});
});

test('imports a file whose accents an editor decomposed', async () => {
	const { edit } = scratch({ 'locales/en.json': { größe: 'Café' }, 'locales/de.json': {} });
	const content = 'key,en,de\ngröße,Café,Kaffee\n'.normalize('NFD');
	expect(await edit((project) => project.import('de.csv', { content }))).toMatchObject({
		imported: ['größe'],
		findings: []
	});
});
