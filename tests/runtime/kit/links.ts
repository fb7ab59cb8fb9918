import type { Page } from 'playwright';
import { beforeAll, expect, test } from 'vitest';
import {
	expectPage,
	hydrated,
	send,
	storedLocale,
	visit,
	type useSite,
	type Variant
} from './site.js';
import type { Open } from './visits.js';

type Start = ReturnType<typeof useSite>;
type Site = Awaited<ReturnType<Start>>;

/** Where each link of the page /links leads, by its id, as the document spells it. */
const linksOf = (page: Page) =>
	page.$$eval('#links :is(a, form, [formaction])', (elements) =>
		Object.fromEntries(
			elements.map((element) => {
				const names = ['href', 'action', 'formaction'];
				const link = names.map((name) => element.getAttribute(name)).find(Boolean);
				return [element.id, decodeURI(link!)];
			})
		)
	);

export function testAutomaticLinks(open: Open, start: Start, { base = '', async }: Variant) {
	let home: string;
	beforeAll(async () => void ({ home } = await start({ routing: { links: 'auto' } })));

	const expected = (prefix: string, about: string, post: string) => ({
		joined: `${base}${prefix}${post}?a=1&b=2#c`,
		resolved: base + prefix + about,
		typed: base + prefix + post,
		prop: base + (prefix || '/'),
		// Written without the base path, it leads out of an app that has one.
		snippet: base ? '/cart' : `${prefix}/cart`,
		html: base + prefix + about,
		file: `${base}/terms.pdf`,
		excluded: `${base}/account`,
		hash: '#links',
		tagged: `${base}/cart`,
		chosen: `${base}/about`,
		search: `${base}${prefix}/cart`,
		'post-form': '?/away',
		english: `${base}${prefix}/links?/english`
	});
	const german = expected('/de', '/ueber-uns', '/artikel/tea');

	test('are in the served HTML, and lead on without JavaScript', async () => {
		const { page } = await open({ javaScriptEnabled: false });
		await page.goto(`${home}/de/links`);
		expect(await linksOf(page)).toEqual(german);
		await page.click('#away');
		await expectPage(page, 'de', `${home}/de/cart`);
		await page.goto(`${home}/de/links`);
		await page.click('#english');
		await expectPage(page, 'en', `${home}/cart`);
	});

	test('are in the live document, through changes and switches', async () => {
		const { page, problems } = await open();
		await visit(page, `${home}/de/links`);
		expect(await linksOf(page)).toEqual(german);

		await page.evaluate('app.setLocale("ar")');
		expect(await linksOf(page)).toEqual(expected('/ar', '/من-نحن', '/blog/tea'));
		await page.click('#to-en');
		await expect.poll(() => linksOf(page)).toEqual(expected('', '/about', '/blog/tea'));
		await page.evaluate('history.go(-2)');
		await expect.poll(() => linksOf(page)).toEqual(german);

		await page.click('#change');
		await expect
			.poll(() => linksOf(page))
			.toEqual({ ...expected('/de', '/ueber-uns', '/artikel/milk'), late: `${base}/de/cart` });
		await page.click('#chosen');
		await expectPage(page, 'en', `${home}/about`);
		expect(problems).toEqual([]);
	});

	test('take goto, redirects and forms along, and never ask for English data', async () => {
		const { page, problems } = await open();
		await visit(page, `${home}/de/links`);
		const asked: string[] = [];
		page.on('request', (request) => asked.push(request.url()));
		const goto = (path: string, options = {}) =>
			page.evaluate(`app.goto('${base}${path}', ${JSON.stringify(options)})`);

		await goto('/cart?a=1#b', { state: { step: 1 } });
		await expectPage(page, 'de', `${home}/de/cart?a=1#b`);
		expect(await page.evaluate('app.page.state')).toEqual({ step: 1 });
		for (const [query, path] of [
			['server', '/de/cart'],
			['universal', '/de/ueber-uns']
		]) {
			await goto(`/links?${query}`);
			await expectPage(page, 'de', home + path);
		}
		for (const button of ['#away', '#search button']) {
			await goto('/links');
			await page.click(button);
			await expectPage(page, 'de', `${home}/de/cart`);
		}
		expect(asked.filter((url) => url.includes('__data') && !url.includes('/de/'))).toEqual([]);
		expect(problems).toEqual([]);
	});

	test('let a redirect or a goto leave for a locale that it has chosen', async () => {
		const { page, problems } = await open();
		await visit(page, `${home}/de/links`);
		await page.click('#english');
		await expectPage(page, 'en', `${home}/cart`);
		await page.goBack();
		await expectPage(page, 'de', `${home}/de/links`);
		await page.evaluate(`app.goto('${base}/links?english')`);
		await expectPage(page, 'en', `${home}/about`);
		expect(problems).toEqual([]);
	});

	test.runIf(async).each([true, false])(
		'take a remote form along, with JavaScript: %s',
		async (javaScriptEnabled) => {
			const { page } = await open({ javaScriptEnabled });
			await page.goto(`${home}/de/remote`);
			if (javaScriptEnabled) await hydrated(page);
			await page.click('#leave');
			await expectPage(page, 'de', `${home}/de/ueber-uns`);
		}
	);

	test('take along the redirect of a load, and of a later hook', async () => {
		const { headers } = await send(`${home}/de/links?server`);
		expect(headers.location).toBe(`${base}/de/cart`);
		const guarded = await send(`${home}/de/cart`, { 'x-fault': 'after redirects' });
		expect([guarded.status, guarded.headers.location]).toEqual([307, `${base}/de/ueber-uns`]);
	});
}

export function testPickers(open: Open, home: () => string) {
	const pick = (page: Page, name: string) => page.getByRole('link', { name }).click();

	test('lead to the slug of each language, or to the home page of one that has none', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/posts/tea?a=1`);
		await page.fill('input', 'a comment');
		await pick(page, 'Deutsch');
		await expectPage(page, 'de', `${home()}/de/beitraege/tee?a=1`);
		expect(await page.locator('nav [aria-current]').allTextContents()).toEqual(['Deutsch']);
		await page.selectOption('select', 'ar');
		await expectPage(page, 'ar', `${home()}/ar/posts/شاي?a=1`);
		await page.click('#to-en');
		await expectPage(page, 'en', `${home()}/posts/tea?a=1`);
		expect(await page.inputValue('input')).toBe('a comment');
		await pick(page, 'По-русски');
		await expectPage(page, 'ru', `${home()}/ru`);
		expect(await storedLocale(page)).toBe('ru');
		expect(problems).toEqual([]);
	});

	test('<LocaleLinks> has the choice remembered without JavaScript', async () => {
		const { page } = await open({ javaScriptEnabled: false, locale: 'fr' });
		for (const [name, locale, path, start] of [
			['Deutsch', 'de', '/de/beitraege/tee', '/de'],
			['English', 'en', '/posts/tea', '/']
		] as const) {
			await page.goto(`${home()}/ar/posts/شاي`);
			await pick(page, name);
			await expectPage(page, locale, home() + path);
			await page.goto(`${home()}/`);
			await expectPage(page, locale, home() + start);
		}
	});

	test('a prerendered page that is opened by such a link remembers it in the browser', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/de/terms?set-locale=de`);
		await expectPage(page, 'de', `${home()}/de/terms`);
		expect([await storedLocale(page), problems]).toEqual(['de', []]);
	});
}

/** For a development server with `links: 'manual'`. */
export function testWarnings(open: Open, site: () => Site) {
	test('warns of each link that leaves the locale unmeant, and changes none', async () => {
		const { page, problems } = await open();
		const { home, url, output } = site();
		await visit(page, `${home}/de/links`);
		const path = `${home.slice(url.length)}/blog/tea`;
		expect((await linksOf(page)).joined).toBe(`${path}?a=1&b=2#c`);
		const warning = `a link to ${path} leaves the locale "de" for "en"`;
		expect(problems.filter((problem) => problem.includes(warning))).toHaveLength(1);
		expect(problems.join()).not.toMatch(/to \S*(about|account|terms)/);
		await expect.poll(output).toContain(warning);
	});

	test('warns of a <LocaleSelect> on a page with csr = false', async () => {
		await send(`${site().home}/still`);
		await expect.poll(site().output).toContain('<LocaleSelect> does nothing on /still');
	});
}
