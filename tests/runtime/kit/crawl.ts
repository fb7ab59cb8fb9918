import type { Page } from 'playwright';
import { expect } from 'vitest';

/** Where the links, forms and buttons of the document lead on its own site. */
const targetsOf = (page: Page, selector: string) =>
	page.$$eval(selector, (elements) =>
		elements
			.map((element) => ['href', 'formaction', 'action'].map((name) => element.getAttribute(name)))
			.map((links) => new URL(links.find((link) => link !== null) ?? '', document.baseURI))
			.map((url) => (url.origin === location.origin ? url.pathname : undefined))
	);

/**
 * Clicks its way to every page that can be reached from a locale's home page, and fails for a link
 * or a form that leaves its prefix. Returns the paths of the pages.
 * @param arrive Waits for a page to be on screen, and checks it.
 */
export async function crawl(page: Page, prefix: string, arrive: (path: string) => Promise<void>) {
	const seen = new Set<string>();

	async function explore(path: string) {
		seen.add(path);
		await arrive(path);
		const targets = await targetsOf(page, 'a[href], form, [formaction]');
		expect(targets.filter((target) => target && !`${target}/`.startsWith(`${prefix}/`))).toEqual(
			[]
		);

		for (const [index, link] of (await targetsOf(page, 'a[href]')).entries()) {
			if (!link || seen.has(link)) continue;
			await page.locator('a[href]').nth(index).click();
			await explore(link);
			await page.goBack();
			await arrive(path);
		}
	}

	await explore(prefix);
	return [...seen].sort();
}
