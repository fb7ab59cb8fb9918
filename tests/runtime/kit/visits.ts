import type { Route } from 'playwright';
import { expect, test } from 'vitest';
import type { useBrowser } from '../../support/browser.js';
import { expectPage, HELLO, hydrated, storedLocale, visit, watchFrames } from './site.js';

export type Open = ReturnType<typeof useBrowser>;

/** What every variant of the app must do in a browser. */
export function testVisits(open: Open, home: () => string) {
	test('hydrates in the language of the server, however late its catalog is', async () => {
		const { page, problems } = await open({ locale: 'en-US' });
		const frames = await watchFrames(page);
		await page.addInitScript('beforeCatalog = () => new Promise((go) => (window.release = go))');
		await page.goto(`${home()}/fr/cart`);
		await page.waitForFunction('window.release');
		expect([await frames(), await page.evaluate('window.app')]).toEqual([[HELLO.fr], undefined]);
		await page.evaluate('release()');
		await hydrated(page);
		await expectPage(page, 'fr', `${home()}/fr/cart`);
		expect(await frames()).toEqual([HELLO.fr]);
		expect(await storedLocale(page)).toBeUndefined();
		expect(problems).toEqual([]);
	});

	test('switches in place and in one frame, and Back and Forward switch again', async () => {
		const { page, problems } = await open();
		const frames = await watchFrames(page);
		await visit(page, `${home()}/cart?a=1#b`);
		await page.fill('input', 'half a thought');
		await page.evaluate('scrollTo(0, 300)');
		await page.evaluate('app.locale.current = "ar"');
		await expectPage(page, 'ar', `${home()}/ar/cart?a=1#b`);
		expect(await page.evaluate('[scrollY, document.activeElement.value]')).toEqual([
			300,
			'half a thought'
		]);
		expect(await storedLocale(page)).toBe('ar');

		await page.goBack();
		await expectPage(page, 'en', `${home()}/cart?a=1#b`);
		await page.goForward();
		await expectPage(page, 'ar', `${home()}/ar/cart?a=1#b`);
		expect(await frames()).toEqual([HELLO.en, HELLO.ar, HELLO.en, HELLO.ar]);
		expect(await page.inputValue('input')).toBe('half a thought');
		expect(problems).toEqual([]);
	});

	test('changes nothing while a link to another language is only hovered', async () => {
		const { page, problems } = await open();
		const frames = await watchFrames(page);
		await visit(page, `${home()}/about`);
		await page.hover('#to-de');
		await page.evaluate(`app.preloadData(document.querySelector('#to-de').href)`);
		await expectPage(page, 'en', `${home()}/about`);
		expect(await page.context().cookies()).toEqual([]);

		await page.click('#to-de');
		await expectPage(page, 'de', `${home()}/de/ueber-uns`);
		expect(await page.getAttribute('[rel=canonical]', 'href')).toBe(`${home()}/de/ueber-uns`);
		await page.click('#post');
		await expectPage(page, 'de', `${home()}/de/artikel/مرحبا`);
		expect(await page.textContent('h1')).toBe('مرحبا');
		await page.evaluate('history.go(-2)');
		await expectPage(page, 'en', `${home()}/about`);
		expect(await frames()).toEqual([HELLO.en, HELLO.de, HELLO.en]);
		expect(problems).toEqual([]);
	});

	test('enhances a form on a localized page', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/de`);
		const posted = page.waitForResponse((response) => response.request().method() === 'POST');
		await page.click('#save');
		expect([(await posted).url(), (await posted).status()]).toEqual([`${home()}/de?/save`, 200]);
		expect(await page.textContent('output')).toBe('Zoë');
		await expectPage(page, 'de', `${home()}/de`);
		await page.click('#leave');
		await expectPage(page, 'de', `${home()}/de/ueber-uns`);
		expect(problems).toEqual([]);
	});

	test('switches streamed data, and what a load fetches from an excluded path', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/ja/slow?wait=20`);
		await page.waitForSelector('[data-text=streamed]');
		await expectPage(page, 'ja', `${home()}/ja/slow?wait=20`);
		await page.selectOption('select', 'en');
		await expectPage(page, 'en', `${home()}/slow?wait=20`);
		expect(await page.textContent('[data-text=streamed]')).toBe(HELLO.en);
		expect(problems).toEqual([]);
	});

	test('renders a page with ssr = false in the language of its URL', async () => {
		const { page, problems } = await open({ locale: 'ja' });
		const frames = await watchFrames(page);
		await visit(page, `${home()}/de/shell`);
		await expectPage(page, 'de', `${home()}/de/shell`);
		await page.selectOption('select', 'ru');
		await expectPage(page, 'ru', `${home()}/ru/shell`);
		expect(await frames()).toEqual([HELLO.de, HELLO.ru]);
		expect(problems).toEqual([]);
	});
}

/** For a variant with async rendering. */
export function testRemote(open: Open, home: () => string) {
	test('gives remote functions and awaiting components the language of the page', async () => {
		const { page, problems } = await open({ locale: 'ja' });
		const response = await page.goto(`${home()}/de/remote`);
		expect(await response!.text()).toMatch(
			/"awaited">(<!--.*?-->)*Guten Tag.*"query">(<!--.*?-->)*Guten Tag/s
		);
		await hydrated(page);
		for (const [locale, path] of [
			['de', '/de/remote'],
			['fr', '/fr/remote'],
			['en', '/remote']
		] as const) {
			await page.selectOption('select', locale);
			await expectPage(page, locale, home() + path);
			await expect.poll(() => page.textContent('#live')).toBe(HELLO[locale]);
			await page.click('#order');
			await expect.poll(() => page.textContent('#ordered')).toBe(HELLO[locale]);
			await page.click('#submit');
			await expect.poll(() => page.textContent('#submitted')).toBe(HELLO[locale]);
		}
		await page.goBack();
		await expectPage(page, 'fr', `${home()}/fr/remote`);
		expect(problems).toEqual([]);
	});
}

/** The rarer ways in which a locale changes. They depend on SvelteKit's router, not on the build. */
export function testSwitches(open: Open, home: () => string) {
	test('lets the last of two switches win', async () => {
		const { page, problems } = await open();
		const frames = await watchFrames(page);
		await visit(page, `${home()}/cart`);
		await page.evaluate(`
			beforeCatalog = (name) => name === 'de' && new Promise((go) => (window.release = go));
			window.first = app.setLocale('de');
			undefined`);
		expect(await page.evaluate('app.locale.pending')).toBe('de');
		await page.evaluate('app.setLocale("fr")');
		await page.evaluate('release(), first');
		await expectPage(page, 'fr', `${home()}/fr/cart`);
		expect([await storedLocale(page), await page.evaluate('app.locale.pending')]).toEqual([
			'fr',
			undefined
		]);
		expect(await frames()).toEqual([HELLO.en, HELLO.fr]);
		expect(problems).toEqual([]);
	});

	test('stays where it is when a switch is taken back while its data loads', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/cart`);
		const held = new Promise<() => Promise<void>>((hold) =>
			page.route('**/de/cart/__data.json*', (route) => hold(() => route.continue()))
		);
		await page.evaluate('window.first = app.setLocale("de"); undefined');
		const release = await held;
		await page.evaluate('app.setLocale("en")');
		await release();
		await page.evaluate('first');
		await expectPage(page, 'en', `${home()}/cart`);
		expect(await storedLocale(page)).toBe('en');
		expect(problems).toEqual([]);
	});

	test('keeps the old language when a catalog fails, and tries again', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/cart`);
		await page.evaluate('beforeCatalog = () => Promise.reject(new Error("offline")); undefined');
		await page.evaluate('app.locale.current = "de"');
		await expect.poll(() => problems).toEqual([expect.stringContaining('load-failed')]);
		await expect.poll(() => page.evaluate('app.locale.pending')).toBeUndefined();
		await expectPage(page, 'en', `${home()}/cart`);
		expect(await storedLocale(page)).toBeUndefined();

		await page.evaluate('beforeCatalog = undefined; app.setLocale("de")');
		await expectPage(page, 'de', `${home()}/de/cart`);
		expect(problems).toHaveLength(1);
	});

	test('follows goto into another language, and reruns the loads that SvelteKit kept', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/about`);
		await page.evaluate(`app.goto('${home()}/ru/cart')`);
		await expectPage(page, 'ru', `${home()}/ru/cart`);
		await page.evaluate(`app.goto('${home()}/de/about')`);
		await expectPage(page, 'de', `${home()}/de/ueber-uns`);
		expect(problems).toEqual([]);
	});

	test.each([
		['overtakes one into a third language', "app.goto('/de/cart')"],
		['overtakes one in the old language', "app.goto('/cart')"],
		['overtakes one into the same language', "app.goto('/ru/cart?first')"],
		['overtakes a switch to a third language', "app.setLocale('de')"],
		['overtakes a switch to the same language', "app.setLocale('ru')"]
	])("runs a page's load in the language of a goto that %s", async (_, first) => {
		const { page, problems, texts } = await withThreeLocales();
		const held: Route[] = [];
		await page.route(/__data\.json/, (route) =>
			held.length < 2 ? held.push(route) : route.continue()
		);
		await page.evaluate(`window.first = ${first.replace("'/", `'${home()}/`)}.catch(() => {}); 0`);
		await expect.poll(() => held.length).toBe(1);
		await page.evaluate(`void app.goto('${home()}/ru/cart')`);
		await expect.poll(() => held.length).toBe(2);
		await held[0].continue();
		await page.evaluate('first');
		await held[1].continue();
		await expectPage(page, 'ru', `${home()}/ru/cart`);
		expect([await texts(), problems]).toEqual([[HELLO.ru], []]);
	});

	test("runs a page's load in the language that a redirect leads to", async () => {
		const { page, problems, texts } = await withThreeLocales();
		await page.evaluate(`app.goto('${home()}/moved')`);
		await expectPage(page, 'ru', `${home()}/ru/cart`);
		expect([await texts(), problems]).toEqual([[HELLO.ru], []]);
	});

	/** An English page that has Russian and German too. `texts` lists what the cart's load has shown. */
	async function withThreeLocales() {
		const { page, problems } = await open();
		await visit(page, `${home()}/ru`);
		for (const locale of ['de', 'en']) await page.evaluate(`app.setLocale('${locale}')`);
		await page.evaluate(`
			window.loaded = new Set();
			new MutationObserver(() => {
				const text = document.querySelector('[data-text=universal]')?.textContent;
				if (text) loaded.add(text);
			}).observe(document, { subtree: true, childList: true, characterData: true })`);
		return { page, problems, texts: () => page.evaluate('[...loaded]') };
	}

	test('has the lazy catalog of a page before it hydrates', async () => {
		const { page, problems } = await open();
		const frames = await watchFrames(page);
		await page.route('**/nodes/*.js', async (route) => {
			const response = await route.fetch();
			// The page's code arrives after the layout's load has begun.
			if ((await response.text()).includes('feature')) await page.waitForFunction('window.loading');
			await route.fulfill({ response });
		});
		await visit(page, `${home()}/de/feature`);
		await expectPage(page, 'de', `${home()}/de/feature`);
		expect(await frames()).toEqual([HELLO.de]);
		expect(problems).toEqual([]);
	});

	test('loads the new deployment when the catalogs of the old one are gone', async () => {
		const { page } = await open();
		await visit(page, `${home()}/cart`);
		await page.route('**/version.json', (route) => route.fulfill({ json: { version: 'new' } }));
		await page.evaluate('beforeCatalog = () => Promise.reject(new Error("gone")); undefined');
		await Promise.all([page.waitForEvent('load'), page.selectOption('select', 'de')]);
		await expectPage(page, 'de', `${home()}/de/cart`);
	});

	test('switches on a 404 page', async () => {
		const { page } = await open();
		await visit(page, `${home()}/de/nope`);
		await page.selectOption('select', 'fr');
		await expectPage(page, 'fr', `${home()}/fr/nope`);
		expect(await page.textContent('h1')).toBe('Introuvable');
	});

	test('keeps the language on an excluded page, and switches it there', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/de/cart`);
		await page.evaluate(`app.goto('${home()}/account')`);
		await expectPage(page, 'de', `${home()}/account`);
		await page.click('#to-fr');
		await expectPage(page, 'fr', `${home()}/account`);
		await page.reload();
		await expectPage(page, 'fr', `${home()}/account`);
		expect(problems).toEqual([]);
	});

	test('lets a French browser choose the English home page, and stay', async () => {
		const { page, problems } = await open({ locale: 'fr' });
		await visit(page, `${home()}/`);
		await expectPage(page, 'fr', `${home()}/fr`);
		await page.click('#to-en');
		await expectPage(page, 'en', `${home()}/`);
		await visit(page, `${home()}/`);
		await expectPage(page, 'en', `${home()}/`);
		expect(problems).toEqual([]);
	});

	test('has a picker of links that works without JavaScript', async () => {
		const { page } = await open({ javaScriptEnabled: false, locale: 'fr' });
		await page.goto(`${home()}/`);
		await page.click('#to-en');
		await expectPage(page, 'en', `${home()}/`);
		await page.click('#about');
		await page.click('#to-ar');
		await expectPage(page, 'ar', `${home()}/ar/من-نحن`);
	});

	test('shows one date on the server and in the browser, given a time zone', async () => {
		const { page, problems } = await open({ timezoneId: 'America/Los_Angeles' });
		const response = await page.goto(`${home()}/about`);
		await hydrated(page);
		expect(await response!.text()).toContain('<time>July</time>');
		expect(await page.textContent('time')).toBe('July');
		expect(problems).toEqual([]);
	});
}
