import type { Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { App, type Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';

const link = (content: string, name = 'Ada') => `<a href="/u/${name}">${content}</a>`;
const nested = `See ${link('the <b>Ada</b> page')}.`;
const form = `Send <input> to ${link('Ada')} with <b><button>0</button></b>`;
const ENGLISH = {
	plain: 'Plain',
	empty: '[]',
	nested,
	branches: `${link('<i>big</i> 2')} files`,
	twice: `${link('a')}, ${link('b')}`,
	numeric: `${link('Go')}<img alt="">`,
	breaks: 'One<br>Two<br>Three',
	lookalikes: 'under &lt; 5 kg, &lt;me@example.com&gt;, &lt;a href="x"&gt;y&lt;/a&gt;',
	value: '<b>&lt;img src=x&gt;{n}</b>',
	tail: '(<b>Hi</b><b>Hi</b>)',
	unknown: 'a b c',
	preset: '<mark title="note">x</mark>',
	date: 'July',
	within: '<b>Hi</b>inner <b>Ada</b>',
	options: link('x'),
	changing: 'Plain',
	descriptor: `(${nested})`,
	unbound: 'Plain',
	form,
	component: form
};
const plain = 'Schlicht <em>jetzt</em>';
const turned = `Mit <b><button>0</button></b> an ${link('Ada')} geht <input>!`;
// Its `nested` needs a value that nobody passes, and so stays English.
const GERMAN = {
	...ENGLISH,
	...{ plain, changing: plain, unbound: plain, date: 'Juli', form: turned, component: turned }
};

/** Each paragraph's HTML, less the comments by which Svelte finds its place. */
const paragraphs = (page: Page) =>
	page.$$eval('p', (all) =>
		Object.fromEntries(all.map((p) => [p.id, p.innerHTML.replace(/<!--.*?-->/g, '')]))
	);

const open = useBrowser();
let app: App;
beforeAll(() => void (app = new App(['tests/runtime/svelte/fixtures/rich'])));

describe.each(['dev', 'preview'] as const)('rich text under vite %s', (mode) => {
	let server: Server;
	beforeAll(async () => {
		if (mode === 'preview') {
			await app.run(['vite', 'build']);
			await app.run(['vite', 'build', '--ssr=src/server.js', '--outDir=dist-server']);
		}
		server = await app.vite(mode);
	});
	afterAll(() => server?.stop());

	async function visit(locale: string) {
		const { page, problems } = await open({ timezoneId: 'America/Los_Angeles' });
		const response = await page.goto(`${server.url}/?lang=${locale}`, { timeout: 120_000 });
		expect(response!.headers()['content-security-policy']).toBe("script-src 'self'");
		await expect.poll(() => page.evaluate('!!window.values'), { timeout: 60_000 }).toBe(true);
		return { page, problems };
	}

	test.each([
		['en', ENGLISH],
		['de', GERMAN]
	])('renders %s on the server, and hydrates it without a warning', async (locale, expected) => {
		const served = await open({ javaScriptEnabled: false });
		await served.page.goto(`${server.url}/?lang=${locale}`, { timeout: 120_000 });
		expect(await paragraphs(served.page)).toEqual(expected);

		const { page, problems } = await visit(locale);
		expect(await paragraphs(page)).toEqual(expected);
		expect([await page.evaluate('kept'), problems]).toEqual([true, []]);
		expect(await page.evaluate('i18n.reports.sort()')).toEqual([
			'missing-snippet unknown',
			'missing-snippet unknown',
			...(locale === 'de' ? ['missing-value nested'] : [])
		]);
		expect(server.output()).not.toMatch(/warn|error|\[svelte\]/i);
	});

	test('follows values, keys and the locale', async () => {
		const { page, problems } = await visit('en');
		await page.evaluate('i18n.setLocale("de")');
		await expect.poll(() => paragraphs(page)).toEqual(GERMAN);
		await page.evaluate('i18n.setLocale("en")');
		await expect.poll(() => paragraphs(page)).toEqual(ENGLISH);

		await page.evaluate('Object.assign(values, { name: "Bo", n: 1, tail: "!", key: "breaks" })');
		await expect
			.poll(() => paragraphs(page))
			.toMatchObject({
				branches: '<b>1</b> file',
				tail: '(<b>Hi</b>!<b>Hi</b>!)',
				within: '<b>Hi</b>inner <b>Bo</b>',
				changing: ENGLISH.breaks,
				unbound: ENGLISH.breaks,
				descriptor: `(See ${link('the <b>Bo</b> page', 'Bo')}.)`
			});
		expect(problems).toEqual([]);
	});

	test.each(['#form', '#component'])(
		'keeps the text, caret, focus and state in %s when the order of words changes',
		async (id) => {
			const { page, problems } = await visit('en');
			await page.click(`${id} button`);
			await page.click(`${id} input`);
			await page.keyboard.type('ad');
			await page.keyboard.press('ArrowLeft');

			for (const [change, start, typed] of [
				['i18n.setLocale("de")', 'Mit 1 an Ada', 'b'],
				['values.name = "Bo"', 'Mit 1 an Bo', 'c'],
				['i18n.setLocale("en")', 'Send  to Bo with 1', '-']
			]) {
				await page.evaluate(change);
				await expect.poll(() => page.textContent(id)).toContain(start);
				await page.keyboard.type(typed);
			}
			expect([await page.inputValue(`${id} input`), problems]).toEqual(['abc-d', []]);

			await page.focus(`${id} button`);
			await page.evaluate('i18n.setLocale("de")');
			await page.keyboard.press('Enter');
			await expect.poll(() => page.textContent(id)).toContain('Mit 2');
		}
	);
});
