import { cpSync, readdirSync } from 'node:fs';
import { setImmediate as tick } from 'node:timers/promises';
import {
	approve,
	BatchError,
	builtInFormats,
	loadProject,
	translate,
	type MessageToTranslate,
	type TranslationBatch,
	type TranslationReply
} from 'runeglot/config';
import { describe, expect, test, vi } from 'vitest';
import { numbered, translatable } from './translated.js';

/** A service that keeps its batches. By default each text comes back behind its locale. */
function recording(
	reply: (message: MessageToTranslate, batch: TranslationBatch) => unknown = () => {}
) {
	const batches: TranslationBatch[] = [];
	return {
		name: 'recording',
		batches,
		keys: () => batches.flatMap(({ messages }) => messages.map(({ key }) => key)),
		async translate(batch: TranslationBatch) {
			batches.push(batch);
			const replies = [];
			for (const each of batch.messages) {
				replies.push((await reply(each, batch)) ?? `${batch.locale}: ${each.text}`);
			}
			return replies as TranslationReply[];
		}
	};
}

const keysOf = (list: { key: string }[]) => list.map(({ key }) => key);

describe('what is translated', () => {
	test('fills what is missing, marks it, and sends nothing the second time', async () => {
		const service = recording();
		const app = translatable(
			{ en: { a: 'A', nav: { b: 'B' } }, de: { a: 'Ä' }, fr: {} },
			{ service }
		);
		const result = await app.translate();
		expect(app.catalog('de')).toEqual({ a: 'Ä', nav: { b: 'de: B' } });
		expect(result).toMatchObject({ failed: [], kept: [], remaining: 0 });
		expect(result.translated).toHaveLength(3);
		expect(await app.entry('de', 'nav.b')).toMatchObject({ state: 'review', machine: true });
		expect((await app.entry('de', 'a'))?.machine).toBeUndefined();

		const before = app.snapshot();
		expect((await app.translate()).planned).toEqual([]);
		expect(service.batches).toHaveLength(2);
		expect(app.snapshot()).toEqual(before);
	});

	test("renews a stale machine translation, and a person's only with force", async () => {
		const service = recording();
		const en = { machine: 'Old', person: 'Old', approved: 'Old', corrected: 'Old' };
		const app = translatable({ en, de: { person: 'Alt' } }, { service });
		await app.translate();
		await app.edit((project) => approve(project, { keys: ['approved'] }));
		app.write({ 'locales/de.json': { ...app.catalog('de'), corrected: 'Von Hand' } });
		await app.edit((project) => Object.keys(en).forEach((key) => project.set('en', key, 'New')));

		const { translated, kept } = await app.translate();
		expect(keysOf(translated)).toEqual(['machine']);
		expect(keysOf(kept)).toEqual(['person', 'approved', 'corrected']);
		expect(service.batches.at(-1)!.messages[0].outdated).toBe('de: Old');

		await app.translate({ keys: ['person'], force: true });
		expect(app.catalog('de')).toEqual({
			machine: 'de: New',
			person: 'de: New',
			approved: 'de: Old',
			corrected: 'Von Hand'
		});
	});

	test('takes locales in any spelling, keys and subtrees, and names what is not there', async () => {
		const service = recording();
		const en = { nav: { a: 'A', b: 'B' }, navy: 'Navy', c: 'C' };
		const app = translatable({ en, pt_BR: {}, de: {} }, { service });
		await app.translate({ locales: ['pt-br'], keys: ['nav', 'c'] });
		expect(service.keys()).toEqual(['nav.a', 'nav.b', 'c']);
		expect(service.batches[0].locale).toBe('pt-BR');
		await expect(app.translate({ keys: ['navi'] })).rejects.toMatchObject({ code: 'unknown-key' });
		await expect(app.translate({ locales: ['it'] })).rejects.toThrow('runeglot locale add it');
		await expect(app.translate({ locales: ['en'] })).rejects.toThrow('en is the source locale');
	});

	test('leaves what a regional locale inherits, unless asked', async () => {
		const app = translatable({ en: { a: 'Color' }, 'en-GB': {} }, { service: recording() });
		expect(await app.translate({ force: true })).toMatchObject({ inherited: 1, translated: [] });
		await app.translate({ inherited: true });
		expect(app.catalog('en-GB')).toEqual({ a: 'en-GB: Color' });
	});

	test('sends no source that is broken, only its key, or without words', async () => {
		const service = recording();
		const en = { broken: 'Hi {name', hidden: "Near d'{city}", empty: '', bare: '{name}', ok: 'OK' };
		const app = translatable({ en, de: {} }, { service });
		await app.edit((project) => project.set('en', 'todo', { text: 'todo', state: 'review' }));
		expect(keysOf((await app.translate()).failed)).toEqual(['broken', 'hidden', 'todo']);
		expect(service.keys()).toEqual(['ok']);
		expect(app.catalog('de')).toEqual({ empty: '', bare: '{name}', ok: 'de: OK' });
	});

	test('sends nothing for a catalog that cannot be read or written', async () => {
		const service = recording();
		const app = translatable({ en: { a: 'A' } }, { service }, {}, { 'locales/de.json': '{"a": ' });
		await expect(app.translate()).rejects.toMatchObject({ code: 'unreadable' });

		app.write({ 'locales/de.json': {} });
		const json = builtInFormats.find(({ name }) => name === 'json')!;
		const { failed } = await translate(
			await app.load({ fileFormats: [{ ...json, write: undefined }] })
		);
		expect(failed[0].reason).toContain('read only');
		expect(service.batches).toEqual([]);
	});

	test('only counts in a dry run', async () => {
		const service = recording();
		const app = translatable({ en: { a: 'Hi 👋', b: 'Bye' }, de: { b: 'x' }, fr: {} }, { service });
		const before = app.snapshot();
		const { config } = await app.load();
		const { planned } = await translate(
			await loadProject({ root: app.root, config, dryRun: true })
		);
		expect(planned).toEqual([
			{ locale: 'de', messages: 1, characters: 4 },
			{ locale: 'fr', messages: 2, characters: 7 }
		]);
		expect(service.batches).toEqual([]);
		expect(app.snapshot()).toEqual(before);
	});

	test.each(['po', 'xlf', 'yaml', 'arb', 'csv'])(
		'keeps the mark in a %s catalog',
		async (extension) => {
			const files = '{n, plural, one {# файл} few {# файла} many {# файлов} other {# файла}}';
			const service = recording(() => files);
			const app = translatable({}, { service }, { catalogs: `locales/{locale}.${extension}` });
			await app.edit((project) => {
				project.set('en', 'files', '{n, plural, one {# file} other {# files}}');
				project.addLocale('ru');
			});
			await app.translate();
			expect(await app.entry('ru', 'files')).toMatchObject({
				text: files,
				state: 'review',
				machine: true
			});
			await app.edit((project) => approve(project));
			const entry = await app.entry('ru', 'files');
			expect([entry?.state, entry?.machine]).toEqual(['done', undefined]);
		}
	);
});

describe('the check of a reply', () => {
	const FILES = '{n, plural, =0 {No files} one {One file in {dir}} other {# files in {dir}}}';
	const russian = (one: string, few = '# файла в {dir}') =>
		`{n, plural, =0 {Нет} one {${one}} few {${few}} many {# файлов в {dir}} other {# файла в {dir}}}`;
	const ROLE = '{role, select, admin {Admin} other {User}}';

	test.each([
		['es', 'Near {city}', 'Cerca de {ciudad}', 'Write {city}'],
		['es', 'Near {city}', 'Cerca', 'the source shows {city}'],
		['es', 'Near {city}', 'Cerca de {city', '}'],
		['fr', 'Near {city}', "Près d'{city}", 'the apostrophe before {city}'],
		['fr', 'The <b>isle</b>', "L'<b>île</b>", 'the apostrophe before <b>'],
		['de', '<link>Go</link>', 'Los', '<link>'],
		['de', 'Go', '<b>Los</b>', 'the source has no <b>'],
		['de', 'Go', '<a href="/x">Los</a>', 'shown as text'],
		['de', 'Go', ' \n', 'empty'],
		['de', 'Go', 'L\u0000os', 'control character'],
		['de', 'Go', 'L\ud83dos', 'damaged'],
		['de', 'Go', 42, 'no text'],
		['de', '{p, number, ::currency/USD}!', '{p, number, ::currency/EUR}!', 'lost its format'],
		['de', 'On {d, date, long}', 'Am {d, date}', 'lost its format'],
		['de', ROLE, 'Benutzer', '{role, select}'],
		['de', ROLE, '{role, select, other {Benutzer}}', 'lacks admin'],
		['de', FILES, '{n} Dateien in {dir}', '{n, plural}'],
		['de', FILES, '{n, plural, one {# in {dir}} other {# in {dir}}}', 'lacks =0'],
		['ru', FILES, '{n, plural, =0 {Нет} one {# в {dir}} other {# в {dir}}}', 'few'],
		['ru', FILES, russian('Один файл в {dir}'), 'a branch lacks {n}'],
		['ru', FILES, russian('# файл в {dir}', '# файла'), 'a branch lacks {dir}'],
		['ja', '{n, plural, offset:1 other {+#}}', '{n, plural, other {+#}}', 'offset']
	])('in %s, turns down for %j the reply %j', async (locale, source, reply, reason) => {
		const service = recording(() => reply);
		const severity = { 'missing-argument': 'off', 'missing-plural-form': 'off' } as const;
		const app = translatable({ en: { a: source }, [locale]: {} }, { service }, { severity });
		const before = app.snapshot();
		const { failed } = await app.translate();
		expect(failed).toEqual([{ locale, key: 'a', reason: expect.stringContaining(reason) }]);
		expect(service.batches.map(({ messages }) => messages[0].rejected?.reason)).toEqual([
			undefined,
			failed[0].reason
		]);
		expect(app.snapshot()).toEqual(before);
	});

	test.each([
		['ru', FILES, russian('# файл в {dir}')],
		['de', FILES, '{n, plural, =0 {Keine} one {Eine in {dir}} other {{n, number} in {dir}}}'],
		['fr', FILES, '{n, plural, =0 {Aucun} one {Un dans {dir}} other {# dans {dir}}}'],
		['de', '{n, plural, =1 {A day} other {# days}}', '{n, plural, one {Ein Tag} other {# Tage}}'],
		['ja', '{n, plural, one {# day} other {# days}}', '{n}日'],
		['de', '<a href="/x">Go</a>', '<a href="/x">Los</a>'],
		['de', 'One<br/>two', 'Eins zwei']
	])('in %s, accepts for %j the reply %j', async (locale, source, reply) => {
		const app = translatable(
			{ en: { a: source }, [locale]: {} },
			{ service: recording(() => reply) }
		);
		await app.translate();
		expect(app.catalog(locale)).toEqual({ a: reply });
	});

	test("gives a reply the source's outer spacing", async () => {
		const app = translatable(
			{ en: { a: 'Total: ' }, de: {} },
			{ service: recording(() => 'Summe:\n') }
		);
		await app.translate();
		expect(app.catalog('de')).toEqual({ a: 'Summe: ' });
	});

	test('trusts none of a list that is too short', async () => {
		const service = { name: 'short', translate: async () => ['B'] };
		const app = translatable({ en: numbered(2), de: {} }, { service });
		await expect(app.translate()).rejects.toThrow('short: translate() must give a list');
		expect(app.catalog('de')).toEqual({});
	});
});

describe('a run', () => {
	test('bounds its batches and how many are under way, and reports progress', async () => {
		let [running, most] = [0, 0];
		const service = recording(async () => {
			most = Math.max(most, ++running);
			await vi.waitFor(() => expect(most).toBe(3), 20_000);
			await tick();
			running--;
		});
		const en = { ...numbered(20), long: 'x'.repeat(5000), last: 'Last' };
		const app = translatable({ en, de: {} }, { service, batchSize: 3, concurrency: 3 });
		const seen: number[] = [];
		await app.translate({ onProgress: ({ done, total }) => seen.push(done / total) });
		expect(most).toBe(3);
		expect(service.batches.map(({ messages }) => messages.length)).toEqual([
			3, 3, 3, 3, 3, 3, 2, 1, 1
		]);
		expect([seen[0], seen.at(-1)]).toEqual([0, 1]);
	});

	test('saves a new list whole, so that it stays a list', async () => {
		const service = recording(({ text, rejected }) =>
			text === 'Never' || (text === 'Late' && !rejected) ? '{' : undefined
		);
		const en = {
			steps: ['Late', 'B', { title: 'C' }],
			tips: ['Never', 'D'],
			http: { 404: 'Never', 500: 'E' }
		};
		const app = translatable({ en, de: {} }, { service, batchSize: 2 });
		const { failed, remaining } = await app.translate();
		expect([keysOf(failed).sort(), remaining]).toEqual([['http.404', 'tips.0', 'tips.1'], 0]);
		expect(app.catalog('de')).toEqual({
			steps: ['de: Late', 'de: B', { title: 'de: C' }],
			http: { 500: 'de: E' }
		});
	});

	test('keeps whatever people do meanwhile, even with force', async () => {
		const service = recording();
		const en = { typed: 'A', approved: 'B', reworded: 'C {x}', removed: 'D', plain: 'E' };
		const app = translatable({ en, de: {} }, { service });
		await app.translate({ keys: ['approved'] });
		const meddling = recording(async ({ key }) => {
			if (key !== 'plain') return 'Maschine' + (key === 'reworded' ? ' {x}' : '');
			app.write({ 'locales/de.json': { ...app.catalog('de'), typed: 'Getippt' } });
			await app.edit((project) => {
				approve(project);
				project.set('en', 'reworded', 'C {y}');
				project.remove('removed');
			});
		});
		const project = await app.load({ translate: { service: meddling } });
		const { kept } = await translate(project, { force: true });
		expect(keysOf(kept)).toEqual(['typed', 'approved', 'reworded', 'removed']);
		expect(app.catalog('de')).toEqual({ typed: 'Getippt', approved: 'de: B', plain: 'de: E' });
	});

	test('waits for a file that an editor is halfway through', async () => {
		const service = recording(() => {
			app.write({ 'locales/de.json': '{"m1": "Getip' });
			setTimeout(() => app.write({ 'locales/de.json': { m1: 'Getippt' } }), 100);
		});
		const app = translatable({ en: numbered(2), de: {} }, { service });
		await app.translate();
		expect(app.catalog('de')).toEqual({ m1: 'Getippt', m2: 'de: Text 2' });
	});

	test('saves the rest of a batch when the file cannot hold one entry', async () => {
		const app = translatable({ en: numbered(3), de: { m2: 7 } }, { service: recording() });
		expect(keysOf((await app.translate()).failed)).toEqual(['m2']);
		expect(app.catalog('de')).toEqual({ m1: 'de: Text 1', m2: 7, m3: 'de: Text 3' });
	});

	test('after an error, saves what was under way and starts nothing more', async () => {
		const service = recording(async ({ key }) => {
			if (key === 'm1') throw new Error('out of order');
			await tick();
		});
		const app = translatable(
			{ en: numbered(5), de: {} },
			{ service, batchSize: 1, concurrency: 2 }
		);
		await expect(app.translate()).rejects.toMatchObject({
			code: 'service',
			message: 'recording: out of order\nSaved so far: 1. Not yet translated: 4.'
		});
		expect(service.keys()).toEqual(['m1', 'm2']);
		expect(app.catalog('de')).toEqual({ m2: 'de: Text 2' });
	});

	test('ends at a signal without waiting for the service', async () => {
		const stop = new AbortController();
		const service = recording(({ key }) =>
			key === 'm2' ? new Promise(() => stop.abort()) : undefined
		);
		const app = translatable(
			{ en: numbered(3), de: {} },
			{ service, batchSize: 1, concurrency: 1 }
		);
		expect(await app.translate({ signal: stop.signal })).toMatchObject({
			remaining: 2,
			failed: []
		});
		expect(app.catalog('de')).toEqual({ m1: 'de: Text 1' });
	});

	test('writes a catalog no more often for having more batches', async () => {
		const json = builtInFormats.find(({ name }) => name === 'json')!;
		const write = vi.fn(json.write!);
		const settings = { service: recording(), batchSize: 2, concurrency: 1 };
		const fileFormats = [{ ...json, write }];
		const app = translatable({ en: numbered(80), de: {} }, settings, { fileFormats });
		await app.translate();
		expect(write).toHaveBeenCalledTimes(4);
		expect(app.catalog('de')).toEqual(numbered(80, (n) => `de: Text ${n}`));
		expect(readdirSync(app.path('.runeglot/translated'))).toEqual([]);
	});

	/** The files as a kill would leave them, once three of twenty messages have come. */
	async function killed() {
		const service = recording();
		const left = translatable({}, { service });
		const first = recording(({ key }) => {
			if (key === 'm4') cpSync(app.root, left.root, { recursive: true });
		});
		const settings = { service: first, batchSize: 1, concurrency: 1 };
		const app = translatable({ en: numbered(20), de: {}, fr: numbered(20) }, settings);
		await app.translate();
		expect(left.catalog('de')).toEqual({});
		return { app: left, service };
	}

	test('saves what a killed run had received, and does not send it again', async () => {
		const { app, service } = await killed();
		const before = app.snapshot();
		const config = { sourceLocale: 'en', catalogs: 'locales/{locale}.json' };
		const dry = await translate(await loadProject({ root: app.root, config, dryRun: true }));
		expect(dry.planned).toMatchObject([{ locale: 'de', messages: 17 }]);
		expect(app.snapshot()).toEqual(before);

		expect((await app.translate()).translated).toHaveLength(20);
		expect(service.keys()).toEqual(Object.keys(numbered(20)).slice(3));
		expect(app.catalog('de')).toEqual(numbered(20, (n) => `de: Text ${n}`));
		expect(await app.entry('de', 'm1')).toMatchObject({ state: 'review', machine: true });
	});

	test('puts nothing of a killed run over what has changed since', async () => {
		const { app } = await killed();
		app.write({ 'locales/de.json': { m1: 'Getippt' } });
		await app.edit((project) => project.set('en', 'm2', 'New'));
		await app.translate({ keys: ['m2'] });
		expect(app.catalog('de')).toEqual({ m1: 'Getippt', m2: 'de: New', m3: 'de: Text 3' });
	});

	test("keeps a killed run's batches while their catalog cannot be read", async () => {
		const { app } = await killed();
		app.write({ 'locales/de.json': '{' });
		await app.translate({ locales: ['fr'] });
		app.write({ 'locales/de.json': {} });
		await app.translate({ locales: ['fr'] });
		expect(app.catalog('de')).toEqual(numbered(3, (n) => `de: Text ${n}`));
	});

	test('asks once about a locale that the service lacks, and goes on with the others', async () => {
		const service = recording((_, { locale }) => {
			if (locale === 'de') throw new BatchError('unsupported-locale', 'No German.');
		});
		const app = translatable(
			{ en: numbered(3), de: {}, fr: {} },
			{ service, batchSize: 1, concurrency: 1 }
		);
		const { failed, translated } = await app.translate();
		expect([failed.length, translated.length, service.batches.length]).toEqual([3, 3, 4]);
	});

	test('reads .env in any encoding, under .env.local and the environment', async () => {
		const service = recording();
		const files = {
			'.env': Buffer.from('\ufeffT_A="1"\r\nexport T_B=1\r\nT_C=1\r\nT_D=1 # note\r\n', 'utf16le'),
			'.env.local': Buffer.from('# clé\nT_B=2\nT_C=2', 'latin1')
		};
		vi.stubEnv('T_C', '3').stubEnv('T_D', '');
		await translatable({ en: { a: 'A' }, de: {} }, { service }, {}, files).translate();
		vi.unstubAllEnvs();
		expect(service.batches[0].env).toMatchObject({ T_A: '1', T_B: '2', T_C: '3', T_D: '1' });
		expect(process.env.T_A).toBeUndefined();
	});
});

describe('approve', () => {
	test('clears the marks of a locale, as stats shows', async () => {
		const app = translatable({ en: numbered(2), de: {}, fr: {} }, { service: recording() });
		await app.translate();
		await app.edit((project) => approve(project, { locales: ['de'] }));
		expect((await (await app.load()).stats()).locales.slice(1)).toMatchObject([
			{ locale: 'de', done: 2, review: 0, machine: 0 },
			{ locale: 'fr', done: 0, review: 2, machine: 2 }
		]);
	});

	test('takes what is stale only when asked, and never what is broken', async () => {
		const app = translatable(
			{ en: { a: 'A', b: 'B', c: 'C {x}' }, de: {} },
			{ service: recording() }
		);
		await app.translate();
		app.write({ 'locales/en.json': { a: 'A!', b: 'B!', c: 'C {y}' } });
		const run = (options = {}) => app.edit((project) => approve(project, options));
		expect(keysOf((await run()).stale)).toEqual(['a', 'b', 'c']);
		expect(keysOf((await run({ keys: ['a'] })).approved)).toEqual(['a']);
		const { approved, failed } = await run({ stale: true });
		expect([keysOf(approved), keysOf(failed)]).toEqual([['b'], ['c']]);
		expect((await app.entry('de', 'b'))?.state).toBe('done');
	});
});

test.each([
	[{ translate: { concurrency: 0 } }, 'translate.concurrency must be a whole number from 1 up'],
	[{ translate: { service: 'deepl' } }, 'translate.service must be an object'],
	[{ translate: { glossary: { cart: { German: 'Korb' } } } }, 'has "German" where a language tag'],
	[{ translate: { guidence: 'Be brief.' } }, 'guidance'],
	[{ pseudo: 'always' }, "pseudo must be true, false or 'build'"]
])('explains the config %j', async (config, message) => {
	const app = translatable({}, { service: recording() });
	await expect(app.load(config as never)).rejects.toThrow(message);
});
