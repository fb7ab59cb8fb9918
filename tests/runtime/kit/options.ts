import { describe, expect, test } from 'vitest';
import {
	expectPage,
	HELLO,
	hydrated,
	languagesIn,
	send,
	storedLocale,
	visit,
	watchFrames,
	type useSite
} from './site.js';
import type { Open } from './visits.js';

const HTML = { accept: 'text/html' };

/** Each option of `createRouting`, on a built app. */
export function testOptions(start: ReturnType<typeof useSite>, open: Open, base = '') {
	test('prefix: always', async () => {
		const { home, url } = await start({ routing: { prefix: 'always' } });
		const { status, headers } = await send(`${home}/about?a=1`, { 'accept-language': 'de-CH' });
		expect([status, headers.location]).toEqual([307, `${base}/de/ueber-uns?a=1`]);
		expect(headers.vary).toMatch(/Accept-Language/);
		expect((await send(`${home}/`)).headers.location).toBe(`${base}/en`);
		expect((await send(`${home}/sitemap.xml`)).status).toBe(200);
		const fetched = {
			'sec-fetch-dest': 'empty',
			referer: `${home}/ja/cart`,
			'accept-language': 'fr'
		};
		expect((await send(`${home}/hello`, fetched)).body).toBe(HELLO.ja);

		const { page, problems } = await open();
		await visit(page, `${home}/en/cart`);
		await page.hover('#to-de');
		await page.click('#to-de');
		await expectPage(page, 'de', `${home}/de/cart`);
		await page.evaluate(`app.goto('${base}/about')`);
		await expectPage(page, 'de', `${home}/de/ueber-uns`);
		expect(await page.getAttribute('[hreflang=x-default]', 'href')).toBe(`${url}${base}/about`);
		await page.evaluate('history.go(-2)');
		await expectPage(page, 'en', `${home}/en/cart`);
		expect(problems).toEqual([]);
	});

	test('prefix: never, with a cookie of another name', async () => {
		const cookie = { name: 'lang', maxAge: 600 };
		const { home } = await start({ routing: { prefix: 'never', cookie } });
		const { headers, body } = await send(`${home}/cart`, { 'accept-language': 'ja' });
		expect([languagesIn(body), headers['set-cookie']]).toEqual([['ja'], undefined]);
		expect(headers.vary).toMatch(/Cookie.*Accept-Language/);
		expect(body).not.toContain('hreflang');
		expect(languagesIn((await send(`${home}/ueber-uns`, { cookie: 'lang=fr' })).body)).toEqual([
			'de'
		]);
		const asked = (more = {}) => send(`${home}/cart?lang=ru&a=1`, { ...HTML, ...more });
		expect((await asked()).headers).toMatchObject({
			location: `${base}/cart?a=1`,
			'set-cookie': ['lang=ru; Path=/; Max-Age=600; SameSite=lax']
		});
		expect((await asked({ 'sec-purpose': 'prefetch' })).headers).not.toHaveProperty('set-cookie');

		const { page, problems } = await open({ locale: 'ja' });
		const frames = await watchFrames(page);
		await visit(page, `${home}/cart`);
		await page.selectOption('select', 'de');
		await expectPage(page, 'de', `${home}/cart`);
		await page.click('#about');
		await expectPage(page, 'de', `${home}/ueber-uns`);
		await page.click('#to-ru');
		await expectPage(page, 'ru', `${home}/about`);
		expect(await frames()).toEqual([HELLO.ja, HELLO.de, HELLO.ru]);
		await visit(page, `${home}/`);
		await expectPage(page, 'ru', `${home}/`);
		expect(problems).toEqual([]);

		const plain = await open({ javaScriptEnabled: false });
		await plain.page.goto(`${home}/cart`);
		await plain.page.click('#to-ar');
		await plain.page.click('#home');
		await expectPage(plain.page, 'ar', `${home}/`);
	});

	test('follows a form action that sets the cookie', async () => {
		const { home } = await start({ routing: { prefix: 'never' } });
		const { page, problems } = await open();
		await visit(page, `${home}/`);
		await page.click('#french');
		await expectPage(page, 'fr', `${home}/`);
		expect(problems).toEqual([]);
	});

	test('domains', async () => {
		const site = await start({ routing: { domains: { en: '$0', de: '$1', fr: '$1' } } });
		const [first, second] = site
			.output()
			.trim()
			.split(' ')
			.map((origin) => origin + base);
		expect(languagesIn((await send(`${second}/cart`, { 'accept-language': 'en' })).body)).toEqual([
			'de'
		]);
		const sitemap = (await send(`${second}/sitemap.xml`)).body;
		expect(sitemap.match(/<loc>/g)).toHaveLength(6);
		expect(sitemap).toContain(`hreflang="ja" href="${first}/ja/about"`);

		const { page, problems } = await open();
		await visit(page, `${first}/about?a=1#b`);
		await Promise.all([page.waitForEvent('load'), page.selectOption('select', 'de')]);
		await expectPage(page, 'de', `${second}/ueber-uns?a=1#b`);
		// A server never sees the hash, so that the links have it only once the new page has hydrated.
		await hydrated(page);
		await page.click('#to-fr');
		await expectPage(page, 'fr', `${second}/fr/about?a=1#b`);
		await page.click('#home');
		await expectPage(page, 'fr', `${second}/fr`);
		await page.context().addCookies([{ name: 'locale', value: 'ja', url: site.url }]);
		await Promise.all([page.waitForEvent('load'), page.click('#to-en')]);
		await expectPage(page, 'en', `${first}/`);
		expect(problems).toEqual([]);
	});

	test('detect, with a function before the URL', async () => {
		const { home } = await start({ profile: true });
		const { status, headers } = await send(`${home}/fr/about`, { cookie: 'profile=de-AT' });
		expect([status, headers.location]).toEqual([307, `${base}/de/ueber-uns`]);
		const own = await send(`${home}/de/cart`, { cookie: 'profile=de-AT' });
		expect([own.headers['cache-control'], languagesIn(own.body)]).toEqual(['private', ['de']]);
		expect(languagesIn((await send(`${home}/fr/cart`, { cookie: 'profile=xx' })).body)).toEqual([
			'fr'
		]);
	});

	test('detect with the URL alone, and no cookie', async () => {
		const { home } = await start({ routing: { detect: ['url'], cookie: false } });
		const { status, headers } = await send(`${home}/`, {
			'accept-language': 'de',
			cookie: 'locale=de'
		});
		expect([status, headers['content-language'], headers.vary]).toEqual([200, 'en', undefined]);

		const { page } = await open();
		await visit(page, `${home}/cart`);
		await page.selectOption('select', 'de');
		await expectPage(page, 'de', `${home}/de/cart`);
		expect(await storedLocale(page)).toBeUndefined();

		// No cookie can tell the server that a switch is under way.
		await visit(page, `${home}/de/cached`);
		await page.selectOption('select', 'fr');
		await expectPage(page, 'fr', `${home}/fr/cached`);
	});

	describe('trailingSlash', () => {
		test.each([
			['never', 'never', ['/de', '/de']],
			['always', 'always', ['/de/', '/de/']],
			['always', undefined, ['/de/', '/de/']],
			['ignore', 'ignore', ['/de', '/de/']],
			['never', 'always', ['/de', '/de']]
		])(
			'redirects at most once with %s in the layout and %s in the routing',
			async (trailingSlash, told, ends) => {
				const { home, stop } = await start({ trailingSlash, routing: { trailingSlash: told } });
				for (const [index, path] of ['/de', '/de/'].entries()) {
					const { location = home + path } = (await send(home + path)).headers;
					const end = new URL(location, home + path).href;
					const { status, body } = await send(end);
					expect([end, status, languagesIn(body)]).toEqual([home + ends[index], 200, ['de']]);
				}
				const arrival = await send(`${home}/`, { 'accept-language': 'de' });
				expect(arrival.headers.location).toBe(base + (told === 'always' ? '/de/' : '/de'));
				await stop();
			}
		);
	});

	test('serves the default locale, uncached, while a catalog fails to load', async () => {
		const site = await start({ failing: true });
		const { status, headers, body } = await send(`${site.home}/de/cart`);
		expect([status, headers['content-language'], headers['cache-control']]).toEqual([
			200,
			'en',
			'no-store'
		]);
		expect(languagesIn(body)).toEqual(['en']);
		await expect.poll(site.output).toContain('gone');
	});

	test('hands messages over before the start script, and takes the props of <Localize>', async () => {
		const localize = { canonical: false, alternates: ['fr', 'de', 'xx'] };
		const { home } = await start({ handOver: true, localize });
		for (const [path, handed] of [
			['/de/cart', 'de /cart [hello]'],
			['/de/slow', 'de /slow [hello]'],
			['/fr/nope', 'fr null [hello,missing]'],
			['/ja/shell', 'ja /shell []']
		]) {
			expect((await send(home + path)).body).toContain(`<!-- ${handed} --><script>`);
		}
		const { body } = await send(`${home}/fr/cart`);
		expect(body).not.toContain('rel="canonical"');
		expect(body.match(/(?<=hreflang=")[^"]+/g)).toEqual(['de', 'fr', 'x-default']);
	});
}
