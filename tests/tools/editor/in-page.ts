import { chmodSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { App, type Server } from '../../support/app.js';
import type { useBrowser } from '../../support/browser.js';
import { loopback } from '../translate/loopback.js';
import { catalogOf, expectField, SHOP } from './screen.js';

export const dialogOf = (page: Page) => page.locator('runeglot-editor [role="dialog"]');

export const altClick = (page: Page, selector: string) =>
	page.click(selector, { modifiers: ['Alt'], force: true, position: { x: 6, y: 8 } });

export async function close(page: Page) {
	await page.keyboard.press('Escape');
	await dialogOf(page).waitFor({ state: 'detached' });
}

/** Serves the shop in development. */
export function useShop(open: ReturnType<typeof useBrowser>, kit?: 2 | 3) {
	const shop = {
		app: undefined as unknown as App,
		server: undefined as unknown as Server,
		open,
		/** Opens the Russian page, once it shows the catalog as an earlier test left it. */
		async visit() {
			const { page, problems } = await open();
			await page.goto(`${shop.server.url}/ru`);
			await page.waitForFunction(() => 'app' in window, null, { timeout: 150_000 });
			await expect.poll(() => page.textContent('h1')).toBe('Здравствуйте, Ada');
			return { page, problems };
		}
	};
	beforeAll(async () => {
		shop.app = new App([SHOP, `tests/tools/editor/fixtures/${kit ? 'kit' : 'plain'}`], { kit });
		const LAUNCH_EDITOR = join(shop.app.dir, 'code-editor');
		shop.app.write({ 'code-editor': '#!/bin/sh\necho "$1:$2" > opened.log', 'opened.log': '' });
		chmodSync(LAUNCH_EDITOR, 0o755);
		shop.server = await shop.app.vite('dev', { LAUNCH_EDITOR });
	});
	afterAll(() => shop.server?.stop());
	return shop;
}

type Shop = ReturnType<typeof useShop>;

/** What depends on the framework around the page. */
export function testEssentials(shop: Shop) {
	test('Alt-click edits a text, and the file and the page follow with no reload', async () => {
		const ru = catalogOf(shop.app, 'ru');
		const { page, problems } = await shop.visit();
		expect(await page.evaluate("app.t('title')")).toBe('Чайная лавка');
		expect(await page.locator('runeglot-editor').count()).toBe(0);
		await page.fill('input', 'half filled');

		await page.click('h1', { modifiers: ['Alt'] });
		await expectField(page, 'ru Здравствуйте, {name}');
		await dialogOf(page).getByRole('link', { name: 'src/lib/Shop.svelte:32' }).click();
		await expect
			.poll(() => shop.app.read('opened.log'))
			.toBe(`${shop.app.dir}/src/lib/Shop.svelte:32\n`);
		await page.fill('textarea', 'Привет, {name}!');
		await page.keyboard.press('Control+Enter');

		await expect.poll(() => page.textContent('h1')).toBe('Привет, Ada!');
		expect(ru.text()).toBe(ru.original.replace('Здравствуйте, {name}', 'Привет, {name}!'));
		await dialogOf(page).waitFor({ state: 'detached' });
		expect(await page.inputValue('input')).toBe('half filled');
		expect(problems).toEqual([]);

		ru.replace('Привет, {name}!', 'Здравствуйте, {name}');
		await expect.poll(() => page.textContent('h1')).toBe('Здравствуйте, Ada');
	});

	test('tells equal texts apart by their element, and asks where it cannot', async () => {
		const { page } = await shop.visit();
		const key = () => dialogOf(page).locator('h2').textContent();
		for (const [id, name] of Object.entries({ door: 'door', file: 'file', tag: 'door' })) {
			await altClick(page, `#${id}`);
			expect(await key()).toBe(`${name}.open`);
			await close(page);
		}
		await altClick(page, '#label span');
		await page.getByRole('dialog', { name: 'Which message is it?' }).waitFor();
		await dialogOf(page).getByRole('button', { name: 'file.open' }).click();
		expect(await key()).toBe('file.open');
	});

	test('serves the table, and nothing to a page of another site', async () => {
		const ru = catalogOf(shop.app, 'ru');
		const { page } = await shop.open();
		const told = page.waitForResponse('**/api/token').then((response) => response.json());
		await page.goto(`${shop.server.url}/__runeglot`);
		await page.getByRole('gridcell', { name: 'متجر الشاي' }).waitFor();
		const { token } = await told;

		// Vite itself trusts every port of this machine.
		await page.goto(await loopback(async () => ({ status: 200, body: '<p>Another site' })));
		const edit = { key: 'buy', locale: 'ru', base: 'Купить', source: 'Buy', text: 'Чужое' };
		const readable = await page.evaluate(
			async ({ url, token, body }) => {
				const replies = await Promise.allSettled([
					fetch(`${url}/api/token`, { method: 'POST' }),
					fetch(`${url}/api/save`, { method: 'POST', body, headers: { 'x-runeglot-token': token } })
				]);
				return replies.filter(({ status }) => status === 'fulfilled').length;
			},
			{ url: `${shop.server.url}/__runeglot`, token, body: JSON.stringify(edit) }
		);
		expect([readable, ru.text()]).toEqual([0, ru.original]);
	});
}

export function testServerText(shop: Shop) {
	test("edits a text from a server's load with that call's values, and runs it again", async () => {
		catalogOf(shop.app, 'ru');
		const { page, problems } = await shop.visit();
		await page.fill('input', 'half filled');
		// Another tab, whose locale falls back to the same text.
		await fetch(`${shop.server.url}/ar`);
		await page.keyboard.down('Alt');
		await page.locator('runeglot-editor .outline').first().waitFor();
		await page.keyboard.up('Alt');
		await altClick(page, '#still');
		await expectField(page, 'ru ');
		await close(page);

		await altClick(page, '#served');
		await expectField(page, 'ru С сервера, для {name}');
		expect(await page.getByRole('region', { name: 'Preview' }).innerText()).toContain('для Bo');
		await page.fill('textarea', 'Для {name}');
		await page.keyboard.press('Control+Enter');
		await expect.poll(() => page.textContent('#served')).toBe('Для Bo');
		expect([await page.inputValue('input'), problems]).toEqual(['half filled', []]);
	});
}

export function testProduction(shop: Shop, folder: string) {
	test('a build has the same bytes with editor: false', async () => {
		const { app } = shop;
		await shop.server.stop();
		const build = async (options: object) => {
			rmSync(join(app.dir, folder), { recursive: true, force: true });
			await app.run(['vite', 'build'], { OPTIONS: JSON.stringify(options) });
			const files = readdirSync(join(app.dir, folder), { recursive: true }) as string[];
			const names = files.filter((name) => /\.(js|json|html|css)$/.test(name));
			return Object.fromEntries(names.map((name) => [name, app.read(join(folder, name))]));
		};
		const built = await build({});
		expect(built).toEqual(await build({ editor: false }));
		const all = Object.values(built).join();
		expect(all).toContain('Чайная лавка');
		expect(all).not.toMatch(/__runeglot\/|runeglot-editor/);
	});
}
