import axe from 'axe-core';
import type { Page } from 'playwright';
import { expect, onTestFinished } from 'vitest';
import type { App } from '../../support/app.js';

export const SHOP = 'tests/tools/editor/fixtures/shop';

/** The field that has the focus, as its language and text. */
export const focusedField = (page: Page) =>
	page
		.locator('textarea:focus')
		.evaluateAll((all: HTMLTextAreaElement[]) => all.map(({ lang, value }) => `${lang} ${value}`))
		.then(String);

export const expectField = (page: Page, field: string) =>
	expect.poll(() => focusedField(page)).toBe(field);

/** Runs axe in both colour schemes. */
export async function expectAccessible(page: Page, selector = 'html') {
	await page.evaluate(axe.source);
	for (const colorScheme of ['dark', 'light'] as const) {
		await page.emulateMedia({ colorScheme });
		const found = await page.evaluate(async (selector) => {
			const { violations } = await (window as unknown as { axe: typeof axe }).axe.run(selector);
			return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
		}, selector);
		expect(found).toEqual([]);
	}
}

/** A locale's catalog in the shop, which is put back when the test ends. */
export function catalogOf(app: App, locale: string) {
	const file = `src/locales/${locale}.json`;
	const original = app.read(file);
	const write = (text: string) => app.write({ [file]: text });
	onTestFinished(() => void (app.read(file) === original || write(original)));
	return {
		original,
		text: () => app.read(file),
		json: () => JSON.parse(app.read(file)),
		replace: (from: string, to: string) => write(app.read(file).replace(from, to))
	};
}
