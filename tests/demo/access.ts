import axe from 'axe-core';
import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { LOCALES, PAGES, pathOf, textOf, type Site } from './site.js';

const PHONE = { width: 320, height: 640 };
const FAULTY = new URLSearchParams({
	message: "<b>{n, plural, other {#}}</b> {g, select, a {} other {}} {d, date} d'{city}",
	lang: 'ru'
});

/** Every page, the playground with each kind of input and finding, and the error page. */
const pathsIn = (locale: string) =>
	[...PAGES, '/no-such-page'].map((path) =>
		(locale === 'en' ? path : `/${locale}${path === '/' ? '' : path}`).replace(
			/playground$/,
			`$&?${FAULTY}`
		)
	);

const violations = (page: Page, options: axe.RunOptions = {}) =>
	page.evaluate(async (options) => {
		const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(options);
		return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
	}, options);

export function testAccess(site: Site) {
	test.each([...pathsIn('en'), ...pathsIn('ar')])(
		'axe finds nothing on %s, light or dark',
		async (path) => {
			const page = await site.visit(path, { colorScheme: 'light' });
			const background = () => page.evaluate(() => getComputedStyle(document.body).background);
			const options: axe.RunOptions = { resultTypes: ['violations'] };
			await page.evaluate(axe.source);
			expect(await violations(page, options)).toEqual([]);

			// Only colours differ in the dark.
			const light = await background();
			await page.emulateMedia({ colorScheme: 'dark' });
			expect(await background()).not.toBe(light);
			expect(
				await violations(page, { ...options, runOnly: ['color-contrast', 'link-in-text-block'] })
			).toEqual([]);
		}
	);

	test.each(LOCALES)('no page is wider than a phone in %s', async (locale) => {
		const [home, ...others] = pathsIn(locale);
		const page = await site.visit(home, { viewport: PHONE, javaScriptEnabled: false });
		for (const path of [home, ...others]) {
			if (path !== home) await page.goto(site.url(path));
			expect(await page.getAttribute('html', 'lang')).toBe(locale);
			const width = await page.evaluate(() => document.documentElement.scrollWidth);
			expect(width, path).toBe(PHONE.width);
		}
	});

	test('the keyboard alone skips to the content, switches language and changes page', async () => {
		const page = await site.visit('/');
		const press = async (...keys: string[]) => {
			for (const key of keys) await page.keyboard.press(key);
		};
		await press('Tab');
		await textOf(page, ':focus').toBe('Skip to content');
		expect((await page.locator(':focus').boundingBox())!.y).toBe(0);
		await press('Tab', 'Tab', 'Tab', 'Enter');
		await textOf(page, 'h1').toBe('Deine Svelte-App, in ihrer Sprache');
		await textOf(page, ':focus').toBe('Deutsch');

		await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter', 'Tab');
		await textOf(page, ':focus').toBe('Zur Spielwiese');
		await press('Enter');
		await expect.poll(() => pathOf(page)).toBe('/de/spielwiese');
	});

	test('Tab reaches every control of the home page, and shows where it is', async () => {
		const page = await site.visit('/');
		const count = await page.locator('a, button, input, select').count();
		for (let index = 0; index < count; index++) {
			await page.keyboard.press('Tab');
			const focus = await page.evaluate(() => {
				const element = document.activeElement!;
				const { x, y, width, height } = element.getClientRects()[0];
				return {
					index: [...document.querySelectorAll('a, button, input, select')].indexOf(element),
					outline: getComputedStyle(element).outlineStyle,
					isInSight: element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
				};
			});
			expect(focus).toEqual({ index, outline: 'solid', isInSight: true });
		}
	});
}
