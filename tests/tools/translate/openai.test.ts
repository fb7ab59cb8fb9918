import { inspect } from 'node:util';
import { openai, type OpenAIOptions, type TranslateConfig } from 'runeglot/config';
import { Agent, getGlobalDispatcher, setGlobalDispatcher } from 'undici';
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { hangUp, KEY, stall, type Raw } from './loopback.js';
import { answer, completion, failure, openaiServer, type Script } from './openai-server.js';
import { numbered, translatable } from './translated.js';

beforeEach(() => void vi.stubEnv('OPENAI_API_KEY', KEY));
afterEach(() => void vi.unstubAllEnvs());

async function setUp(
	script?: Script,
	catalogs: Record<string, object> = { en: numbered(4), de: {} },
	{ options, ...settings }: TranslateConfig & { options?: OpenAIOptions } = {}
) {
	const server = await openaiServer(script);
	const service = openai({ baseUrl: server.url, model: 'small', ...options });
	return { server, app: translatable(catalogs, { service, ...settings }) };
}

const GERMAN = numbered(4, (n) => `de: Text ${n}`);
const limited = (headers: Record<string, string>) =>
	failure(
		429,
		{ message: 'Rate limit reached.', type: 'requests', code: 'rate_limit_exceeded' },
		headers
	);

const now = { 'retry-after': '0' };
const openRouter = (code: number, message: string, metadata?: object): Raw => ({
	status: 200,
	headers: now,
	body: { error: { code, message, metadata } }
});
const gemini = (code: number, message: string, details?: object[]): Raw => ({
	status: code,
	body: [{ error: { code, message, details } }]
});
const groq = failure(400, {
	message: 'Generated JSON does not match the expected JSON schema.',
	code: 'json_validate_failed'
});

test('tells the model all that the project knows', async () => {
	const { server, app } = await setUp(
		undefined,
		{
			en: { title: 'Your order', open: 'Open the Acme Cart', next: 'Pay' },
			ru: { title: 'Заказ' }
		},
		{
			guidance: { '*': 'A shop for tools.', ru: 'Use вы.', de: 'Use du.' },
			glossary: { Acme: 'Acme', cart: { ru: 'корзина', de: 'Korb' }, unused: 'x' },
			options: { parameters: { temperature: 0 } }
		}
	);
	await app.edit((project) => project.set('en', 'open', { description: 'A button' }));
	await app.translate({ keys: ['open'] });

	const [{ body, system, prompt }] = server.requests;
	expect(body).toMatchObject({
		model: 'small',
		temperature: 0,
		response_format: { type: 'json_schema' }
	});
	expect(system).toContain('from English (en) into Russian (ru)');
	expect(system).toMatch(/A shop for tools\.\nUse вы\.$/);
	expect(prompt.glossary).toEqual({ Acme: 'Acme', cart: 'корзина' });
	expect(Object.keys(prompt.plural as object)).toEqual(['one', 'few', 'many', 'other']);
	expect(prompt).toMatchObject({
		plural: { one: expect.arrayContaining([1, 21]) },
		messages: [{ key: 'open', description: 'A button' }],
		neighbours: [
			{ key: 'title', text: 'Your order', translation: 'Заказ' },
			{ key: 'next', text: 'Pay' }
		]
	});
});

test('retries a renamed placeholder once with the reason, and never writes it', async () => {
	const { server, app } = await setUp(
		(request) =>
			answer(request, ({ key, rejected }) =>
				key === 'fine' || (key === 'learns' && rejected) ? 'En {city}' : 'En {ciudad}'
			),
		{ en: { fine: 'In {city}', learns: 'At {city}', stubborn: 'Near {city}' }, es: {} }
	);
	const { failed } = await app.translate();
	expect(server.keys()).toEqual([
		['fine', 'learns', 'stubborn'],
		['learns', 'stubborn']
	]);
	const reason = expect.stringContaining('the source has {city}, not {ciudad}');
	expect(server.requests[1].messages[0].rejected).toEqual({ text: 'En {ciudad}', reason });
	expect(failed).toEqual([{ locale: 'es', key: 'stubborn', reason }]);
	expect(app.catalog('es')).toEqual({ fine: 'En {city}', learns: 'En {city}' });
});

test.each([
	['seconds', () => ({ 'retry-after': '1' }), 1000],
	['a date', () => ({ 'retry-after': new Date(Date.now() + 2000).toUTCString() }), 900],
	['milliseconds', () => ({ 'retry-after-ms': '800', 'retry-after': '500' }), 800]
])('waits as long as a 429 asks in %s', async (_, headers, least) => {
	const { server, app } = await setUp((_, index) => (index ? undefined : limited(headers())));
	await app.translate();
	expect(server.requests[1].at - server.requests[0].at).toBeGreaterThanOrEqual(least);
	expect(app.catalog('de')).toEqual(GERMAN);
});

test.each<[string, Raw]>([
	['a 503', failure(503, {}, { 'retry-after': '0' })],
	['a lost connection', hangUp],
	["OpenRouter's 200 with an error", openRouter(502, 'Provider returned error')],
	['a model that fails in mid-reply', { ...completion('{"tr', 'error'), headers: now } as Raw],
	["Groq's invalid JSON", groq],
	[
		'a body that breaks off',
		(response) => {
			response.writeHead(200, { 'content-type': 'application/json' });
			response.write('{"choices"', () => response.destroy());
		}
	]
])('repeats a request after %s', async (_, fault) => {
	const { app } = await setUp((_, index) => (index ? undefined : fault));
	await app.translate();
	expect(app.catalog('de')).toEqual(GERMAN);
});

test.each<[string, Raw, string, number]>([
	[
		'a spent quota',
		failure(429, { type: 'insufficient_quota', code: 'credit_balance_exhausted' }),
		'the quota is spent',
		1
	],
	['a rate limit that lasts', limited({ 'retry-after': '0' }), 'is limiting the rate', 3],
	['a daily limit', limited({ 'retry-after': '3600' }), 'Try again in 3600 s', 1],
	['an outage', failure(500, {}, { 'retry-after': '0' }), 'is failing', 3],
	['an unknown model', failure(404, { code: 'model_not_found' }), 'has no model small', 1],
	['a ban', failure(403, {}), 'denied access', 1],
	['a bad parameter', failure(400, { message: 'No temperature.' }), 'No temperature', 1],
	['a web page', { status: 200, body: '<h1>Log in</h1>' }, 'no chat completion', 1],
	["OpenRouter's spent credit", openRouter(402, 'No credits'), 'the quota is spent', 1],
	["a provider's outage", openRouter(503, 'Error', { raw: 'Asleep' }), 'Error: Asleep', 3],
	["Gemini's list", gemini(400, 'Your location is not supported.'), 'location is not', 1],
	["Gemini's word on a key", gemini(400, 'API key not valid.'), 'did not accept the key', 1],
	["Gemini's daily limit", gemini(429, 'Wait.', [{}, { retryDelay: '900s' }]), 'in 900 s', 1],
	['an error of another shape', { status: 422, body: { detail: 'No such field' } }, 'No such', 1],
	['a wrong path', { status: 200, body: { error: 'No endpoint' } }, '(No endpoint). Check the', 1],
	['an echo of the key', { status: 400, body: `Bad header: Bearer ${KEY}` }, 'Bearer [key]', 1]
])('stops at %s, with the finished batches saved', async (_, fault, message, tries) => {
	const settings = { batchSize: 2, concurrency: 1, options: { maxRetries: 2 } };
	const { server, app } = await setUp(
		(_, index) => (index ? fault : undefined),
		undefined,
		settings
	);
	const error = await app.translate().catch((thrown) => thrown);
	expect(error).toMatchObject({ code: 'service', message: expect.stringContaining(message) });
	expect(inspect(error, { depth: null })).not.toContain(KEY);
	expect(server.requests).toHaveLength(1 + tries);
	expect(Object.keys(app.catalog('de'))).toEqual(['m1', 'm2']);
});

test.each<[string, Raw]>([
	['headers', stall],
	[
		'a body',
		(response) => response.writeHead(200, { 'content-type': 'application/json' }).write('{')
	]
])('gives up on %s that never come', async (_, fault) => {
	const { app } = await setUp(() => fault, undefined, { options: { timeout: 200, maxRetries: 0 } });
	await expect(app.translate()).rejects.toThrow(/gave no answer \(.*timed out/);
});

test.each<[string, Raw, string]>([
	['is cut off', completion('{"translations":[{"id":1,"text":"Te', 'length'), 'cut off'],
	['is refused', completion(null, 'stop', 'I cannot help.'), 'refused: I cannot help'],
	['is filtered', completion('', 'content_filter'), 'content filter'],
	['is blocked', failure(400, { code: 'content_filter' }), 'refused'],
	['is flagged', openRouter(403, 'Flagged', { reasons: ['violence'] }), 'refused'],
	['exceeds the context', failure(400, { code: 'context_length_exceeded' }), 'too long']
])('singles out the message whose reply %s', async (_, fault, reason) => {
	const { server, app } = await setUp(({ messages }) =>
		messages.some(({ key }) => key === 'm3') ? fault : undefined
	);
	const { failed } = await app.translate();
	expect(failed).toEqual([{ locale: 'de', key: 'm3', reason: expect.stringContaining(reason) }]);
	expect(server.keys().map(String)).toEqual(['m1,m2,m3,m4', 'm1,m2', 'm3,m4', 'm3', 'm3', 'm4']);
	expect(Object.keys(app.catalog('de'))).toEqual(['m1', 'm2', 'm4']);
});

test('repeats a batch whose JSON Groq turns down, and then singles out the message', async () => {
	const { server, app } = await setUp(
		({ messages }) => (messages.some(({ key }) => key === 'm2') ? groq : undefined),
		{ en: numbered(2), de: {} }
	);
	const { failed } = await app.translate();
	expect(failed).toMatchObject([{ key: 'm2', reason: expect.stringContaining('no valid JSON') }]);
	expect(server.keys().slice(0, 3).map(String)).toEqual(['m1,m2', 'm1,m2', 'm1']);
	expect(server.requests.at(-1)!.body.response_format?.type).toBe('json_schema');
	expect(app.catalog('de')).toEqual({ m1: 'de: Text 1' });
});

test('outlasts the limit that fetch has of its own, if the timeout is longer', async () => {
	const usual = getGlobalDispatcher();
	onTestFinished(() => setGlobalDispatcher(usual));
	// Stands for the 300 s. The patient request is answered once a later one has run into it.
	setGlobalDispatcher(new Agent({ headersTimeout: 1 }));
	const hasty = await setUp(() => stall, undefined, { options: { maxRetries: 0 } });
	let cause = '';
	const patient = await setUp(
		() => hasty.app.translate().then(undefined, ({ message }) => void (cause = message)) as never,
		undefined,
		{ options: { timeout: Number.MAX_SAFE_INTEGER, maxRetries: 0 } }
	);
	await patient.app.translate();
	expect(cause).toMatch(/gave no answer/);
	expect(patient.app.catalog('de')).toEqual(GERMAN);
});

test('goes down to the reply format that a server takes, and stays there', async () => {
	const { server, app } = await setUp(
		({ body }) => body.response_format && failure(400, { param: 'response_format' }),
		undefined,
		{ batchSize: 2, concurrency: 1 }
	);
	await app.translate();
	const formats = server.requests.map(({ body }) => body.response_format?.type);
	expect(formats).toEqual(['json_schema', 'json_object', undefined, undefined]);
	expect(app.catalog('de')).toEqual(GERMAN);
});

const ITEMS = '[{"id":"2","text":"Zwei"},{"id":9,"text":"Neun"},null,{"id":1,"text":"Eins"}]';
test.each([
	['a code block', `Here:\n\`\`\`json\n{"translations":${ITEMS}}\n\`\`\``],
	['thoughts', `<think>Is {this} it?</think>\nSure. {"translations":${ITEMS}}`],
	['a bare list', ITEMS],
	['parts', [{ type: 'text', text: ITEMS }]]
])('finds the translations by their ids in %s', async (_, content) => {
	const { app } = await setUp(() => completion(content), { en: numbered(2), de: {} });
	await app.translate();
	expect(app.catalog('de')).toEqual({ m1: 'Eins', m2: 'Zwei' });
});

test.each([
	['Sorry, no.', 'not the JSON asked for'],
	['{"translations":[]}', 'no text'],
	['[{"id":1,"text":"A"},{"id":1,"text":"B"}]', 'several texts'],
	[`[{"id":1,"text":"Bearer ${KEY}"}]`, 'the value of OPENAI_API_KEY']
])('writes nothing for the reply %s', async (content, reason) => {
	const { app } = await setUp(() => completion(content), { en: numbered(1), de: {} });
	expect((await app.translate()).failed[0].reason).toContain(reason);
	expect(app.catalog('de')).toEqual({});
});

test.each([
	['', 'OPENAI_API_KEY is not set. Put OPENAI_API_KEY=… in the environment'],
	['sk-wrong-123456', 'did not accept the key in OPENAI_API_KEY'],
	['sk-wrong\n123456', 'has a space, a line break']
])('explains the key %j without showing it', async (key, message) => {
	vi.stubEnv('OPENAI_API_KEY', key);
	const { app } = await setUp();
	const error = await app.translate().catch((thrown) => thrown);
	expect(error.message).toContain(message);
	expect(inspect(error, { depth: null })).not.toContain('123456');
});

test('takes the key from another variable, and never from the config', async () => {
	vi.stubEnv('OPENAI_API_KEY', '').stubEnv('MY_KEY', KEY);
	const { app, server } = await setUp(undefined, undefined, { options: { keyVariable: 'MY_KEY' } });
	expect((await app.translate()).translated).toHaveLength(4);
	const baseUrl = server.url;
	expect(() => openai({ baseUrl, apiKey: KEY } as never)).toThrow('openai() takes no key');
	expect(() => openai({ baseUrl, keyVariable: KEY })).toThrow(/and not the key\.$/);
});
