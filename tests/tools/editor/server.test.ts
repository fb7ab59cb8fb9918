import { once } from 'node:events';
import { request, type OutgoingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';
import { loadProject, openai, type Config } from 'runeglot/config';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { listen } from '../../../src/lib/tools/editor/server/listen.js';
import { Workspace } from '../../../src/lib/tools/editor/server/workspace.js';
import { code, scratch, STATE, type Files } from '../../support/scratch-project.js';
import { KEY } from '../translate/loopback.js';
import { openaiServer } from '../translate/openai-server.js';

const FILES = {
	'locales/en.json': { hello: 'Hello, {name}', bye: 'Bye' },
	'locales/de.json': '{\r\n  "hello":   "Hallo, {name}"\r\n}'
};
const HELLO = { key: 'hello', locale: 'de', base: 'Hallo, {name}', source: 'Hello, {name}' };
const SAVE = { ...HELLO, text: 'Servus, {name}' };

async function start(files: Files = FILES, config: Partial<Config> = {}, hasConfigFile = false) {
	const app = scratch(files, config);
	const workspace = new Workspace(hasConfigFile ? () => loadProject({ root: app.root }) : app.load);
	const { server, url } = await listen({ workspace, codeLink: () => '', log: console.error }, 0);
	onTestFinished(() => {
		server.closeAllConnections();
		server.close();
	});
	const { origin } = new URL(url);
	let token = '';

	async function send(path: string, body = '', more: OutgoingHttpHeaders = {}, method = 'POST') {
		const all = Object.entries({ origin, 'x-runeglot-token': token, ...more });
		const headers = Object.fromEntries(all.filter(([, value]) => value !== undefined));
		const outgoing = request(origin, { path: `/__runeglot/${path}`, method, headers });
		const [response] = await once(outgoing.end(body), 'response');
		return { status: response.statusCode, text: await text(response) };
	}
	const post = (name: string, body: object, headers?: OutgoingHttpHeaders) =>
		send(`api/${name}`, JSON.stringify(body), headers);
	const ask = async (name: string, body = {}) => JSON.parse((await post(name, body)).text);
	({ token } = await ask('token'));
	return { ...app, server, send, post, ask };
}

describe('the guards', () => {
	test('refuse another site, another host name, a proxy and a wrong token', async () => {
		const { post, send, snapshot, server } = await start();
		expect(server.address()).toMatchObject({ address: '127.0.0.1' });
		const before = snapshot();
		const rebound = (host: string) => ({ host, origin: `http://${host}` });
		for (const headers of [
			{ origin: 'https://other.test' },
			{ origin: 'http://127.0.0.1:1' },
			{ origin: 'null' },
			{ origin: undefined },
			rebound('other.test'),
			rebound('localhost.other.test'),
			rebound('127.0.0.1.other.test'),
			{ 'x-forwarded-for': '192.0.2.1' }
		]) {
			for (const name of ['token', 'message', 'save']) {
				expect([headers, (await post(name, SAVE, headers)).status]).toEqual([headers, 403]);
			}
		}
		for (const token of [undefined, '', 'x'.repeat(43)]) {
			for (const name of ['message', 'save']) {
				expect((await post(name, SAVE, { 'x-runeglot-token': token })).status).toBe(401);
			}
		}
		expect((await send('', '', { host: 'other.test' }, 'GET')).status).toBe(403);
		expect((await send('api/token', '', {}, 'GET')).status).toBe(405);
		expect(snapshot()).toEqual(before);
		expect((await post('save', SAVE, rebound('shop.localhost:5173'))).status).toBe(200);
	});

	test('refuse another machine, whatever its headers say', async () => {
		const { post, server } = await start();
		server.prependListener('request', ({ socket }) =>
			Object.defineProperty(socket, 'remoteAddress', { value: '192.0.2.1', configurable: true })
		);
		for (const name of ['token', 'save']) expect((await post(name, SAVE)).status).toBe(403);
	});

	test('refuse a body past 2 MB, declared or not, and a malformed one', async () => {
		const { post, send, snapshot } = await start();
		const before = snapshot();
		const large = { ...SAVE, text: 'x'.repeat(2 ** 21) };
		const refusal = { status: 413, text: expect.stringContaining('2 MB') };
		expect(await post('save', large)).toEqual(refusal);
		expect(await post('save', large, { 'transfer-encoding': 'chunked' })).toEqual(refusal);
		for (const body of ['{', 'null', JSON.stringify({ ...SAVE, text: 1 })]) {
			expect((await send('api/save', body)).status).toBe(400);
		}
		expect((await post('constructor', {})).status).toBe(404);
		expect((await send('../../package.json', '', {}, 'GET')).status).toBe(404);
		expect((await post('save', { ...SAVE, locale: '../x' })).status).toBe(422);
		expect(snapshot()).toEqual(before);
	});
});

describe('saving', () => {
	test('writes just what set writes', async () => {
		const { post, snapshot } = await start();
		await post('save', SAVE);
		const twin = scratch(FILES);
		await twin.edit((project) => project.set('de', 'hello', SAVE.text));
		const texts = (all: object) => Object.entries(all).map(([file, [text]]) => [file, text]);
		expect(texts(snapshot())).toEqual(texts(twin.snapshot()));
		expect(twin.read('locales/de.json')).toBe('{\r\n  "hello":   "Servus, {name}"\r\n}');
	});

	test.each([
		['po', 'po'],
		['gettext', 'po'],
		['yaml', 'yaml'],
		['arb', 'arb'],
		['xliff', 'xlf'],
		['xliff2', 'xlf'],
		['csv', 'csv']
	])('changes only the text in a catalog in %s', async (format, extension) => {
		const exported = await (await scratch(FILES).load()).export({ format, locales: ['en', 'de'] });
		const files = exported.map(({ locale, content }) => [`${locale}.${extension}`, content]);
		const catalogs = { path: `{locale}.${extension}`, format };
		const { ask, post, read } = await start(Object.fromEntries(files), { catalogs });
		const before = read(`de.${extension}`);
		const { rows } = await ask('table', { locales: [], known: [] });
		expect(await post('save', { ...SAVE, key: rows.keys[0] })).toMatchObject({ status: 200 });
		expect(before).toContain('Hallo');
		expect(read(`de.${extension}`)).toBe(before.replace('Hallo', 'Servus'));
	});

	test('names a catalog that cannot be written', async () => {
		const files = { 'en.js': "export default { a: 'A' };", 'de.js': "export default { a: 'B' };" };
		const { post, ask, snapshot } = await start(files, { catalogs: '{locale}.js' });
		const before = snapshot();
		expect(
			await post('save', { key: 'a', locale: 'de', base: 'B', source: 'A', text: 'C' })
		).toEqual({ status: 422, text: expect.stringContaining('de.js') });
		expect((await ask('message', { key: 'a' })).translations[1].text).toBe('B');
		expect(snapshot()).toEqual(before);
	});

	test('waits for the lock of a command, and keeps its edit', async () => {
		const { post, load, json, server } = await start();
		const command = await load();
		const { result } = await command.update(async () => {
			const saving = post('save', SAVE);
			await once(server, 'request');
			// An operation that reads no catalog is answered meanwhile.
			await post('serverCalls', { after: 0 });
			command.set('de', 'bye', 'Tschüss');
			return { saving };
		});
		expect((await result.saving).status).toBe(200);
		expect(json('locales/de.json')).toEqual({ hello: SAVE.text, bye: 'Tschüss' });
	});

	test('refuses an error, and a text or a source that has changed meanwhile', async () => {
		const { post, ask, write, snapshot } = await start();
		expect(await post('save', { ...SAVE, text: 'Hallo, {nme}' })).toEqual({
			status: 422,
			text: expect.stringContaining('{nme}')
		});
		write({ 'locales/de.json': { hello: 'Moin, {name}' } });
		const before = snapshot();
		expect((await post('save', SAVE)).status).toBe(409);
		expect((await post('approve', HELLO)).status).toBe(409);
		const base = 'Moin, {name}';
		expect((await post('approve', { ...HELLO, base, source: 'Hi, {name}' })).status).toBe(409);
		expect(snapshot()).toEqual(before);
		const { translations } = await ask('save', { ...SAVE, base, source: 'Hi, {name}' });
		expect(translations[1]).toMatchObject({ text: SAVE.text, state: 'stale' });
	});

	test('lets one of two edits of a text win, and tells the other', async () => {
		const { post, json } = await start();
		const texts = ['Eins {name}', 'Zwei {name}'];
		const replies = await Promise.all(texts.map((text) => post('save', { ...HELLO, text })));
		const statuses = replies.map(({ status }) => status);
		expect(statuses.toSorted()).toEqual([200, 409]);
		expect(json('locales/de.json').hello).toBe(texts[statuses.indexOf(200)]);
	});

	test('takes an empty text for no translation', async () => {
		const { ask, entry } = await start();
		expect((await ask('save', { ...HELLO, text: '' })).translations[1].state).toBe('missing');
		expect((await entry('de', 'hello'))?.state ?? 'untranslated').toBe('untranslated');
	});

	test('writes only catalogs and the state file for text in the code', async () => {
		const files = code("t`Fresh`; t('absent');");
		const { post, ask, snapshot, json } = await start({ ...files, 'locales/de.json': {} });
		const fresh = { key: 'Fresh', base: null, source: 'Fresh' };
		const table = await ask('table', { locales: ['en'], known: [] });
		expect([table.rows.keys, table.columns[0].states]).toEqual([
			['absent', 'Fresh'],
			['missing', 'done']
		]);
		expect(await post('save', { ...fresh, locale: 'en', text: 'New' })).toEqual({
			status: 422,
			text: expect.stringContaining('src/page.ts:2')
		});
		const before = snapshot();
		await post('save', { key: 'absent', locale: 'en', base: null, source: null, text: 'Here' });
		await post('save', { ...fresh, locale: 'de', text: 'Frisch' });
		expect(json('locales/en.json')).toEqual({ absent: 'Here', Fresh: 'Fresh' });
		expect(json('locales/de.json')).toEqual({ Fresh: 'Frisch' });
		const changed = Object.entries(snapshot()).filter(
			([file, now]) => `${before[file]}` !== `${now}`
		);
		expect(changed.map(([file]) => file)).toEqual([STATE, 'locales/de.json', 'locales/en.json']);
	});
});

describe('following the disk', () => {
	test('sends again only the columns that a change bears on', async () => {
		const { ask, write, edit } = await start({
			...FILES,
			'locales/de-AT.json': {},
			'locales/fr.json': {}
		});
		const known: string[] = [];
		const changed = async () => {
			const { columns } = await ask('table', { locales: ['en', 'de', 'de-AT', 'fr'], known });
			known.push(...columns.map(({ revision }) => revision));
			return Object.fromEntries(columns.map(({ locale, states }) => [locale, `${states}`]));
		};
		await changed();
		expect(await changed()).toEqual({});
		await ask('save', SAVE);
		expect(await changed()).toEqual({ de: 'done,missing', 'de-AT': 'inherited,missing' });
		write({ 'locales/fr.json': { bye: 'Salut' } });
		expect(await changed()).toEqual({ fr: 'missing,done' });
		await edit((project) => project.set('fr', 'bye', { state: 'review' }));
		expect(await changed()).toMatchObject({ fr: 'missing,review' });
	});

	test('names a broken file, writes nothing over it, and takes up a new config', async () => {
		const config = (more = '') =>
			`export default { sourceLocale: 'en', catalogs: 'locales/{locale}.json', ${more} };`;
		const files = { ...FILES, 'locales/de.json': '{ "hello": ', 'runeglot.config.js': config() };
		const { ask, post, read, write } = await start(files, {}, true);
		expect((await ask('overview')).problems).toEqual([expect.stringContaining('locales/de.json')]);
		expect((await post('save', { ...SAVE, base: null })).status).toBe(422);
		expect(read('locales/de.json')).toBe('{ "hello": ');
		write({ ...FILES, 'runeglot.config.js': config("severity: { html: 'off' }") });
		expect(await ask('overview')).toMatchObject({ problems: [], severity: { html: 'off' } });
	});
});

test("a suggestion is checked and not saved, and never holds the service's key", async () => {
	const replies = [
		() => 'Hi, {name}',
		(key: string) => `{name} ${key}`,
		(key: string) => {
			throw new Error(`${key} was refused`);
		}
	];
	const service = {
		name: 'Own',
		translate: async ({ env }) => [replies[0](env.OWN_API_KEY)]
	};
	const files = { ...FILES, '.env': 'OWN_API_KEY=very-secret' };
	const { post, snapshot } = await start(files, { translate: { service } });
	const before = snapshot();
	expect((await post('suggest', HELLO)).text).toBe('{"text":"Hi, {name}"}');
	for (const reason of ['holds a key', '[key] was refused']) {
		replies.shift();
		const { status, text } = await post('suggest', HELLO);
		expect([status, text.includes('very-secret')]).toEqual([422, false]);
		expect(text).toContain(reason);
	}
	expect(snapshot()).toEqual(before);
});

test("a built-in service's refusal comes without the key that it quotes", async () => {
	onTestFinished(() => void vi.unstubAllEnvs());
	const service = openai({ baseUrl: (await openaiServer()).url, model: 'small' });
	const { post } = await start(FILES, { translate: { service } });
	vi.stubEnv('OPENAI_API_KEY', 'sk-test-wrong-0123456789');
	const refused = await post('suggest', HELLO);
	expect(refused).toEqual({ status: 422, text: expect.stringContaining('OPENAI_API_KEY') });
	expect(refused.text).not.toContain('0123456789');

	vi.stubEnv('OPENAI_API_KEY', KEY);
	expect((await post('suggest', HELLO)).text).toBe('{"text":"de: Hello, {name}"}');
	expect((await post('overview', {})).text).not.toContain(KEY);
});
