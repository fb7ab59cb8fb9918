import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { App, Result, Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import * as site from './site.js';
import { expected, fetches, load, LOCALES, PAGES, paragraphs, pathOf, visit } from './site.js';

/** The toast's route fetches the rest of its locale. */
const FORESEEN = Object.keys(PAGES).filter((path) => path !== '/toast');

const isShard = (url: string) => /\/[\w-]{8}-\d+\.json$/.test(url);

/** The tests of a built app, which hold for both majors of SvelteKit. */
export function testBuilt(kit: 2 | 3, base: string) {
	const open = useBrowser();
	let app: App;
	let build: Result;
	let server: Server;
	const urlOf = (path: string, locale = 'en') => server.url + base + pathOf(path, locale);

	beforeAll(async () => {
		app = await site.createSite(kit);
		const BUILD = JSON.stringify({ base, options: { report: true } });
		build = await app.run(['vite', 'build'], { BUILD });
		server = await app.serve(['node', 'build']);
	});
	afterAll(() => server?.stop());

	test('has the text of a lazy extension in the first pages that a server renders', async () => {
		const pages = LOCALES.map(async (locale) => (await fetch(urlOf('/extended', locale))).text());
		for (const [index, html] of (await Promise.all(pages)).entries()) {
			const text = html.replace(/<!--.*?-->/g, '');
			expect(text).toContain(`<p>${LOCALES[index]}: Of the module</p>`);
			expect(text).toContain(`<p>${LOCALES[index]}: Of the component, <b>in bold</b></p>`);
		}
	});

	test.each(LOCALES)('loads every route in %s with no request for messages', async (locale) => {
		const { page, problems } = await open();
		const [files, texts] = [fetches(page), await site.painted(page)];
		for (const path of FORESEEN) {
			await load(page, urlOf(path, locale));
			await expect.poll(() => paragraphs(page)).toEqual(expected(path, locale));
		}
		expect(files).toEqual([]);
		expect(texts).toEqual(new Set(FORESEEN.flatMap((path) => expected(path, locale))));
		expect(site.unexpected(problems)).toEqual([]);
	});

	test.each(LOCALES)(
		'navigates to every route in %s, with its text there at once',
		async (locale) => {
			const { page, problems } = await open();
			const [files, texts] = [fetches(page), await site.painted(page)];
			const paths = FORESEEN.filter((path) => !/database|nope/.test(path));
			await load(page, urlOf('/nope', locale));
			texts.clear();
			for (const path of [...paths, ...paths]) {
				await visit(page, path);
				await expect.poll(() => paragraphs(page)).toEqual(expected(path, locale));
			}
			texts.delete(expected('/nope', locale)[0]);
			expect(texts).toEqual(new Set(paths.flatMap((path) => expected(path, locale))));
			expect(files.length).toBeGreaterThan(5);
			expect(files).toEqual([...new Set(files)]);
			expect(files.filter((url) => isShard(url) || !url.includes(`/${locale}/`))).toEqual([]);
			expect(site.unexpected(problems)).toEqual([]);
		}
	);

	test('sends the messages of this page, in this language, and nothing else', async () => {
		const { page } = await open();
		const bodies = site.downloads(page);
		await load(page, urlOf('/text', 'ru'));
		const all = (await Promise.all(bodies)).join('\n');
		expect(all).toContain('ru: Welcome back, ');
		expect(all).not.toMatch(/en: [A-Z]|de: Welcome|ru: (Title|Shared|Stored)|real estate/);
		expect(all).not.toContain('EXPECT_ARGUMENT_CLOSING_BRACE');
	});

	test('fetches a message that routes share once, as an immutable file', async () => {
		const { page } = await open();
		const files = fetches(page);
		await load(page, urlOf('/', 'de'));
		for (const path of ['/about', '/shop/1']) await visit(page, path);
		const responses = await Promise.all(files.map((url) => fetch(url)));
		const bodies = await Promise.all(responses.map((response) => response.text()));
		expect(bodies.filter((body) => body.includes('de: Shared'))).toHaveLength(1);
		for (const { headers } of responses)
			expect(headers.get('cache-control')).toContain('immutable');
	});

	test('loads the messages of a link on hover', async () => {
		const { page } = await open();
		const files = fetches(page);
		await load(page, urlOf('/', 'de'));
		await page.hover('a');
		await expect.poll(() => files.length).toBe(2);
		await page.click('a');
		await expect.poll(() => paragraphs(page)).toEqual(expected('/about', 'de'));
		expect(files).toHaveLength(2);
	});

	test('switches locale by fetching only what is on screen', async () => {
		const { page } = await open();
		const files = fetches(page);
		await load(page, urlOf('/'));
		await page.fill('input', 'typed');
		await page.evaluate("app.i18n.setLocale('ru')");
		expect(await paragraphs(page)).toEqual(expected('/', 'ru'));
		expect(await page.inputValue('input')).toBe('typed');
		const bodies = await Promise.all(files.map(async (url) => (await fetch(url)).text()));
		expect(bodies).toHaveLength(2);
		expect(bodies.join()).not.toMatch(/en:|Shared|Stored|Shop/);
	});

	test('loads a key that only arrives at run time, after a navigation or a switch', async () => {
		const { page, problems } = await open();
		const [files, texts] = [fetches(page), await site.painted(page)];
		const html = await (await fetch(urlOf('/database/stored-k7', 'de'))).text();
		expect(html).toContain('<p>de: Stored message 7</p>');

		await load(page, urlOf('/database/stored-k7', 'de'));
		await page.evaluate("app.i18n.setLocale('ru')");
		expect(await paragraphs(page)).toEqual(['ru: Stored message 7']);
		expect(texts).not.toContain('');

		await visit(page, '/database/stored-k8');
		await expect.poll(() => paragraphs(page)).toEqual(['ru: Stored message 8']);
		expect(files.filter(isShard)).toHaveLength(2);
		expect([...texts].filter((text) => !/^(de|ru): Stored/.test(text))).toEqual([]);
		expect(problems).toEqual([]);

		await visit(page, '/database/no-such');
		await expect.poll(() => paragraphs(page)).toEqual(['no.such']);
		expect(problems).toEqual([expect.stringContaining('missing-key ru no.such')]);
	});

	test('gives a run-time key its text at once where nothing would render it again', async () => {
		const { page, problems } = await open();
		const files = fetches(page);
		await load(page, urlOf('/', 'de'));
		const texts = await page.evaluate("[1, 2, 3].map((n) => app.i18n.t('stored.k' + n + '0'))");
		expect(texts).toEqual([10, 20, 30].map((n) => `de: Stored message ${n}`));
		expect(files).toEqual([...new Set(files.filter(isShard))]);
		expect(problems).toEqual([]);
	});

	test('has the key of a handler without a blocking request, once the page was idle', async () => {
		const { page, problems } = await open();
		await page.addInitScript('delete window.XMLHttpRequest');
		const files = fetches(page);
		await load(page, urlOf('/toast', 'de'));
		await expect.poll(() => files.filter(isShard).length).toBeGreaterThan(1);
		await page.evaluate("app.i18n.load('de')");
		await page.click('button');
		expect(await page.textContent('output')).toBe('de: Stored message 99');
		expect([files, problems]).toEqual([[...new Set(files)], []]);
	});

	test('sends a file beside a component in one language', async () => {
		const { page } = await open();
		const bodies = site.downloads(page);
		await load(page, urlOf('/loaded', 'de'));
		const all = (await Promise.all(bodies)).join('\n');
		const found = all.matchAll(/(\w\w): .,\[.n.,\d+,\{.?one.?:\[0,. click.\]/g);
		expect([...new Set(Array.from(found, ([, locale]) => locale))]).toEqual(['de']);
	});

	test('loads a whole catalog on request', async () => {
		const { page } = await open();
		await load(page, urlOf('/'));
		const text = await page.evaluate(`app.i18n.translator('ru').then(({ t }) =>
			[t('stored.k1499'), t('about'), t.raw('faq')[1]])`);
		expect(text).toEqual(['ru: Stored message 1499', 'ru: About us', 'ru: Who is {name}?']);
	});

	test('keeps the old language when messages fail to load, and tries again', async () => {
		const { page, problems } = await open();
		await load(page, urlOf('/'));
		await page.route('**/runeglot/de/*', (route) => route.fulfill({ status: 503 }));
		await expect(page.evaluate("app.i18n.setLocale('de')")).rejects.toThrow('load-failed');
		expect(await paragraphs(page)).toEqual(expected('/', 'en'));
		expect(problems.filter((problem) => problem.includes('load-failed'))).toHaveLength(1);

		await page.unrouteAll();
		await page.evaluate("app.i18n.setLocale('de')");
		expect(await paragraphs(page)).toEqual(expected('/', 'de'));
	});

	test('keeps messages that were added at run time as more arrive', async () => {
		const { page } = await open();
		await load(page, urlOf('/'));
		await page.evaluate("app.i18n.addMessages('en', { runeglot: 1, messages: { lazy: 'Mine' } })");
		await visit(page, '/about');
		await expect.poll(() => paragraphs(page)).toEqual(expected('/about', 'en').with(2, 'Mine'));
	});

	test('updates text in the code, and translates a descriptor from an action', async () => {
		const { page, problems } = await open();
		const files = fetches(page);
		await load(page, urlOf('/text', 'de'));
		await page.click('#accept');
		await page.click('[type=submit]');
		await expect
			.poll(() => paragraphs(page))
			.toEqual([...expected('/text', 'de').with(2, 'de: You have 2 apples'), 'de: Try again']);
		expect([files, site.unexpected(problems)]).toEqual([[], []]);
	});

	test('warns once of each broken translation, and prints the sizes', () => {
		const output = build.stdout + build.stderr;
		expect(output.match(/de\.json:\d+ {2}mistranslated .*not \{tage\}/g)).toHaveLength(1);
		expect(output.match(/ru\.json:\d+ {2}mistranslated/g)).toHaveLength(1);
		expect(output).toMatch(/The whole catalog\n +[\d.]+ kB {2}\w\w\n[^]*kB {2}\/about\n/);
	});

	test('leaves the pseudo-locales out of a build', () => {
		const folder = join(app.dir, 'build/client', base, '_app/immutable/runeglot');
		expect(readdirSync(folder).sort()).toEqual(LOCALES.toSorted());
		expect(readFileSync(join(app.dir, 'src/runeglot.d.ts'), 'utf8')).toContain('"en: About us"');
	});
}
