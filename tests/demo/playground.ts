import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { hydrated } from './clone.js';
import { pathOf, pick, textOf, type Site } from './site.js';

const RESULT = '#result .result';
const MESSAGE = '[name=message]';
const link = (query: Record<string, string>) => `/playground?${new URLSearchParams(query)}`;
const queryOf = (page: Page) => Object.fromEntries(new URL(page.url()).searchParams);
const preset = (page: Page, name: string) => page.getByRole('link', { name, exact: true }).click();

export function testPlayground(site: Site) {
	test('each kind of argument gets its input, and the result follows', async () => {
		const page = await site.visit('/playground', { timezoneId: 'Asia/Tokyo' });
		await textOf(page, RESULT).toBe('You have 3 messages.');
		await page.fill(
			MESSAGE,
			'{who} {g, select, f {F} m {M} other {O}} {n, number} {d, time, short}'
		);
		await page.selectOption('[name=lang]', 'de');
		await page.getByRole('textbox', { name: 'who' }).fill('Bo');
		await page.getByRole('combobox', { name: 'g', exact: true }).selectOption('m');
		await page.getByRole('spinbutton', { name: 'n' }).fill('');
		await page.keyboard.type('-1234.5');
		await page.fill('[name="v.d"]', '2026-01-02T23:30');
		await textOf(page, RESULT).toBe('Bo M -1.234,5 23:30');

		await page.fill('[name="v.d"]', '');
		await textOf(page, '#result p').toMatch(/^Bo M -1.234,5 \{d\}\|An argument in braces/);
	});

	test('the URL keeps all of it, through a switch of language and a reload', async () => {
		const page = await site.visit('/playground');
		const entries = await page.evaluate(() => history.length);
		const message = 'a & b = 100% #1?\n{x}';
		await page.fill(MESSAGE, message);
		await page.selectOption('[name=lang]', 'he');
		await page.fill('[name=source]', '{x}');
		await page.fill('[name="v.x"]', 'ü+');
		await expect
			.poll(() => queryOf(page))
			.toEqual({ message, lang: 'he', source: '{x}', 'v.x': 'ü+' });
		expect(await page.evaluate(() => history.length)).toBe(entries);

		// Typing goes on where it was, and the last key is not yet in the link that is clicked.
		await page.keyboard.type('!');
		await pick(page, 'Deutsch');
		await expect
			.poll(() => [pathOf(page), queryOf(page)['v.x']])
			.toEqual(['/de/spielwiese', 'ü+!']);
		await page.reload();
		await hydrated(page);
		await textOf(page, RESULT).toBe('a & b = 100% #1?\nü+!');
		expect(await page.getAttribute(RESULT, 'dir')).toBe('rtl');
	});

	test('leaving just after typing leaves, and Back undoes a preset', async () => {
		const page = await site.visit('/playground');
		await page.fill(MESSAGE, 'Mine');
		await expect.poll(() => queryOf(page).message).toBe('Mine');
		await preset(page, 'Select and ordinal');
		await textOf(page, RESULT).toBe('She came 22nd.');
		await page.goBack();
		await textOf(page, RESULT).toBe('Mine');

		await page.fill(MESSAGE, 'Unsaved');
		await page.getByRole('link', { name: 'Benchmarks' }).click();
		await textOf(page, 'h1').toBe('Benchmarks');
		expect(page.url()).toBe(site.url('/benchmarks'));
	});

	test('a syntax error is marked at its position, and the inputs stay', async () => {
		const page = await site.visit('/playground');
		await page.fill(MESSAGE, 'One\n😀 {n, plurel, other {x}}');
		await textOf(page, '#findings strong').toBe('Error: invalid syntax');
		await textOf(page, '#findings pre > *').toBe('😀 {n, |p|lurel, other {x}}');
		expect(await page.locator(RESULT).count()).toBe(0);
		expect(await page.inputValue('[name="v.n"]')).toBe('3');

		await page.getByRole('button', { name: 'Go to line 2, column 7' }).press('Enter');
		await page.keyboard.type('P');
		expect(await page.inputValue(MESSAGE)).toBe('One\n😀 {n, Plurel, other {x}}');
	});

	test('findings name what a language lacks, and mend an apostrophe', async () => {
		const page = await site.visit('/playground');
		await textOf(page, '#findings p').toBe('Nothing is wrong.');
		await page.selectOption('[name=lang]', 'ru');
		await textOf(page, '#findings li').toMatch(/^Warning: a plural form is missing.*few.*many/s);

		await preset(page, 'A faulty translation');
		await textOf(page, RESULT).toBe('3 hôtels près d{city}');
		await page.getByRole('button', { name: 'Fix it' }).click();
		await textOf(page, RESULT).toBe('3 hôtels près d’Avignon');
		await textOf(page, '#findings p').toBe('Nothing is wrong.');
	});

	test('each plural form has a sample that takes it', async () => {
		const page = await site.visit(link({ message: 'No count', lang: 'ar' }));
		const cells = () => textOf(page, '#forms tbody :is(th, td)');
		await cells().toBe('zero|0|one|1|two|2|few|3|many|11|other|100');
		await preset(page, 'Polish plurals');
		await cells().toBe('one|1|1 plik|few|2|2 pliki|many|5|5 plików|other|1.5|1,5 pliku');
		await preset(page, 'Offset');
		await cells().toBe(
			'one|2|Alex and one guest are coming.|other|3|Alex and 2 guests are coming.'
		);
		await preset(page, 'Select and ordinal');
		await cells().toMatch(/^one\|1\|She came 1st\.\|two\|2\|.*\|other\|4\|She came 4th\.$/);
	});

	test.each([true, false])('typed text stays text (JavaScript: %s)', async (javaScriptEnabled) => {
		const markup = '</textarea><img src="x" id="made">';
		const query = { message: `${markup} <em>{x}</em>`, source: markup, 'v.x': `${markup}\uFDD2` };
		const page = await site.visit(link(query), { javaScriptEnabled });
		await textOf(page, RESULT).toBe(`${markup} ${markup}\uFFFD`);
		expect(await page.inputValue(MESSAGE)).toBe(query.message);
		expect(await page.locator('#made, #result em').count()).toBe(0);
		await textOf(page, `${RESULT} [data-tag=em]`).toBe(`${markup}\uFFFD`);
	});

	test('it works as a form without JavaScript', async () => {
		const page = await site.visit('/de/spielwiese', { javaScriptEnabled: false });
		await page.fill('[name="v.n"]', '1');
		await page.click('form button');
		await textOf(page, RESULT).toBe('Du hast 1 Nachricht.');
	});

	test.each([
		[{ message: '' }, ''],
		[{ message: '{n, number}', lang: 'not a tag', 'v.n': '1000' }, '1,000'],
		[{ message: '{n, number}', lang: 'de-u-nu-thai' }, '๓'],
		[{ message: 'Hi {n}', lang: 'qaa' }, 'Hi Alex'],
		[{ message: '{__proto__} {constructor}', 'v.__proto__': 'x' }, 'x Alex'],
		[{ message: '{d, date}', 'v.d': 'never' }, '{d}']
	])('an odd link still gives a page: %j', async (query, result) => {
		const response = await fetch(site.url(link(query)));
		expect(response.status).toBe(200);
		const [, html] = /<p class="result[^>]*>(.*?)<\/p>/s.exec(await response.text())!;
		expect(html.replace(/<!--.*?-->/g, '')).toBe(result);
	});

	test('a message too long for a URL still renders, and says so', async () => {
		const page = await site.visit('/playground');
		await page.fill(MESSAGE, 'я'.repeat(2000));
		await textOf(page, 'form [role=status]').toMatch(/^This is too long for an address/);
		await pick(page, 'Deutsch');
		await textOf(page, 'h1').toBe('Spielwiese');
		await textOf(page, RESULT).toBe('я'.repeat(2000));
		expect(queryOf(page)).toEqual({});
	});
}
