import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/app.js';
import { pathOf, pick, textOf, type Site } from './site.js';

const read = (path: string) => readFileSync(join(root, 'src/demo', path), 'utf8');

export function testExamples(site: Site) {
	test('every language has its plural, and a switch neither reloads nor loses input', async () => {
		const page = await site.visit('/');
		await page.evaluate(() => Object.assign(window, { stayed: true }));
		await page.locator('#plural input').fill('2');
		for (const [language, path, text] of [
			['Español', '/es', 'Tienes 2 mensajes.'],
			['Deutsch', '/de', 'Du hast 2 Nachrichten.'],
			['Русский', '/ru', 'У вас 2 сообщения.'],
			['日本語', '/ja', 'メッセージが2件あります。'],
			['العربية', '/ar', 'لديك رسالتان'],
			['English', '/', 'You have 2 messages.']
		]) {
			await pick(page, language);
			await textOf(page, '#plural .live p').toBe(text);
			expect(pathOf(page)).toBe(path);
		}
		expect(await page.evaluate(() => 'stayed' in window)).toBe(true);
	});

	test('select, formats and the six grammars follow their controls', async () => {
		const page = await site.visit('/de');
		await page.locator('#select input').fill('<i>Bo</i>');
		await page.locator('#select select').selectOption('male');
		await textOf(page, '#select .live p').toBe('<i>Bo</i> hat dich in sein Team eingeladen.');
		await page.locator('#formats input').fill('20000.5');
		await textOf(page, '#formats .live p').toBe(
			'Du hast am 14. März 2026 um 15:09 Uhr 20.000,50\u00a0€ bezahlt.'
		);
		await textOf(page, '#formats .live li').toBe(
			'20 Millionen|Samstag, 14. März 2026|vorgestern|Mexiko, Japan und Ägypten'
		);
		await page.locator('.hero input').fill('5');
		await textOf(page, '.hero li small:last-child').toBe('other|other|other|many|other|few');
		await textOf(page, '.hero [lang=ru]').toBe('5 новых писем');
	});

	test('the field in rich text stays the same element when the word order changes', async () => {
		const page = await site.visit('/');
		const field = await page.waitForSelector('#rich input');
		const order = () =>
			page.locator('#rich .live p > *').evaluateAll((all) => all.map((each) => each.localName));
		await field.fill('1');
		await textOf(page, '#rich .live b').toBe('day');
		expect(await order()).toEqual(['a', 'input', 'b']);

		await pick(page, 'Deutsch');
		await textOf(page, '#rich .live b').toBe('Tag');
		expect(await order()).toEqual(['input', 'b', 'a']);
		expect(await field.evaluate((input) => input.isConnected)).toBe(true);
		expect(await field.inputValue()).toBe('1');
		await page.click('#rich .live a');
		await expect.poll(() => pathOf(page)).toBe('/de/spielwiese');
	});

	test('the switch mirrors the page for Arabic, and goes back to where it came from', async () => {
		const page = await site.visit('/es');
		const isOnTheRight = async (selector: string) =>
			(await page.locator(selector).boundingBox())!.x > page.viewportSize()!.width / 2;
		const sides = async () => [await isOnTheRight('.brand'), await isOnTheRight('#mirror .live')];
		expect(await sides()).toEqual([false, false]);

		await page.getByRole('switch').press('Space');
		await expect.poll(() => page.getAttribute('html', 'dir')).toBe('rtl');
		expect(await page.getAttribute('html', 'lang')).toBe('ar');
		expect(await sides()).toEqual([true, true]);
		expect(await page.getByRole('switch').isChecked()).toBe(true);

		await page.keyboard.press('Space');
		await expect.poll(() => pathOf(page)).toBe('/es');
		await expect.poll(sides).toEqual([false, false]);
	});

	test('the code and the messages on show are those of the real files', async () => {
		const page = await site.visit('/ar');
		const shown = await page
			.locator('#examples figure')
			.evaluateAll((figures) =>
				figures.map(({ children: [caption, code] }) => [caption.textContent, code.textContent])
			);
		expect(shown).toHaveLength(10);
		const catalog = JSON.parse(read('locales/ar.json'));
		for (const [file, code] of shown) {
			if (file === 'locales/ar.json') expect(catalog).toMatchObject(JSON.parse(`{${code}}`));
			else expect(code).toBe(read(`examples/${file}`));
		}
	});

	test('text that is written in the code is translated', async () => {
		const page = await site.visit('/text-in-code');
		await textOf(page, '#context .live p').toBe('Book|Book');
		await page.locator('#basket [type=range]').fill('5');
		await page.click('#consent button');
		await page.click('#order button');
		await pick(page, 'Русский');
		await textOf(page, 'h1').toBe('Пишите текст там, где он нужен');
		await textOf(page, '#basket .live p').toBe('С возвращением, Alex!|У вас 5 яблок.');
		await textOf(page, '#consent .live :is(a, button, [role])').toBe('замеры|согласитесь|Спасибо!');
		await textOf(page, '#context .live p').toBe('Книга|Забронировать');
		await textOf(page, '#order .live p').toBe('В пути');
	});

	test('a visitor gets the text of one page, in one language', async () => {
		const page = await site.visit('/de/routen');
		const urls = await page.evaluate(() => [
			location.href,
			...performance.getEntriesByType('resource').map(({ name }) => name)
		]);
		const fetched = (await Promise.all(urls.map(async (url) => (await fetch(url)).text()))).join();
		expect(fetched).toContain('Eine Sprache pro Anfrage');
		for (const other of ['A locale for every request', 'Un idioma para', 'Alles in Ordnung']) {
			expect(fetched).not.toContain(other);
		}
	});

	test('the committed types are those that the catalogs give', () => {
		expect(read('runeglot.d.ts')).toBe(site.app().read('src/demo/runeglot.d.ts'));
	});
}
