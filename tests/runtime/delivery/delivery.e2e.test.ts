import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { read } from '../../docs/manual.js';
import type { Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import * as site from '../../tools/vite/site.js';
import { expected, load, paragraphs, visit } from '../../tools/vite/site.js';
import { isForMessages, startHost, type Host } from './host.js';
import { walk } from './walk.js';

// A long walk: WALK='{"kit":3,"seeds":[1,2,3],"steps":500}' npx vitest run delivery.e2e -t walk
const { kit = 2, seeds = [1], steps = 60 } = JSON.parse(process.env.WALK ?? '{}');

const WORKER = `
${kit === 2 ? "import { build } from '$service-worker';" : "import { immutable } from '$app/manifest'; const build = immutable.map(({ path }) => path);"}
import { messageFiles } from './lib/message-files.ts';

async function install() {
	const cache = await caches.open('app');
	await cache.addAll([...build, ...(await messageFiles(self.registration.scope))]);
}
self.addEventListener('install', (event) => event.waitUntil(install()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('fetch', (event) => {
	event.respondWith(caches.match(event.request).then((kept) => kept ?? fetch(event.request)));
});`;

const open = useBrowser();
const servers: Server[] = [];
let host: Host;
const release = { first: '', translated: '', reworded: '' };

beforeAll(async () => {
	const app = await site.createSite(kit);
	const [sample] = /^\/\/ src\/lib\/message-files\.ts[^]*?(?=^```)/m.exec(read('docs/vite.md'))!;
	app.write({
		'src/lib/message-files.ts': sample,
		'src/service-worker.js': WORKER,
		'tsconfig.json': '{}'
	});
	const mark = (locale: string) => {
		const file = `src/locales/${locale}.json`;
		app.write({
			[file]: app.read(file).replace(/(About us|Title|Fixed|Stored message \d+)"/g, '$1+"')
		});
	};
	for (const [name, locales] of Object.entries({
		first: [],
		translated: ['de', 'ru'],
		reworded: ['en']
	})) {
		locales.forEach(mark);
		await app.run(['vite', 'build']);
		renameSync(join(app.dir, 'build'), join(app.dir, name));
		servers.push(await app.serve(['node', name], { ORIGIN: undefined as never }));
		release[name as 'first'] = servers.at(-1)!.url;
	}
	host = await startHost(release.first);
});
beforeEach(() => {
	host.calm();
	host.release = release.first;
	host.failed.length = 0;
});
afterAll(async () => {
	host?.stop();
	await Promise.all(servers.map((server) => server.stop()));
});

/** Opens a page, and marks its document so that a reload shows. */
async function start(path: string) {
	const { page, problems } = await open();
	const texts = await site.painted(page);
	await load(page, host.url + path);
	await page.evaluate('window.isSameDocument = true');
	const isSameDocument = () => page.evaluate('!!window.isSameDocument');
	const shown = () => paragraphs(page).catch(String);
	const strays = () => [...texts].filter((text) => !/^(en|de|ru): /.test(text));
	return { page, problems, isSameDocument, shown, strays };
}

describe('when message files fail during a click', () => {
	test('for a moment, the page lands in place', async () => {
		const { page, shown, strays, isSameDocument } = await start('/de');
		host.fault = ({ url }) => (isForMessages(url) && host.failed.length < 6 ? 'status' : undefined);
		await page.click('a');
		await expect.poll(shown).toEqual(expected('/about', 'de'));
		expect([host.failed.length, strays(), await isSameDocument()]).toEqual([6, [], true]);
	});

	test('for good, the server sends the page', async () => {
		const { page, shown, strays, isSameDocument } = await start('/de');
		host.fault = ({ url }) => (isForMessages(url) ? 'status' : undefined);
		await page.click('a');
		await expect.poll(shown).toEqual(expected('/about', 'de'));
		expect([strays(), await isSameDocument()]).toEqual([[], false]);
	});

	test('with the server too, the old page stays until the network is back', async () => {
		const { page, shown, strays, isSameDocument } = await start('/de');
		host.fault = ({ url }) => (url!.endsWith('.js') ? undefined : 'reset');
		await page.click('a');
		await expect.poll(() => host.failed).toContain('/de/about');
		expect(await shown()).toEqual(expected('/', 'de'));

		host.calm();
		await page.evaluate("dispatchEvent(new Event('online'))");
		await expect.poll(shown).toEqual(expected('/about', 'de'));
		expect([strays(), await isSameDocument()]).toEqual([[], true]);
	});

	test('and the visitor has gone elsewhere, they stay there', async () => {
		const { page, problems, shown, isSameDocument } = await start('/de/fixed');
		await visit(page, '/');
		host.fault = ({ url }) => (isForMessages(url) ? 'status' : undefined);
		await page.click('a');
		await expect.poll(() => host.failed).not.toEqual([]);
		await visit(page, '/fixed');
		await expect.poll(() => problems.join()).toContain('load-failed');

		host.calm();
		expect([await shown(), await isSameDocument()]).toEqual([['de: Fixed'], true]);
		await page.click('a');
		await expect.poll(shown).toEqual(expected('/about', 'de'));
		expect(await isSameDocument()).toBe(true);
	});
});

describe('a tab that is open across a deploy', () => {
	test.each(['translated', 'reworded'] as const)(
		'gets a run-time key from the %s release',
		async (name) => {
			const { page, shown, strays, isSameDocument } = await start('/de/database/stored-k7');
			host.release = release[name];
			await visit(page, '/database/stored-k8');
			expect(await shown()).toEqual(['de: Stored message 8+']);
			expect(await page.evaluate("app.i18n.t('stored.k9')")).toBe('de: Stored message 9+');
			expect([strays(), await isSameDocument()]).toEqual([[], true]);
		}
	);

	test.each([
		['translated', true],
		['reworded', false]
	] as const)('switches with the %s release (in place: %s)', async (name, isInPlace) => {
		const { page, shown, strays, isSameDocument } = await start('/de/fixed');
		host.release = release[name];
		await page.evaluate("void app.i18n.setLocale('ru')");
		await expect.poll(shown).toEqual(['ru: Fixed+']);
		expect([strays(), await isSameDocument()]).toEqual([[], isInPlace]);
	});
});

test("with the manual's service worker, an app navigates and switches offline", async () => {
	const { page, shown } = await start('/de');
	await page.evaluate(`navigator.serviceWorker.register('/service-worker.js', { type: 'module' })`);
	await page.waitForFunction('navigator.serviceWorker.controller');
	host.fault = () => 'reset';
	await visit(page, '/about');
	await page.evaluate("app.i18n.setLocale('ru')");
	await expect.poll(shown).toEqual(expected('/about', 'ru'));
	expect(await page.evaluate("app.i18n.t('stored.k9')")).toBe('ru: Stored message 9');
	expect(host.failed.filter(isForMessages)).toEqual([]);
});

test.each(seeds as number[])(
	'a random walk paints no key, no gap and no mix of languages (seed %i)',
	async (seed) => {
		const { page } = await open();
		const { faults, counts } = await walk(page, host, Object.values(release), seed, steps);
		if (process.env.WALK) console.log(JSON.stringify({ seed, steps, ...counts }));
		expect(faults).toEqual([]);
		expect(counts.frames).toBeGreaterThan(steps / 10);
	},
	3000 * steps
);
