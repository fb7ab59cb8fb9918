import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import type { App } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { createSite, downloads, expected, fetches, load, paragraphs, visit } from './site.js';

const open = useBrowser();
let app: App;
beforeAll(async () => void (app = await createSite(2)));

async function serve(build: object, command: string[], env = {}) {
	await app.run(['vite', 'build'], { BUILD: JSON.stringify(build), ...env });
	const server = await app.serve(command);
	onTestFinished(server.stop);
	return server.url;
}

test("split: 'locale' sends one whole catalog, and a build has pseudo-locales on request", async () => {
	const build = { options: { split: 'locale' } };
	const url = await serve(build, ['node', 'build'], { RUNEGLOT_PSEUDO: '1' });
	expect(existsSync(join(app.dir, 'build/client/_app/immutable/runeglot'))).toBe(false);
	const { page, problems } = await open();
	const bodies = downloads(page);
	await load(page, `${url}/ru/loaded`);
	expect(await paragraphs(page)).toEqual(expected('/loaded', 'ru'));
	await visit(page, '/database/stored-k7');
	expect(await paragraphs(page)).toEqual(['ru: Stored message 7']);
	const catalogs = (await Promise.all(bodies)).flatMap((body) => body.match(/\w\w: Title/g) ?? []);
	expect(catalogs).toEqual(['ru: Title']);

	await load(page, `${url}/en-XA/loaded`);
	expect((await paragraphs(page)).filter((text) => /^\[.*\]$/.test(text))).toHaveLength(3);
	expect(problems).toEqual([]);
});

const STATIC_HOST = `
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
const types = { js: 'text/javascript', json: 'application/json', html: 'text/html' };
createServer(async ({ url }, response) => {
	const [path] = url.split('?');
	for (const file of [path, path + '.html', '/fallback.html']) {
		const body = await readFile('build' + file).catch(() => {});
		if (body) return response.setHeader('content-type', types[file.split('.').pop()]).end(body);
	}
}).listen(process.env.PORT, '127.0.0.1', () => console.log(process.env.PORT));`;

test('a static host serves prerendered pages and the fallback page their messages', async () => {
	app.write({ 'host.js': STATIC_HOST });
	const url = await serve({ isStatic: true }, ['node', 'host.js']);
	const { page, problems } = await open();
	const files = fetches(page);
	await load(page, `${url}/de/fixed`);
	expect([await paragraphs(page), files]).toEqual([['de: Fixed'], []]);

	await load(page, `${url}/de/loaded`);
	expect(await paragraphs(page)).toEqual(expected('/loaded', 'de'));
	await visit(page, '/shop/1');
	expect(await paragraphs(page)).toEqual(expected('/shop/1', 'de'));
	expect(problems).toEqual([]);
});
