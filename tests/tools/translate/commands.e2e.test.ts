import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { asText, snapshot } from '../../support/scratch-project.js';
import { App, type Env } from '../../support/app.js';
import { deeplServer, translations } from './deepl-server.js';
import { KEY, stall } from './loopback.js';
import { answer, failure, openaiServer } from './openai-server.js';
import { numbered } from './translated.js';

let app: App;
beforeAll(() => void (app = new App()));

const catalog = (locale: string) => JSON.parse(app.read(`src/${locale}.json`));

/** A fresh project. Both services get the loopback URL, so that neither can reach its own. */
function setUp(url: string, catalogs: Record<string, object>, settings = '') {
	for (const name of ['src', '.env']) rmSync(join(app.dir, name), { recursive: true, force: true });
	app.write({
		'runeglot.config.js': `import { deepl } from 'runeglot/config';
export default { sourceLocale: 'en', catalogs: 'src/{locale}.json', translate: { ${settings} } };`
	});
	for (const [locale, each] of Object.entries(catalogs))
		app.write({ [`src/${locale}.json`]: asText(each) });
	const env = {
		OPENAI_BASE_URL: url,
		OPENAI_MODEL: 'small',
		OPENAI_API_KEY: KEY,
		DEEPL_SERVER_URL: url,
		DEEPL_AUTH_KEY: KEY,
		no_proxy: '127.0.0.1'
	};
	return {
		run: (line: string, more: Env = {}) =>
			app.exec(['runeglot', ...line.split(' ')], { ...env, ...more }),
		start(line: string) {
			const bin = 'node_modules/runeglot/dist/tools/cli/bin.js';
			const options = { cwd: app.dir, env: { ...process.env, ...env } };
			const child = spawn(process.execPath, [bin, ...line.split(' ')], options);
			onTestFinished(() => void child.kill('SIGKILL'));
			return { child, stdout: text(child.stdout), exit: once(child, 'exit') };
		}
	};
}

test('adds a language in one command with the key in .env, and approves it', async () => {
	const server = await openaiServer();
	const { run } = setUp(server.url, { en: { hi: 'Hi {name}', bye: 'Bye' } });
	const noKey = { OPENAI_API_KEY: '', OPENAI_LOG: 'debug' };
	const dry = await run('locale add de --translate --dry-run', noKey);
	expect(dry.stdout).toContain('Would send to openai: 2 messages, 12 characters.');
	expect(Object.keys(snapshot(join(app.dir, 'src')))).toEqual(['en.json']);
	expect(server.requests).toEqual([]);

	app.write({ '.env': `OPENAI_API_KEY=${KEY}\n` });
	const added = await run('locale add de --translate', noKey);
	expect(added).toMatchObject({ code: 0, stderr: '' });
	expect(added.stdout).toMatch(
		/^2 messages translated and marked for review.*\ncreated src\/de.json/
	);
	expect(catalog('de')).toEqual({ hi: 'de: Hi {name}', bye: 'de: Bye' });
	expect(server.requests[0].body.model).toBe('small');
	expect(JSON.stringify([added, snapshot(join(app.dir, 'src'))])).not.toContain(KEY);

	expect((await run('approve de --key hi')).stdout).toContain('1 message approved.');
	const { locales } = JSON.parse((await run('stats de --json')).stdout);
	expect(locales).toMatchObject([{ done: 1, review: 1, machine: 1 }]);
});

test('says what it needs, and how to go on', async () => {
	const server = await openaiServer(() => failure(400, { message: `Bad ${KEY}` }));
	const { run } = setUp(server.url, { en: { hi: 'Hi' } });
	const keyless = await run('locale add de --translate', { OPENAI_API_KEY: '' });
	expect(keyless.code).toBe(2);
	expect(keyless.stderr).toMatch(/OPENAI_API_KEY is not set.*\.env.*\n.*`runeglot translate de`/);
	expect(server.requests).toEqual([]);

	const echoed = await run('translate --json');
	expect(JSON.parse(echoed.stdout).error.code).toBe('service');
	expect(echoed.stdout + echoed.stderr).not.toContain(KEY);

	const client = join(app.dir, 'node_modules/openai');
	renameSync(client, `${client}-away`);
	onTestFinished(() => renameSync(`${client}-away`, client));
	expect((await run('translate')).stderr).toContain('`npm install --save-dev openai`');
});

test('sets a message or a plural in every language, and lists what it skips', async () => {
	const plurals: Record<string, string> = {
		en: '{count, plural, one {# child} other {# children}}',
		pl: '{count, plural, one {# dziecko} few {# dzieci} many {# dzieci} other {# dziecka}}'
	};
	const server = await openaiServer((request) =>
		answer(request, ({ key }) => (key === 'kids' ? plurals[request.to] : 'Blisko {miasto}'))
	);
	const { run } = setUp(server.url, { en: { other: 'Other' }, pl: {} });
	expect((await run('set kids child --plural --translate')).code).toBe(0);
	expect(server.requests.map(({ messages }) => messages[0].text)).toEqual([
		'{count, plural, other {# child}}',
		plurals.en
	]);
	expect(catalog('en').kids).toBe(plurals.en);

	const near = await run('set near By:{city} --translate');
	expect(near.code).toBe(1);
	expect(near.stdout).toContain(
		'1 message skipped:\n  pl  near  the source has {city}, not {miasto}'
	);
	expect(catalog('pl')).toEqual({ kids: plurals.pl });

	expect((await run('set mice mouse --plural')).stderr).toContain('or add --translate');
	await run('set mice mouse|mice --plural');
	expect(catalog('en').mice).toBe('{count, plural, one {# mouse} other {# mice}}');
});

test('makes a plural with DeepL, unless the word gets lost on the way', async () => {
	const words: Record<string, string[]> = { de: ['Apfel', 'Äpfel'], 'en-US': ['apple', 'apples'] };
	const server = await deeplServer(({ texts, target }) =>
		translations(texts.map((xml, at) => xml.replace(/\S+$/, words[target][at])))
	);
	const { run } = setUp(server.url, { en: {}, de: {} }, 'service: deepl()');
	await run('set apples apple --plural --translate');
	expect((await run('set pips pippin --plural --translate')).stderr).toContain('"apple|apples"');
	expect(catalog('en')).toEqual({ apples: '{count, plural, one {# apple} other {# apples}}' });
	expect(catalog('de')).toEqual({ apples: '{count, plural, one {# Apfel} other {# Äpfel}}' });
});

test('loses nothing to a kill, and sends only the rest afterwards', async () => {
	const server = await openaiServer((_, index) => (index === 2 ? stall : undefined));
	const { run, start } = setUp(
		server.url,
		{ en: numbered(7), de: {} },
		'batchSize: 2, concurrency: 1'
	);
	const { child, exit } = start('translate');
	await expect.poll(() => server.requests.length, { timeout: 120_000 }).toBe(3);
	child.kill('SIGKILL');
	await exit;
	expect(Object.keys(catalog('de'))).toEqual(['m1', 'm2', 'm3', 'm4']);

	// The clock runs fast, as the bar is drawn only so often.
	const preload = 'process.stderr.isTTY=true;let%20now=0;performance.now=()=>now+=100';
	const onTerminal = { TERM: 'xterm', NODE_OPTIONS: `--import=data:text/javascript,${preload}` };
	const { code, stderr } = await run('translate', onTerminal);
	expect(code).toBe(0);
	const drawn = stderr.replaceAll('\u001B[K', '');
	expect(drawn).toMatch(/\rTranslating ░+ 0\/3\rTranslating █+░+ 2\/3\r$/);
	expect(server.keys().slice(3)).toEqual([['m5', 'm6'], ['m7']]);
	expect(catalog('de')).toEqual(numbered(7, (n) => `de: Text ${n}`));
	expect(JSON.parse((await run('stats de --json')).stdout).locales).toMatchObject([
		{ review: 7, machine: 7 }
	]);
});

test('ends at Ctrl-C with a report, although DeepL has not answered', async () => {
	const server = await deeplServer((_, index) => (index ? stall : undefined));
	const settings = 'service: deepl(), batchSize: 2, concurrency: 1';
	const { child, exit, stdout } = setUp(server.url, { en: numbered(5), de: {} }, settings).start(
		'translate'
	);
	await expect.poll(() => server.requests.length, { timeout: 120_000 }).toBe(2);
	child.kill('SIGINT');
	expect(await exit).toEqual([130, null]);
	expect(await stdout).toContain('Interrupted with 3 messages left.');
	expect(catalog('de')).toEqual({ m1: 'TEXT 1', m2: 'TEXT 2' });
});
