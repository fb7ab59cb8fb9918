import { existsSync, readFileSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { App } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { expectPage, fixtures, HELLO, languagesIn, LOCALES, visit, watchFrames } from './site.js';

const open = useBrowser();
const SLUGS = { en: 'en/posts/tea.html', de: 'de/beitraege/tee.html', ar: 'ar/posts/شاي.html' };
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.json': 'application/json' };

/** Builds the app with adapter-static, and serves its files as a host with no logic would. */
function useFiles(
	kit: 2 | 3,
	build: { base?: string; origin?: string; fallback?: string },
	settings: object
) {
	const { base = '', fallback } = build;
	const site = { home: '', log: '', read: (path: string) => app.read(`build/${path}`) };
	let app: App;

	const server = createServer((request, response) => {
		const path = decodeURIComponent(request.url!.split('?')[0]).slice(base.length);
		const file = [path, `${path}.html`, `${path}/index.html`, fallback ?? '']
			.map((name) => join(app.dir, 'build', name))
			.find((name) => existsSync(name) && statSync(name).isFile());
		if (!file) return void response.writeHead(404).end();
		response.setHeader('content-type', TYPES[extname(file) as '.js'] ?? 'text/plain');
		response.end(readFileSync(file));
	});

	beforeAll(async () => {
		app = new App(fixtures('pages', `kit${kit}`, ...(fallback ? [] : ['loads'])), { kit });
		const env = {
			BUILD: JSON.stringify({ ...build, static: true }),
			SETTINGS: JSON.stringify(settings)
		};
		site.log = (await app.run(['vite', 'build'], env)).stderr;
		await new Promise<void>((listening) => server.listen(0, '127.0.0.1', listening));
		site.home = `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}`;
	});
	afterAll(() => void server.close());
	return site;
}

describe('prefix always, with only a button to switch, on SvelteKit 2', () => {
	const localize = { canonical: true, alternates: false };
	const site = useFiles(
		2,
		{},
		{ prerender: true, links: false, localize, routing: { prefix: 'always' } }
	);

	test('prerenders every page in every locale', () => {
		for (const locale of LOCALES) {
			for (const file of ['.html', '/cart.html', '/cart/__data.json', '/feed.txt']) {
				expect(languagesIn(site.read(locale + file))).toEqual([locale]);
			}
		}
		expect(site.read('de/artikel/مرحبا.html')).toContain('<html lang="de"');
		expect(site.read('ar/من-نحن.html')).toContain('<html lang="ar" dir="rtl"');
	});

	test('prerenders a page with slugs in the locales that have one, and forwards to those', () => {
		for (const [locale, file] of Object.entries(SLUGS)) {
			expect(languagesIn(site.read(file))).toEqual([locale]);
		}
		const links = site.read('posts/tea.html').match(/(?<=href=")[^"]+/g)!;
		expect(links.map((link) => `${decodeURI(link).slice(1)}.html`)).toEqual(Object.values(SLUGS));
	});

	test('keeps the made-up origin out of links, and says how to set one', () => {
		expect(site.read('de/cart.html')).toContain('<link rel="canonical" href="/de/cart"');
		expect(site.log.match(/prerender\.origin/g)).toHaveLength(1);
	});

	test('chooses a locale in the browser, switches, and remembers', async () => {
		const { page, problems } = await open({ locale: 'de-AT' });
		await visit(page, `${site.home}/cart?a=1#b`);
		await expectPage(page, 'de', `${site.home}/de/cart?a=1#b`);
		await page.selectOption('select', 'ja');
		await expectPage(page, 'ja', `${site.home}/ja/cart?a=1#b`);
		await visit(page, `${site.home}/`);
		await expectPage(page, 'ja', `${site.home}/ja`);
		expect(problems).toEqual([]);
	});

	test('goes to the default locale without JavaScript', async () => {
		const { page } = await open({ javaScriptEnabled: false });
		await page.goto(`${site.home}/about`);
		await page.waitForURL(`${site.home}/en/about`);
	});
});

describe('prefix as-needed, under a base path, on SvelteKit 3', () => {
	const build = { base: '/shop', origin: 'https://shop.example' };
	const site = useFiles(3, build, { prerender: true, links: false, routing: { links: 'auto' } });

	test('prerenders every locale, and a sitemap, with the origin', () => {
		for (const locale of LOCALES) {
			const html = site.read(locale === 'en' ? 'cart.html' : `${locale}/cart.html`);
			expect(languagesIn(html)).toEqual([locale]);
			expect(html).toContain('hreflang="de" href="https://shop.example/shop/de/cart"');
		}
		expect([site.read('feed.txt'), site.read('de/feed.txt')]).toEqual([HELLO.en, HELLO.de]);
		expect(languagesIn(site.read(SLUGS.de))).toEqual(['de']);
		expect(site.read('sitemap.xml')).toContain('<loc>https://shop.example/shop/de/ueber-uns</loc>');
		expect(site.log).not.toContain('[runeglot]');
	});

	test('takes a visitor who arrives at the home page to their language', async () => {
		const { page, problems } = await open({ locale: 'fr' });
		await visit(page, `${site.home}/cart`);
		await expectPage(page, 'en', `${site.home}/cart`);
		await visit(page, `${site.home}/`);
		await expectPage(page, 'fr', `${site.home}/fr`);
		await page.selectOption('select', 'en');
		await expectPage(page, 'en', `${site.home}/`);
		await visit(page, `${site.home}/`);
		await page.click('#cart');
		await expectPage(page, 'en', `${site.home}/cart`);
		expect(problems).toEqual([]);
	});
});

describe('a single-page app with ssr = false', () => {
	const site = useFiles(2, { fallback: '200.html' }, { ssr: false });

	test.each([
		['/de/cart', 'de', '/de/cart'],
		['/cart', 'en', '/cart'],
		['/', 'ja', '/ja'],
		['/de/about', 'de', '/de/ueber-uns'],
		['/fr/nope', 'fr', '/fr/nope']
	] as const)('paints %s in %s alone', async (path, locale, end) => {
		const { page } = await open({ locale: 'ja' });
		const frames = await watchFrames(page);
		await visit(page, site.home + path);
		await expectPage(page, locale, site.home + end);
		expect(await frames()).toEqual([HELLO[locale]]);
	});

	test('follows a first page that redirects to another language, and then switches', async () => {
		const { page, problems } = await open();
		await visit(page, `${site.home}/de/moved`);
		await expectPage(page, 'ru', `${site.home}/ru/cart`);
		await page.selectOption('select', 'fr');
		await expectPage(page, 'fr', `${site.home}/fr/cart`);
		expect(problems).toEqual([]);
	});
});
