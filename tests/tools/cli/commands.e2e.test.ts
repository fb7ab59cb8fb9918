import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { asText, I18N, snapshot, type Files } from '../../support/scratch-project.js';
import { App, root, type Env } from '../../support/app.js';

const config = (more = '') => `import { defineConfig } from 'runeglot/config';
export default defineConfig({ sourceLocale: 'en', catalogs: 'src/locales/{locale}.json', ${more} });
`;

const page = (markup: string) => `<script lang="ts">
	import { t } from './i18n.js';
</script>
${markup}
`;

let app: App;
const write = (files: Files) =>
	app.write(Object.fromEntries(Object.entries(files).map(([path, each]) => [path, asText(each)])));
const catalog = (locale: string) => JSON.parse(app.read(`src/locales/${locale}.json`));
const runeglot = (args: string | string[], env: Env = {}) =>
	app.exec(['runeglot', ...(Array.isArray(args) ? args : args.split(' '))], {
		GITHUB_ACTIONS: '',
		...env
	});

beforeAll(() => void (app = new App()));
beforeEach(() => {
	for (const folder of ['src', 'runeglot-export', '.runeglot']) {
		rmSync(join(app.dir, folder), { recursive: true, force: true });
	}
	write({
		'runeglot.config.ts': config(),
		'src/i18n.ts': I18N,
		'src/Page.svelte': page("<h1>{t('trip.near', { city })}</h1>\n<p>{t('bye')}</p>"),
		'src/locales/en.json': { trip: { near: 'Near {city}' }, bye: 'Bye' },
		'src/locales/fr.json': { trip: { near: 'Près de {city}' } }
	});
});

test('every command has help with examples', async () => {
	const { code, stdout } = await runeglot('--help');
	const names = [
		...stdout
			.split('Commands:')[1]
			.split('\n\n')[0]
			.matchAll(/^ {2}(\w+)/gm)
	]
		.map(([, name]) => name)
		.filter((name) => name !== 'help');
	expect(code).toBe(0);
	expect(names).toEqual(expect.arrayContaining(['extract', 'check', 'locale', 'run']));
	for (const help of await Promise.all(names.map((name) => runeglot(`${name} --help`)))) {
		expect(help).toMatchObject({
			code: 0,
			stdout: expect.stringMatching(/Examples?:\n +runeglot /)
		});
	}
});

test.each([
	['chek', 'Did you mean check?'],
	['check de', 'There is no locale "de"'],
	['check --config nope.ts', 'nope.ts  there is no such file'],
	['set bye {oops', 'en  bye  not valid ICU']
])('`%s` cannot run: exit code 2, the cause and no stack', async (args, message) => {
	const before = snapshot(app.dir);
	const { code, stderr } = await runeglot(args);
	expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
	expect(stderr).not.toMatch(/^\s+at /m);
	expect(snapshot(app.dir)).toEqual(before);
});

test('an error is JSON too under --json', async () => {
	const { stdout } = await runeglot('remove nope --json');
	expect(JSON.parse(stdout)).toMatchObject({ error: { code: 'unknown-key' } });
});

test('--dry-run reports the changes and writes nothing', async () => {
	write({ 'src/More.svelte': page("{t('more')}"), 'src/fr.json': { bye: 'Salut' } });
	const before = snapshot(app.dir);
	const commands = [
		'extract',
		'set a B',
		'move bye ciao',
		'locale remove fr',
		'import src/fr.json',
		'export -f po'
	];
	for (const result of await Promise.all(commands.map((each) => runeglot(`${each} --dry-run`)))) {
		expect(result).toMatchObject({ code: 0, stdout: expect.stringMatching(/^would \w+ /m) });
	}
	expect(snapshot(app.dir)).toEqual(before);
});

describe('check', () => {
	test('passes with a warning, from any folder, and fails with it under --strict', async () => {
		const result = await app.exec(['sh', '-c', 'cd src && runeglot check --no-github']);
		expect(result).toMatchObject({ code: 0, stderr: '' });
		expect(result.stdout).toMatch(/^locales\/en.json:5 {2}bye {2}not translated into fr\. /);

		const strict = await runeglot('check fr --strict --json');
		expect(strict.code).toBe(1);
		expect(JSON.parse(strict.stdout)).toMatchObject({
			errors: 1,
			findings: [{ code: 'missing', file: 'src/locales/en.json', line: 5, locale: 'fr' }]
		});
	});

	test('names the place, the cause and the fix, and --fix applies it', async () => {
		write({ 'src/locales/fr.json': { trip: { near: "Près d'{city}" }, bye: 'Salut' } });
		expect(await runeglot('check')).toMatchObject({
			code: 1,
			stdout: expect.stringContaining(
				'src/locales/fr.json:3  trip.near  the apostrophe before {city} hides it. Write d’{city}.'
			)
		});
		expect((await runeglot('check --fix')).code).toBe(0);
		expect(catalog('fr').trip.near).toBe('Près d’{city}');
	});

	test('annotates a pull request, and keeps a key from forging a command', async () => {
		write({ 'src/locales/fr.json': { 'x\n::error::50%\u001B[2J': 'y' } });
		const { stdout } = await runeglot('check fr', {
			GITHUB_ACTIONS: 'true',
			GITHUB_WORKSPACE: join(app.dir, 'src')
		});
		expect(stdout).toContain(
			'\n::warning file=locales/fr.json,line=2,title=runeglot obsolete::x%0A::error::50%25\\x1b[2J: '
		);
	});
});

test('extract, set, move, remove and locale carry a message through its life', async () => {
	write({ 'src/New.svelte': page("<!-- i18n: A button -->\n{t('pay', {}, { default: 'Pay' })}") });
	expect((await runeglot('extract')).stdout).toContain('1 message added:\n  pay\n');
	await runeglot('generate');
	await runeglot('locale add de');
	await runeglot('set pay Zahlen --locale de');
	await runeglot('set brand Acme --all');
	await runeglot(['set', 'pay', 'Pay now']);
	await runeglot('move pay cart.pay');
	expect(catalog('de')).toEqual({ cart: { pay: 'Zahlen' }, brand: 'Acme' });
	expect(app.read('src/New.svelte')).toContain("t('cart.pay', {}");
	expect(app.read('src/runeglot.d.ts')).toMatch(/"cart": \{[^]*Pay now/);
	expect((await runeglot('stats de')).stdout).toMatch(/^de +50% +1 +0 +1 +0 +2 /m);

	expect((await runeglot('remove cart')).stdout).toContain('src/New.svelte:5  cart.pay');
	expect(catalog('de')).toEqual({ brand: 'Acme' });
});

test('a spreadsheet goes to a translator and comes back, less its bad row', async () => {
	write({ 'src/locales/fr.json': {} });
	expect((await runeglot('export --format csv --missing')).stdout).toBe(
		'wrote runeglot-export/fr.csv (2 messages)\n'
	);
	const sheet = app.read('runeglot-export/fr.csv');
	const filled = sheet
		.replace(/(Bye"?),("")?/, '$1,Salut')
		.replace(/(\{city\}"?),("")?/, '$1,À {ville}');
	write({ 'runeglot-export/fr.csv': filled, 'runeglot-export/.~lock.fr.csv#': '' });

	const { code, stdout } = await runeglot('import runeglot-export');
	expect(code).toBe(1);
	expect(stdout).toContain(
		'runeglot-export/fr.csv:2  trip.near  the source has {city}, not {ville}'
	);
	expect(catalog('fr')).toEqual({ bye: 'Salut' });
});

test('export writes over a file only once its work is imported, or by force', async () => {
	const fillIn = (text: string) =>
		write({
			'runeglot-export/fr.csv': app.read('runeglot-export/fr.csv').replace(/Bye,\w*/, text)
		});
	await runeglot('export -f csv');
	fillIn('Bye,Salut');
	const { code, stderr } = await runeglot('export -f csv');
	expect([code, app.read('runeglot-export/fr.csv')]).toEqual([2, expect.stringContaining('Salut')]);

	await runeglot(/`runeglot (.*?)`/.exec(stderr)![1]);
	expect(catalog('fr').bye).toBe('Salut');
	expect((await runeglot('export -f csv')).code).toBe(0);
	fillIn('Bye,Ciao');
	expect((await runeglot('export -f csv --force')).code).toBe(0);
	expect(app.read('runeglot-export/fr.csv')).toContain('Bye,Salut');
});

test('export prints to standard output, and never writes over a catalog', async () => {
	const { stdout } = await runeglot('export -f json -l fr -o -');
	expect(JSON.parse(stdout)).toEqual(catalog('fr'));
	expect(await runeglot('export -f json --missing -o src/locales')).toMatchObject({
		code: 2,
		stderr: expect.stringContaining('this is where a catalog of the project belongs')
	});
});

describe('run', () => {
	test("pushes and pulls with the manual's pipelines", async () => {
		const manual = readFileSync(join(root, 'docs/configuration.md'), 'utf8');
		write({ 'runeglot.config.ts': /## Pipelines[^]*?```ts\n([^]*?)```/.exec(manual)![1] });
		const stored = new Map<string, string>();
		const service = createServer(async (request, response) => {
			if (request.headers.authorization !== 'Bearer token') response.statusCode = 401;
			else if (request.method === 'PUT') stored.set(request.url!, await text(request));
			response.end(stored.get(request.url!));
		}).listen(0, '127.0.0.1');
		onTestFinished(() => void service.close());
		await once(service, 'listening');
		const env = {
			TRANSLATIONS_URL: `http://127.0.0.1:${(service.address() as AddressInfo).port}`,
			TRANSLATIONS_TOKEN: 'token'
		};

		expect((await runeglot('run push', env)).code).toBe(0);
		stored.set('/fr.xlf', stored.get('/fr.xlf')!.replace('Près de', 'Autour de'));
		expect((await runeglot('run pull', env)).code).toBe(0);
		expect(catalog('fr').trip.near).toBe('Autour de {city}');
	});

	test('saves nothing from a pipeline that throws', async () => {
		const pipeline =
			"bad(project, { args }) { project.set('en', 'bye', 'X'); throw new Error(args[0]); }";
		write({ 'runeglot.config.ts': config(`pipelines: { ${pipeline} }`) });
		expect(await runeglot('run bad offline')).toMatchObject({
			code: 2,
			stderr: expect.stringContaining('offline')
		});
		expect(catalog('en').bye).toBe('Bye');
	});
});
