import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { App, type Server } from '../../../support/app.js';
import { useBrowser } from '../../../support/browser.js';
import { FEATURES, filesOf, WAYS } from './cases.js';

const CASES = Object.entries({ ...FEATURES, ...WAYS });
const folderOf = (name: string) => CASES.findIndex(([each]) => each === name);

// In one process, as starting Vite takes longer than these builds do.
const BUILD = `
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { runeglot } from 'runeglot/vite';
import { build } from 'vite';
// As Vite 7's CommonJS plugin does.
const loadsWhatItResolves = {
	name: 'loads-what-it-resolves',
	enforce: 'pre',
	async resolveId(id, importer) {
		if (!id.endsWith('/features.js')) return;
		const resolved = await this.resolve(id, importer);
		await this.load(resolved);
		return resolved;
	}
};
for (let number = 0; number < ${CASES.length}; number++) {
	console.log('case', number);
	await build({
		root: 'cases/' + number,
		base: './',
		plugins: [loadsWhatItResolves, runeglot({ report: true }), svelte({ configFile: false })],
		build: { outDir: '../../dist/' + number, emptyOutDir: true, reportCompressedSize: false }
	});
}`;

const open = useBrowser();
let app: App;
let server: Server;
let reports: string[];

beforeAll(async () => {
	app = new App();
	CASES.forEach(([, each], number) => {
		const files = Object.entries(filesOf(each));
		app.write(Object.fromEntries(files.map(([path, text]) => [`cases/${number}/${path}`, text])));
	});
	app.write({ 'build.js': BUILD });
	const { stdout } = await app.run(['node', 'build.js']);
	reports = stdout.split(/^case \d+$/m).slice(1);
	server = await app.vite('preview');
});
afterAll(() => server?.stop());

async function expectToWork(name: string) {
	const { query = '', shows } = CASES[folderOf(name)][1];
	const { page, problems } = await open();
	await page.goto(`${server.url}/${folderOf(name)}/${query}`);
	const html = async () => (await page.innerHTML('main')).replace(/<!--.*?-->/g, '');
	await expect.poll(async () => [await html(), problems]).toEqual([shows, []]);
}

function codeOf(name: string) {
	const folder = `dist/${folderOf(name)}/assets`;
	return readdirSync(join(app.dir, folder))
		.map((file) => app.read(`${folder}/${file}`))
		.join();
}

describe('as the only feature in use', () => {
	test.each(Object.keys(FEATURES))('%s works', expectToWork);
});

describe('what the build cannot follow is kept', () => {
	test.each(Object.keys(WAYS))('%s', expectToWork);
});

test.each([
	['PluralRules', 'a plural'],
	['DateTimeFormat', 'a date'],
	['RelativeTimeFormat', 'format.relative'],
	['setPrototypeOf({}', 'm'],
	['WeakRef', 'extend'],
	['preventScroll', 't.rich']
])('%s is shipped for %s, and not for plain text', (code, name) => {
	expect([codeOf(name).includes(code), codeOf('plain text').includes(code)]).toEqual([true, false]);
});

test('a barrel and a renamed export keep only what is taken from them', () => {
	for (const name of ['a barrel', 'a renamed export'])
		expect(codeOf(name)).not.toContain('WeakRef');
});

test("a choice of the plugin's catalogs keeps only the kinds of message that they have", () => {
	expect(codeOf('some of the locales')).not.toContain('PluralRules');
});

test('the report names what is left out, and the module for which the rest is kept', () => {
	expect(reports[folderOf('m')]).toMatch(/Left out: extend, edits, /);
	expect(reports[folderOf('m')]).toContain('Kept for src/App.svelte: properties\n');
	expect(reports[folderOf('a translator without Svelte')]).toMatch(/All of it is kept for src\//);
});
