import { expect, onTestFinished, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { clone, hydrated } from './clone.js';

const open = useBrowser();

test('the development server of a fresh clone renders, hydrates and switches', async () => {
	const server = await clone().vite('dev');
	onTestFinished(server.stop);
	const html = await (await fetch(`${server.url}/de`)).text();
	expect(html).toContain('Du hast 3 Nachrichten.');

	const { page, problems } = await open();
	await page.goto(`${server.url}/de`, { timeout: 150_000 });
	await hydrated(page);
	await page.locator('#plural input').fill('21');
	await page.getByRole('link', { name: 'Русский' }).click();
	await expect.poll(() => page.innerText('#plural .live p')).toBe('У вас 21 сообщение.');

	await page.getByRole('link', { name: 'Песочница', exact: true }).click();
	await expect
		.poll(() => page.locator('#result p').allInnerTexts())
		.toEqual(['У вас 3 сообщения.']);
	expect(problems).toEqual([]);
	expect(server.output()).not.toMatch(/warn|error|\[runeglot\]/i);
}, 400_000);
