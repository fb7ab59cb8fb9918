import type { BrowserContextOptions, Page } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import type { App, Server } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { clone, hydrated } from './clone.js';

export type Site = ReturnType<typeof useSite>;

export const LOCALES = ['en', 'es', 'de', 'ru', 'ja', 'ar'];
export const PAGES = ['/', '/playground', '/routing', '/text-in-code', '/benchmarks'];

/** One production build, served for all the tests of a file. */
export function useSite() {
	const open = useBrowser();
	let app: App;
	let server: Server;
	beforeAll(async () => {
		app = clone();
		await app.run(['vite', 'build']);
		server = await app.serve(['node', 'build']);
	});
	afterAll(() => server?.stop());

	return {
		app: () => app,
		url: (path: string) => server.url + path,
		serverOutput: () => server.output(),
		/** Opens a page. The test fails if the browser warns, or asks another origin for anything. */
		async visit(path: string, options: BrowserContextOptions = {}) {
			const { page, problems } = await open(options);
			page.on('request', (request) => {
				const url = request.url();
				if (!url.startsWith(server.url) && !url.startsWith('data:')) problems.push(url);
			});
			// Chromium reports the status of the error page, which is visited on purpose.
			let expected = 0;
			page.on('response', (response) => {
				if (response.status() === 404 && response.url().endsWith('/no-such-page')) expected++;
			});
			onTestFinished(() =>
				expect(problems).toEqual(Array(expected).fill(expect.stringContaining('status of 404')))
			);
			await page.goto(server.url + path);
			if (options.javaScriptEnabled !== false) await hydrated(page);
			return page;
		}
	};
}

export const pick = (page: Page, language: string) =>
	page.getByRole('link', { name: language, exact: true }).click();

export const pathOf = (page: Page) => decodeURI(new URL(page.url()).pathname);

/** Polls the text of the one element that a selector finds. */
export const textOf = (page: Page, selector: string) =>
	expect.poll(async () => (await page.locator(selector).allInnerTexts()).join('|'));
