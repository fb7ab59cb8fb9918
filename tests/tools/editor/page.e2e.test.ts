import { describe, expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../../support/browser.js';
import {
	altClick,
	close,
	dialogOf,
	testEssentials,
	testProduction,
	testServerText,
	useShop
} from './in-page.js';
import { catalogOf, expectAccessible, expectField } from './screen.js';

const open = useBrowser();

describe('SvelteKit 2', () => {
	const shop = useShop(open, 2);
	testEssentials(shop);
	testServerText(shop);
	testProduction(shop, '.svelte-kit/output');
});

describe('SvelteKit 3', () => {
	const shop = useShop(open, 3);
	testEssentials(shop);
	testServerText(shop);
});

describe('plain Vite', () => {
	const shop = useShop(open);
	testEssentials(shop);

	test('outlines the translated texts while Alt is held, and touches no element', async () => {
		const { page } = await shop.visit();
		const body = () => page.innerHTML('main');
		const before = await body();
		const outlines = page.locator('runeglot-editor .outline');
		await page.keyboard.down('Alt');
		await outlines.first().waitFor();
		const boxes = await outlines.evaluateAll((all) =>
			all.map((each) => each.getBoundingClientRect().toJSON())
		);
		const isOutlined = async (selector: string) => {
			const { x, y, height } = (await page.locator(selector).boundingBox())!;
			const [across, down] = [x + 10, y + Math.max(height / 2, 8)];
			return boxes.some(
				(box) => box.left < across && across < box.right && box.top < down && down < box.bottom
			);
		};
		for (const selector of ['h1', '#terms', '#terms a', 'input', '#price']) {
			expect(await isOutlined(selector), selector).toBe(true);
		}
		for (const selector of ['#literal', '#spoken']) {
			expect(await isOutlined(selector), selector).toBe(false);
		}
		expect(await body()).toBe(before);
		await page.keyboard.up('Alt');
		await expect.poll(() => outlines.count()).toBe(0);
	});

	test('opens attributes, rich text, part of a node, a disabled button and a modal', async () => {
		const { page } = await shop.visit();
		const terms = 'Прочтите <link>условия</link>, затем {accept}.';
		for (const [selector, text] of [
			['input', 'Искать чай'],
			['#terms', terms],
			['#terms a', terms],
			['#accept', 'примите'],
			['#price', 'Цена'],
			['#sold', 'Распродано']
		]) {
			await altClick(page, selector);
			await expectField(page, `ru ${text}`);
			await close(page);
		}
		await page.click('#show');
		await altClick(page, '#inside');
		await expectField(page, 'ru Чайная лавка');
		await close(page);
		expect(await page.isVisible('#inside')).toBe(true);
		expect(new URL(page.url()).hash).toBe('');
	});

	test("leaves the app's handlers and Svelte's inspector alone", async () => {
		const { page } = await shop.visit();
		const heard = () => page.evaluate('app.heard.splice(0)');
		await altClick(page, '#buy');
		await expectField(page, 'ru Купить');
		const style = (field: Element) => getComputedStyle(field).letterSpacing;
		expect(await dialogOf(page).locator('h2').evaluate(style)).toBe('normal');
		await page.click('textarea');
		await page.keyboard.type('abc');
		await close(page);
		// Only the press of Alt itself.
		expect(await heard()).toEqual(['keydown']);

		await altClick(page, '#literal');
		expect(await heard()).toEqual(['keydown', 'pointerdown', 'click']);
		await page.click('#buy');
		expect(await heard()).toEqual(['pointerdown', 'click', 'Спасибо']);

		await page.route('**/__open-in-editor*', (route) => route.fulfill());
		const opened = page.waitForRequest(/__open-in-editor.*Shop\.svelte%3A32/);
		await page.keyboard.down('Alt');
		await page.keyboard.press('x');
		await page.click('h1');
		await opened;
		expect(await dialogOf(page).count()).toBe(0);
	});

	test("previews with the call's values and zone, and adds the language's plural forms", async () => {
		const { page } = await shop.visit();
		const shown = await page.innerText('#basket');
		await altClick(page, '#basket');
		const preview = page.getByRole('region', { name: 'Preview' });
		expect(shown).toContain('5 чая к 1 июля 2031');
		expect(await preview.innerText()).toContain(shown);
		await dialogOf(page).getByText('lacks forms that ru needs').waitFor();
		await expectAccessible(page, 'runeglot-editor');

		await page.getByRole('button', { name: 'Add the missing forms' }).click();
		const forms = 'one {# чай} few {# чая} many {# чая} other {# чая}';
		await expectField(page, `ru {n, plural, ${forms}} к {day, date, long}`);
		await page.fill(
			'textarea',
			(await page.inputValue('textarea')).replace('many {# чая', 'many {# чаёв')
		);
		expect(await preview.innerText()).toMatch(/5 чаёв[^]*few\s+2 чая[^]*many\s+5 чаёв/);
		expect(await dialogOf(page).getByText('lacks forms').count()).toBe(0);
	});

	test('keeps a text with an error in its field, through Escape and a reload', async () => {
		const ru = catalogOf(shop.app, 'ru');
		const { page } = await shop.visit();
		await altClick(page, 'h1');
		await page.fill('textarea', 'Привет, {имя}');
		await dialogOf(page).getByText('the source has {name}, not {имя}').waitFor();
		await page.keyboard.press('Meta+Enter');
		await page.getByRole('alert').getByText('Not saved').waitFor();
		await close(page);

		await page.reload();
		await altClick(page, 'h1');
		await expectField(page, 'ru Привет, {имя}');
		expect(ru.text()).toBe(ru.original);
	});

	test('lists the messages of the page for the keyboard, those without a place too', async () => {
		const [ar] = [catalogOf(shop.app, 'ar'), catalogOf(shop.app, 'ru')];
		const { page } = await shop.visit();
		await page.click('#buy');
		await page.keyboard.press('Alt+Shift+L');
		await page.locator('[type="search"]:focus').waitFor();
		const keys = () =>
			page.locator('[data-key]').evaluateAll((all) => all.map((each) => each.dataset.key));
		expect(await keys()).toEqual(
			expect.arrayContaining(['title', 'search', 'thanks', 'door.open'])
		);
		await expectAccessible(page, 'runeglot-editor');

		await page.keyboard.type('thank');
		await page.keyboard.press('ArrowDown');
		await page.keyboard.press('Enter');
		await expectField(page, 'ru Спасибо');
		await page.getByRole('button', { name: 'Arabic' }).press('Enter');
		await expectField(page, 'ar ');
		expect(await page.getAttribute('textarea', 'dir')).toBe('rtl');
		await page.keyboard.type('شكرًا');
		await page.keyboard.press('Control+Enter');
		await page.locator('[data-key="thanks"]:focus').waitFor();
		expect(ar.json().thanks).toBe('شكرًا');

		await page.fill('[type="search"]', 'Искать');
		await page.keyboard.press('Enter');
		await expectField(page, 'ru Искать чай');
		await page.keyboard.type(' здесь');
		await page.keyboard.press('Control+Enter');
		await page.locator('[data-key="search"]:focus', { hasText: 'Искать чай здесь' }).waitFor();
		await close(page);
		expect(await page.evaluate('document.activeElement.id')).toBe('buy');
	});

	test('translates text in the code, whose source it only links to', async () => {
		const [en, ru] = [catalogOf(shop.app, 'en'), catalogOf(shop.app, 'ru')];
		const { page } = await shop.visit();
		await altClick(page, '#own');
		await dialogOf(page).getByText('No catalog has own').waitFor();
		await close(page);

		await altClick(page, '#keeps');
		await expectField(page, 'ru ');
		await page.getByRole('button', { name: 'Copy the source' }).click();
		const forms = 'one {# month} few {# months} many {# months} other {# months}';
		await expectField(page, `ru Keeps {count, plural, ${forms}}`);
		await page.getByRole('button', { name: 'English' }).click();
		await page.locator('textarea[lang="en"][readonly]').waitFor();
		await page.getByRole('link', { name: 'src/lib/Shop.svelte:12' }).waitFor();
		await close(page);

		await altClick(page, '#fresh');
		await expectField(page, 'ru ');
		await page.keyboard.type('Ещё не извлечено');
		await page.keyboard.press('Control+Enter');
		await expect.poll(() => page.textContent('#fresh')).toBe('Ещё не извлечено');
		expect([en, ru].map((each) => each.json()['Not extracted yet'])).toEqual([
			'Not extracted yet',
			'Ещё не извлечено'
		]);
	});

	test('is gone with editor: false', async () => {
		await shop.server.stop();
		const server = await shop.app.vite('dev', { OPTIONS: '{"editor":false}' });
		onTestFinished(server.stop);
		const text = async (path: string) => (await fetch(server.url + path)).text();
		expect(await text('/@vite/client')).not.toContain('probe');
		expect(await text('/__runeglot/')).toContain('/src/main.js');
	});

	testProduction(shop, 'dist');
});
