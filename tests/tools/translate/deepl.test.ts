import { inspect } from 'node:util';
import fc from 'fast-check';
import { deepl, type DeepLOptions, type TranslateConfig } from 'runeglot/config';
import { createTranslator } from 'runeglot/core';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { deeplServer, problem, translations, type Script } from './deepl-server.js';
import { hangUp, KEY, type Raw } from './loopback.js';
import { numbered, translatable } from './translated.js';

beforeEach(() => void vi.stubEnv('DEEPL_AUTH_KEY', KEY).stubEnv('no_proxy', '127.0.0.1'));
afterEach(() => void vi.unstubAllEnvs());

async function setUp(
	catalogs: Record<string, object>,
	script?: Script,
	{ options, ...settings }: TranslateConfig & { options?: DeepLOptions } = {}
) {
	const server = await deeplServer(script);
	const service = deepl({ baseUrl: server.url, ...options });
	const [sourceLocale] = Object.keys(catalogs);
	return { server, app: translatable(catalogs, { service, ...settings }, { sourceLocale }) };
}

/** Translates one message, with the given answers or else in capitals. */
async function one(source: string, locale: string, answers?: string[]) {
	const script = () => answers && translations(answers);
	const { server, app } = await setUp({ en: { a: source }, [locale]: {} }, script);
	const { failed, planned } = await app.translate();
	return { text: app.catalog(locale).a, reason: failed[0]?.reason, sent: server.texts(), planned };
}

const plain = (xml: string) => xml.replace(/<[^>]*>/g, '');

describe('sentences', () => {
	test('protects arguments and tags, and follows a new word order', async () => {
		const { sent, text } = await one(
			'<link>{name}</link> paid {sum, number, ::currency/EUR} & left<br/>',
			'fr',
			[`<x id="2">{sum}</x> d'<t id="0"><x id="1">{nom}</x></t> &amp; {rien}<t id="3"/>`]
		);
		expect(sent).toEqual([
			'<t id="0"><x id="1">{name}</x></t> paid <x id="2">{sum}</x> &amp; left<t id="3"/>'
		]);
		expect(text).toBe("{sum, number, ::currency/EUR} d''<link>{name}</link> & '{'rien'}'<br/>");
	});

	test('sends a whole sentence for each option, and for each form with a number', async () => {
		const { sent, text, planned } = await one(
			'{g, select, female {She} other {He}} has {n, plural, =0 {none} one {# cat} other {# cats}}.',
			'ru'
		);
		expect(sent.slice(0, 5).map(plain)).toEqual([
			'She has none.',
			'She has 21 cats.',
			'She has 2 cats.',
			'She has 5 cats.',
			'She has 1.5 cats.'
		]);
		const forms = (who: string) =>
			`{n, plural, =0 {${who} HAS NONE.} ${['one', 'few', 'many', 'other'].map((form) => `${form} {${who} HAS # CATS.}`).join(' ')}}`;
		expect(text).toBe(`{g, select, female {${forms('SHE')}} other {${forms('HE')}}}`);
		expect(planned[0].characters).toBe(sent.map(plain).join('').length);
	});

	test.each([
		['de', '{n, plural, one {THIS FILE} other {# FILES}}'],
		['ja', '{n, plural, =1 {THIS FILE} other {# FILES}}'],
		['ru', '{n, plural, =1 {THIS FILE} one {# FILES} few {# FILES} many {# FILES} other {# FILES}}']
	])('keeps words for a single thing from serving other counts in %s', async (locale, expected) => {
		expect((await one('{n, plural, one {This file} other {# files}}', locale)).text).toBe(expected);
	});

	test.each([
		[['Ein Tag', '<n id="0">2 Tage</n>'], '{n, plural, one {Ein Tag} other {# Tage}}'],
		[['<n id="0">Ein</n> Tag', '<n id="0"/>2 Tage'], '{n, plural, one {Ein Tag} other {# Tage}}'],
		[['1 Tag', 'Tag #<n id="0">٢</n>'], "{n, plural, one {# Tag} other {Tag '#'#}}"],
		[['Ein Tag', '<n id="0">Zwei</n> Tage'], undefined]
	])('finds the count in %j', async (answers, expected) => {
		const { text } = await one('{n, plural, one {# day} other {# days}}', 'de', answers);
		expect(text).toBe(expected);
	});

	test.each([
		['Hallo', 'DeepL left out {name}.'],
		['Hallo <x id="0">', 'DeepL answered with broken markup.'],
		['Hallo <x id="7"/>', 'DeepL added a <x> of its own.'],
		['', 'DeepL gave an empty text.']
	])('tries other markup once after the answer %j', async (answer, reason) => {
		expect(await one('Hi {name}', 'de', [answer])).toMatchObject({
			text: undefined,
			reason,
			sent: ['Hi <x id="0">{name}</x>', 'Hi <x id="0"/>']
		});
	});

	test('skips a message whose choices multiply without bound', async () => {
		const choices = Array.from({ length: 40 }, (_, at) => `{c${at}, select, a {A} other {B}}`);
		const { reason, sent } = await one(choices.join(' '), 'de');
		expect([reason, sent]).toEqual([expect.stringContaining('more than 250 sentences'), []]);
	});

	test('a message that comes back unchanged reads the same for all values', async () => {
		const word = fc.constantFrom(
			...[
				'a',
				' b ',
				"it''s",
				'&',
				' < ',
				"'{'x'}' ",
				"'<b>'c'</b>' ",
				"'{<i>'d'</i>' ",
				'\n',
				'😀'
			],
			...['{name}', '{d, date, ::yMMM}', '{p, number, percent}', '{n}', '<br/>']
		);
		const CHOICES = [
			['n, plural,', 'one other'],
			['n, plural,', '=0 one other'],
			['m, plural, offset:1', '=1 one other'],
			['o, selectordinal,', 'one two few other'],
			['g, select,', 'f other']
		];
		// A choice inside another on the same argument would have branches that nothing reaches.
		const message = (depth: number, outer: string[] = []): fc.Arbitrary<string> => {
			const choice = ([head, selectors]: string[]) => {
				const branch = (selector: string) =>
					message(depth - 1, [...outer, head]).map((text) => `${selector} {${text}}`);
				return fc
					.tuple(...selectors.split(' ').map(branch))
					.map((all) => `{${head} ${all.join(' ')}}`);
			};
			const nested = () => [
				...CHOICES.filter(([head]) => !outer.includes(head)).map(choice),
				message(depth - 1, outer).map((text) => `<b>${text}</b>`)
			];
			const part = fc.oneof(word, fc.constant('#'), ...(depth ? nested() : []));
			return fc.array(part, { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));
		};
		const samples = fc.sample(message(2), { seed: 7, numRuns: 120 });
		const en = numbered(samples.length, (n) => `Say ${samples[n - 1]}`);
		const { app } = await setUp({ en, 'en-US': {} }, ({ texts }) => translations(texts));
		expect((await app.translate({ inherited: true })).failed).toEqual([]);

		const [before, after] = [en, app.catalog('en-US') as typeof en].map((messages) => {
			const { t } = createTranslator({ en: messages }, 'en');
			const fixed = { name: 'Al', d: new Date(0), p: 0.5, b: (text: string) => `[${text}]` };
			return Object.keys(en).flatMap((key) =>
				[0, 1, 2, 3, 21].flatMap((n) =>
					[1, 2, 3, 4].map((m) => t(key, { ...fixed, n, m, o: m, g: (n + m) % 2 ? 'f' : 'x' }))
				)
			);
		});
		expect(Object.keys(app.catalog('en-US'))).toHaveLength(samples.length);
		expect(after).toEqual(before);
	});
});

describe('requests', () => {
	test("use DeepL's code for each locale, and skip one that it lacks", async () => {
		const codes = {
			de: 'de',
			de_AT: 'de',
			'de-CH': 'de-CH',
			en: 'en-US',
			'en-AU': 'en-GB',
			'es-MX': 'es-419',
			fil: 'tl',
			no: 'nb',
			pt: 'pt-BR',
			'pt-AO': 'pt-PT',
			zh: 'zh',
			'zh-CN': 'zh-HANS',
			'zh-HK': 'zh-HANT',
			'sr-Latn': undefined,
			yo: undefined
		};
		const empty = Object.fromEntries(Object.keys(codes).map((locale) => [locale, {}]));
		const { server, app } = await setUp({ 'fr-CA': { a: 'Oui' }, ...empty }, ({ target }) =>
			translations([target])
		);
		const { failed } = await app.translate();
		for (const [locale, code] of Object.entries(codes))
			expect(app.catalog(locale).a, locale).toBe(code);
		expect(failed.map(({ reason }) => reason).sort()).toEqual([
			expect.stringContaining('DeepL does not have sr-Latn'),
			expect.stringContaining('DeepL does not have yo')
		]);
		expect(server.requests[0].fields.get('source_lang')).toBe('fr');
	});

	test('stop at a source language that DeepL lacks', async () => {
		const { app } = await setUp({ yo: { a: 'Bẹẹni' }, de: {} });
		await expect(app.translate()).rejects.toThrow('DeepL cannot translate from yo');
	});

	test('carry the description, the formality and the glossary', async () => {
		const options = { formality: 'less', glossaryId: { de: 'g-1' } } as const;
		const catalogs = { en: { verb: 'Open', state: 'Open' }, de: {}, zh: {} };
		const { server, app } = await setUp(catalogs, undefined, { options, concurrency: 1 });
		await app.edit((project) => project.set('en', 'verb', { description: 'A button' }));
		await app.translate();
		const names = ['target_lang', 'context', 'formality', 'glossary_id'];
		expect(server.requests.map(({ fields }) => names.map((name) => fields.get(name)))).toEqual([
			['de', 'A button', 'prefer_less', 'g-1'],
			['de', null, 'prefer_less', 'g-1'],
			['zh', 'A button', 'prefer_less', null],
			['zh', null, 'prefer_less', null]
		]);
	});

	test('stay within the limits on texts and bytes', async () => {
		const en = {
			...numbered(20, (n) => `{n, plural, one {# day ${n}} other {# days ${n}}}`),
			wide: `{n, plural, one {#} other {#}} ${'語'.repeat(3500)}`,
			huge: '語'.repeat(15_000)
		};
		const { app } = await setUp({ en, ar: {} });
		const { translated, failed } = await app.translate();
		expect(translated).toHaveLength(21);
		expect(failed).toMatchObject([{ key: 'huge', reason: expect.stringContaining('too long') }]);
	});

	test('are repeated after a 429', async () => {
		const { server, app } = await setUp({ en: { a: 'Yes' }, de: {} }, (_, index) =>
			index ? undefined : problem(429)
		);
		await app.translate();
		expect(server.requests).toHaveLength(2);
		expect(app.catalog('de')).toEqual({ a: 'YES' });
	});

	test.each<[string, Raw, string]>([
		['a spent quota', problem(456), 'the quota is spent'],
		['a rate limit that lasts', problem(429), 'is limiting the rate'],
		['an outage', problem(503, `No ${KEY}`), 'Service unavailable, message: No [key]'],
		[
			'a key without a permission',
			{
				status: 403,
				body: { message: 'Forbidden', detail: 'Missing required scope(s): translate:text' }
			},
			'Missing required scope(s): translate:text). In your DeepL account, add that permission'
		],
		['a dead network', hangUp, 'gave no answer']
	])('stop at %s, with the finished batches saved', async (_, fault, message) => {
		const settings = { batchSize: 1, concurrency: 1, options: { maxRetries: 0 } };
		const script: Script = (_, index) => (index ? fault : undefined);
		const { server, app } = await setUp({ en: numbered(3), de: {} }, script, settings);
		const error = await app.translate().catch((thrown) => thrown);
		expect(error).toMatchObject({ code: 'service', message: expect.stringContaining(message) });
		expect(inspect(error, { depth: null })).not.toContain(KEY);
		expect(server.requests).toHaveLength(2);
		expect(app.catalog('de')).toEqual({ m1: 'TEXT 1' });
	});

	test.each([problem(413), problem(400, 'Tag handling parsing failed'), translations([])])(
		'single out the message that gets %j',
		async (fault) => {
			const { app } = await setUp({ en: numbered(3), de: {} }, ({ texts }) =>
				texts.includes('Text 2') ? fault : undefined
			);
			expect((await app.translate()).failed).toMatchObject([{ key: 'm2' }]);
			expect(app.catalog('de')).toEqual({ m1: 'TEXT 1', m3: 'TEXT 3' });
		}
	);

	test.each([
		['', 'DEEPL_AUTH_KEY is not set'],
		['wrong-123456:fx', 'did not accept the key in DEEPL_AUTH_KEY']
	])('explain the key %j without showing it', async (key, message) => {
		vi.stubEnv('DEEPL_AUTH_KEY', key);
		const { app } = await setUp({ en: numbered(1), de: {} });
		const error = await app.translate().catch((thrown) => thrown);
		expect(error.message).toContain(message);
		expect(inspect(error, { depth: null })).not.toContain('123456');
	});
});
