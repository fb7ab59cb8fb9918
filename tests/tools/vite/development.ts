import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Route } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import type { App, Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import {
	createSite,
	expected,
	hydrated,
	load,
	PAGES,
	paragraphs,
	unexpected,
	visit
} from './site.js';

/** The tests of the development server, which hold for both majors of SvelteKit. */
export function testDevelopment(kit: 2 | 3) {
	const open = useBrowser();
	let app: App;
	let server: Server;
	const html = async (path: string) => (await fetch(server.url + path)).text();

	/** Replaces text in a file until the test ends. */
	function edit(file: string, from: string, to: string) {
		const before = app.read(file);
		expect(before).toContain(from);
		app.write({ [file]: before.replace(from, to) });
		const undo = () => app.write({ [file]: before });
		onTestFinished(undo);
		return undo;
	}

	beforeAll(async () => {
		app = await createSite(kit);
		server = await app.vite('dev');
	});
	afterAll(() => server?.stop());

	test('shows every route, with one request for the 1,500 messages of a locale', async () => {
		const { page, problems } = await open();
		const requests: string[] = [];
		page.on('request', (request) => requests.push(request.url()));
		await load(page, `${server.url}/ru/text`);
		for (const path of Object.keys(PAGES).filter((path) => path !== '/nope')) {
			await visit(page, path);
			await expect.poll(() => paragraphs(page)).toEqual(expected(path, 'ru'));
		}
		const locales = requests.flatMap((url) => /runeglot\/messages\/(\w+)/.exec(url)?.[1] ?? []);
		expect([...new Set(locales)]).toEqual(['ru']);
		expect(unexpected(problems)).toEqual([]);
	});

	test('updates a page in place, and the server and the types too', async () => {
		const { page } = await open();
		await load(page, `${server.url}/de`);
		await page.fill('input', 'half filled');
		edit('src/locales/en.json', '"en: Title"', '"en: Heading"');
		await expect.poll(() => app.read('src/runeglot.d.ts')).toContain('"title": "en: Heading"');
		edit('src/locales/de.json', '"de: Title"', '"de: Neu"');
		await expect.poll(() => paragraphs(page)).toEqual(expected('/', 'de').with(0, 'de: Neu'));
		expect(await page.inputValue('input')).toBe('half filled');
		expect(await html('/de')).toContain('<p>de: Neu</p>');
	});

	test('keeps one instance for the modules that a page loads after an edit', async () => {
		const { page } = await open();
		await expect.poll(() => html('/de')).toContain('<p>de: Title</p>');
		await load(page, `${server.url}/de`);
		edit('src/locales/de.json', '"de: Title"', '"de: Neu"');
		await expect.poll(() => paragraphs(page)).toEqual(expected('/', 'de').with(0, 'de: Neu'));
		await visit(page, '/fixed');
		await page.evaluate("app.i18n.setLocale('ru')");
		await expect.poll(() => paragraphs(page)).toEqual(expected('/fixed', 'ru'));
		const instances = `performance.getEntriesByType('resource')
			.filter(({ name }) => name.includes('/src/lib/i18n.js')).length`;
		expect(await page.evaluate(instances)).toBe(1);
	});

	test('gives an instance that is made after two edits the last of them', async () => {
		const { page } = await open();
		await expect.poll(() => html('/de')).toContain('<p>de: Title</p>');
		await load(page, `${server.url}/de`);
		for (const [from, to] of [
			['de: Title', 'de: Eins'],
			['de: Eins', 'de: Zwei']
		]) {
			edit('src/locales/de.json', from, to);
			await expect.poll(async () => (await paragraphs(page))[0]).toBe(to);
		}
		const title = `import('/@id/__x00__virtual:runeglot')
			.then(({ translations }) => translations.de())
			.then((module) => module.default.messages.home.title)`;
		expect(await page.evaluate(title)).toBe('de: Zwei');
	});

	test('brings an edit to a page that was still loading the catalog before it', async () => {
		const { page } = await open();
		await expect.poll(() => html('/de')).toContain('<p>de: Title</p>');
		let requests = 0;
		const editOnTheWay = async (route: Route) => {
			if (requests++ > 0) return route.continue();
			const body = await (await route.fetch()).text();
			await page.evaluate(`import('/@vite/client').then(({ createHotContext }) => {
				createHotContext('/test').on('runeglot:catalogs', () => (window.isTold = true));
			})`);
			edit('src/locales/de.json', '"de: Title"', '"de: Unterwegs"');
			await page.waitForFunction('window.isTold');
			await route.fulfill({ body, contentType: 'text/javascript' });
		};
		await page.route(/runeglot\/messages\/de/, editOnTheWay);
		await load(page, `${server.url}/de`);
		await expect.poll(() => paragraphs(page)).toEqual(expected('/', 'de').with(0, 'de: Unterwegs'));
	});

	test('shows a broken file in the overlay, and keeps the page until it is mended', async () => {
		const { page } = await open();
		await expect.poll(() => html('/de')).toContain('<p>de: Title</p>');
		await load(page, `${server.url}/de`);
		await page.fill('input', 'half filled');
		const overlay = page.locator('vite-error-overlay .message-body');
		for (const [file, from, to, error] of [
			['de', '"de: About"', '"de: About', /src\/locales\/de\.json:3 /],
			['en', 'Welcome, {name}', 'Welcome, {name', /src\/locales\/en\.json:\d+ {2}home\.welcome/]
		] as const) {
			const undo = edit(`src/locales/${file}.json`, from, to);
			expect(await overlay.textContent()).toMatch(error);
			expect(await paragraphs(page)).toEqual(expected('/', 'de'));
			undo();
			await overlay.waitFor({ state: 'detached' });
		}
		expect(await page.inputValue('input')).toBe('half filled');
	});

	test('shows new text in the code at once, translated if a catalog has it', async () => {
		const { page } = await open();
		await load(page, `${server.url}/de/fixed`);
		edit('src/routes/fixed/+page.svelte', "{t('fixed')}", '{t`Brand new ${1 + 1}`}');
		await expect.poll(() => paragraphs(page)).toEqual(['Brand new 2']);
		edit('src/locales/de.json', '{', '{ "Brand new {value}": "Ganz neu {value}",');
		await expect.poll(() => paragraphs(page)).toEqual(['Ganz neu 2']);
	});

	test('has the pseudo-locales', async () => {
		const { page } = await open();
		await load(page, `${server.url}/en-XA`);
		const [, welcome] = await paragraphs(page);
		expect(welcome).toMatch(/^\[.*Ada.*\]$/);
		expect(welcome).not.toContain('Welcome');
		await page.evaluate("app.i18n.setLocale('ar-XB')");
		expect(await page.getAttribute('html', 'dir')).toBe('rtl');
	});

	test('takes up a new locale without a restart', async () => {
		// Vite keeps a reload for the next page if none is open, and would interrupt that one.
		const { page } = await open();
		await load(page, server.url);
		const reloaded = page.waitForEvent('load');
		app.write({ 'src/locales/fr.json': '{ "home": { "title": "fr: Titre" } }' });
		await reloaded;
		await hydrated(page);
		await expect.poll(() => html('/fr')).toContain('<p>fr: Titre</p>');
		await load(page, `${server.url}/fr`);
		expect(await paragraphs(page)).toEqual(expected('/', 'en').with(0, 'fr: Titre'));
		await expect.poll(() => app.read('src/runeglot.d.ts')).toContain('"fr"');

		await page.close();
		rmSync(join(app.dir, 'src/locales/fr.json'));
		await expect.poll(() => html('/fr')).toContain('en: Not found');
		expect(server.output()).not.toContain('server restarted');
	});

	test('restarts for a change of the config', async () => {
		app.write({ 'runeglot.config.js': app.read('runeglot.config.js').replace('true', 'false') });
		await expect.poll(() => html('/en-XA').catch(String)).toContain('en: Not found');
	});
}
