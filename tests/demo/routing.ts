import { expect, test } from 'vitest';
import { LOCALES, PAGES, pathOf, pick, textOf, type Site } from './site.js';

export function testRouting(site: Site) {
	test('the picker and the form work without JavaScript', async () => {
		const page = await site.visit('/routing', { javaScriptEnabled: false });
		await pick(page, 'Русский');
		await textOf(page, 'h1').toBe('Свой язык для каждого запроса');
		expect(pathOf(page)).toBe('/ru/маршруты');
		await page.fill('[name=seats]', '2');
		await page.click('#action button');
		await textOf(page, '#action [role=status]').toBe('Да, есть 2 свободных места.');
	});

	test('the action answers in the language that was switched to', async () => {
		const page = await site.visit('/routing');
		await pick(page, 'Deutsch');
		await textOf(page, '#action button').toBe('Server fragen');
		await page.fill('[name=seats]', '1');
		await page.keyboard.press('Enter');
		await textOf(page, '#action [role=status]').toBe('Ja, 1 Platz ist frei.');
	});

	test.each(['', '0', '2.5', '20', 'two'])('the action refuses "%s" seats', async (seats) => {
		const response = await fetch(site.url('/es/rutas'), {
			method: 'POST',
			headers: { origin: site.url(''), accept: 'text/html' },
			body: new URLSearchParams({ seats })
		});
		expect(response.status).toBe(400);
		expect(await response.text()).toContain('>Escribe un número entero del 1 al 8.</p>');
	});

	test('a first visit follows the browser’s language', async () => {
		const page = await site.visit('/', { locale: 'ja-JP' });
		expect(pathOf(page)).toBe('/ja');
		expect(await page.title()).toBe('Svelte 5 のための国際化 · runeglot');
	});

	test('each address in the sitemap is a page that names it as canonical', async () => {
		const xml = await (await fetch(site.url('/sitemap.xml'))).text();
		const urls = [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url);
		expect(new Set(urls).size).toBe(PAGES.length * LOCALES.length);
		expect(urls).toContain(site.url('/de/spielwiese'));
		for (const url of urls) {
			const response = await fetch(url, { redirect: 'manual' });
			expect(response.status, url).toBe(200);
			const html = await response.text();
			expect(html).toContain(`<link rel="canonical" href="${url}"`);
			expect(html.match(/<link rel="alternate"/g)).toHaveLength(LOCALES.length + 1);
		}
		expect(site.serverOutput()).not.toContain('[runeglot]');
	});

	test('the error page is translated, and its picker works', async () => {
		const page = await site.visit('/de/routen');
		await page.getByRole('link', { name: 'eine Seite, die es nicht gibt' }).click();
		await textOf(page, 'h1').toBe('Diese Seite gibt es nicht');
		await pick(page, 'Español');
		await textOf(page, 'h1').toBe('Esta página no existe');
		expect((await fetch(page.url())).status).toBe(404);
	});
}
