import { expect, test } from 'vitest';
import { expectPage, HELLO, storedLocale, visit, type Variant } from './site.js';
import type { Open } from './visits.js';

/** What a change of locale keeps, and what it must not. */
export function testKeeping(open: Open, home: () => string, { dev }: Variant) {
	test('keeps the error of a form, in the new language, and all that was typed', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/signup`);
		await page.fill('[name=email]', 'ada@');
		await page.click('#send');
		await page.fill('[name=reason]', 'because');
		await page.fill('textarea', 'a draft');
		const fields = () =>
			page.$$eval('main input, textarea, output', (all) =>
				all.map((each) => (each as HTMLInputElement).value)
			);

		await page.click('#to-de');
		await expectPage(page, 'de', `${home()}/de/signup`);
		await expect.poll(fields).toEqual(['ada@', 'because', 'a draft', 'a draft']);
		expect(await page.textContent('[data-text=error]')).toBe(HELLO.de);
		expect(await page.evaluate('[app.page.status, app.page.form.email]')).toEqual([422, 'ada@']);

		// An invalidation empties `page.form`, and leaves the page its `form`.
		await page.evaluate('app.refreshAll()');
		await page.fill('[name=email]', 'ada@example');
		await page.focus('[name=reason]');
		await page.evaluate('app.setLocale("fr")');
		expect(await fields()).toEqual(['ada@example', 'because', 'a draft', 'a draft']);
		expect(await page.textContent('[data-text=error]')).toBe(HELLO.fr);
		expect(await page.evaluate('document.activeElement.name')).toBe('reason');
		// SvelteKit 3 answers with the failure's own status, which the browser reports.
		expect(problems.filter((problem) => !problem.includes('status of 422'))).toEqual([]);
	});

	test('asks a guard once about a link to another language, and obeys it', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/cart`);
		await page.evaluate(`
			window.asked = [];
			window.guard = ({ to, cancel }) => asked.push(to.url.href) === 1 && cancel();
			undefined`);
		await page.click('#to-de');
		await page.waitForFunction('asked.length > 0 && !app.locale.pending');
		await expectPage(page, 'en', `${home()}/cart`);
		expect(await page.context().cookies()).toEqual([]);

		await page.click('#to-de');
		await expectPage(page, 'de', `${home()}/de/cart`);
		expect(await page.evaluate('asked')).toEqual(Array(2).fill(`${home()}/de/cart`));
		expect(problems).toEqual([]);
	});

	test('keeps the state of a goto into another language, and of the page that it leaves', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/about`);
		await page.evaluate(`app.goto('${home()}/de/cart', { state: { step: 2 } })`);
		await expectPage(page, 'de', `${home()}/de/cart`);
		expect(await page.evaluate('app.page.state')).toEqual({ step: 2 });
		await page.click('#to-fr');
		await expectPage(page, 'fr', `${home()}/fr/cart`);
		await page.goBack();
		await expectPage(page, 'de', `${home()}/de/cart`);
		expect(await page.evaluate('app.page.state')).toEqual({ step: 2 });
		expect(problems).toEqual([]);
	});

	test('asks again for what a load has fetched, although it may be cached', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/de/cached`);
		await page.click('#to-en');
		await expectPage(page, 'en', `${home()}/cached`);
		await page.evaluate(`app.goto('${home()}/fr/cached')`);
		await expectPage(page, 'fr', `${home()}/fr/cached`);
		await page.goBack();
		await expectPage(page, 'en', `${home()}/cached`);
		expect(problems).toEqual([]);
	});

	if (dev) return;

	test('stays under a dialog that shallow routing has given an address', async () => {
		const { page, problems } = await open();
		await visit(page, `${home()}/cart`);
		await page.evaluate(`app.pushState('${home()}/blog/x', { isOpen: true })`);
		await page.click('#to-de');
		await expectPage(page, 'de', `${home()}/de/artikel/x`);
		expect(await page.textContent('h1')).toBe('cart');
		expect(await page.evaluate('app.page.state')).toEqual({ isOpen: true });
		expect(problems).toEqual([]);
	});

	test('leaves a link to an endpoint in another language to the browser', async () => {
		const { page } = await open();
		await visit(page, `${home()}/de/cart`);
		await page.$eval(
			'h1',
			(h1, href) => (h1.innerHTML = `<a href="${href}">a</a>`),
			`${home()}/hello`
		);
		await page.click('h1 a');
		await page.waitForURL(`${home()}/hello`);
		expect([await page.innerText('body'), await storedLocale(page)]).toEqual([HELLO.en, undefined]);
	});

	test('keeps the choice of a visitor whose service worker passes requests on', async () => {
		const { page } = await open();
		await visit(page, `${home()}/cart`);
		await page.evaluate(
			`navigator.serviceWorker.register('${home()}/worker.js').then(() => navigator.serviceWorker.ready).then(() => {})`
		);
		await page.evaluate('app.setLocale("de")');
		await visit(page, `${home()}/`);
		await expectPage(page, 'de', `${home()}/de`);
		expect(await page.evaluate('!!navigator.serviceWorker.controller')).toBe(true);

		await page.$eval('#to-en', (link) => link.setAttribute('data-sveltekit-reload', ''));
		await page.click('#to-en');
		await expectPage(page, 'en', `${home()}/`);
	});

	test('has the server write the cookie too in Safari, which would drop that of a script', async () => {
		const { page } = await open();
		await page.addInitScript(
			`Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' })`
		);
		await visit(page, `${home()}/cart`);
		const saved = page.waitForResponse((response) => response.request().method() === 'HEAD');
		await page.click('#to-de');
		expect(await (await saved).headerValue('set-cookie')).toMatch(/^locale=de;.* Max-Age=31536000/);
	});
}
