import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { loadProject } from 'runeglot/config';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test } from 'vitest';
import { App, type Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { catalogOf, expectAccessible, expectField, SHOP } from './screen.js';

const open = useBrowser();
let app: App;
let server: Server;

beforeAll(async () => {
	app = new App([SHOP, 'tests/tools/editor/fixtures/plain']);
	rmSync(join(app.dir, 'node_modules/vite'), { recursive: true });
	server = await app.serve(['runeglot', 'edit', '--port=$PORT']);
});
afterAll(() => server?.stop());
afterEach(() => rmSync(join(app.dir, 'src/locales/.runeglot-state.json'), { force: true }));

async function visit(query = '') {
	const { page, problems } = await open();
	await page.goto(`${server.url}/__runeglot/${query}`);
	await page.locator('[role="grid"]:focus').waitFor();
	return { page, problems };
}

const cells = (page: Page, column: number) =>
	page.locator(`[role="gridcell"]:nth-child(${column}) .text`).allInnerTexts();
const filters = (page: Page) =>
	page
		.getByRole('radiogroup')
		.innerText()
		.then((text) => text.replace(/\s+/g, ' '));

test('shows the messages beside chosen locales, with coverage, search and filters', async () => {
	expect(server.output()).toContain(`${server.url}/__runeglot/`);
	const { page, problems } = await visit();
	expect(await page.getByRole('group').innerText()).toMatch(/Arabic ar\s+12%\s+Russian ru\s+81%/);
	const arabic = page.getByRole('gridcell').getByText('متجر الشاي');
	expect(await arabic.evaluate((text) => getComputedStyle(text).direction)).toBe('rtl');

	await page.getByRole('checkbox', { name: 'Russian' }).check();
	await page.getByRole('checkbox', { name: 'Arabic' }).uncheck();
	await expect
		.poll(() => filters(page))
		.toBe('All 16 Open 4 Missing 3 Stale 0 Unreviewed 0 Faulty 1 Unsaved 0');
	await page.getByRole('radio', { name: 'Faulty' }).check();
	expect(await cells(page, 2)).toEqual([expect.stringContaining('# чая')]);
	await page.getByRole('gridcell', { name: '# чая' }).click();
	await page.getByRole('region', { name: 'Preview' }).waitFor();
	await expectAccessible(page);

	await page.getByRole('radio', { name: 'All' }).check();
	await page.keyboard.press('/');
	await page.keyboard.type('ОТКРЫ');
	expect(await cells(page, 1)).toEqual(['Open', 'Open']);
	await page.waitForURL(/search=%D0%9E%D0%A2%D0%9A%D0%A0%D0%AB/);
	await page.reload();
	await expect.poll(() => cells(page, 2)).toEqual(['Открыть', 'Открыть']);
	expect(problems).toEqual([]);
});

test('a translator goes through the open messages with the keyboard alone', async () => {
	const [en, ru] = [catalogOf(app, 'en'), catalogOf(app, 'ru')];
	await app.run(['runeglot', 'translate', 'ru', '--force', '--key=title']);
	await app.run(['runeglot', 'set', 'buy', 'Buy now']);
	ru.replace('\t"price": "Цена",\n', '');
	const { page } = await visit('?locales=ru');
	const press = async (...keys: string[]) => {
		for (const key of keys) await page.keyboard.press(key);
	};
	expect(await filters(page)).toBe(
		'All 16 Open 7 Missing 4 Stale 1 Unreviewed 1 Faulty 1 Unsaved 0'
	);

	await press('Shift+Tab', 'ArrowRight', 'Enter', 'Enter');
	await expectField(page, 'ru Tea shop (ru)');
	await press('Control+Enter');
	await expectField(page, `ru ${ru.json().basket}`);
	await press('Alt+ArrowDown');
	await expectField(page, 'ru ');
	await press('Control+m');
	await expectField(page, 'ru Price (ru)');
	expect(ru.json().price).toBeUndefined();
	await press('Control+Enter');
	await expectField(page, 'ru Купить');
	await page.keyboard.type(' сейчас');
	await press('Control+Enter');
	await expectField(page, 'ru ');
	await press('Escape');
	await page.locator('[role="grid"]:focus').waitFor();

	await expect
		.poll(() => filters(page))
		.toBe('All 16 Open 4 Missing 3 Stale 0 Unreviewed 0 Faulty 1 Unsaved 0');
	expect(ru.json()).toMatchObject({ price: 'Price (ru)', buy: 'Купить сейчас' });
	expect(en.json().buy).toBe('Buy now');
});

test('shows edits from elsewhere, and both texts when one meets a draft', async () => {
	const ru = catalogOf(app, 'ru');
	const { page } = await visit('?locale=ru&key=buy');
	await page.keyboard.press('Enter');
	await expectField(page, 'ru Купить');
	const markup = '<img src=x onerror=alert(1)>';
	ru.replace('Купить', markup);
	await expectField(page, `ru ${markup}`);
	await expect.poll(() => cells(page, 2)).toContain(markup);
	expect(await page.locator('main img').count()).toBe(0);

	await page.fill('textarea', 'Моё');
	ru.replace(markup, 'Чужое');
	await page.getByRole('alert').getByText('Чужое').waitFor();
	await page.keyboard.press('Control+Enter');
	await page.getByText('Choose one of the two texts').waitFor();
	await expectField(page, 'ru Моё');
	expect(ru.json().buy).toBe('Чужое');
	await page.getByRole('button', { name: 'Replace it with mine' }).click();
	await expect.poll(() => ru.json().buy).toBe('Моё');
});

test('keeps a draft whose message is removed, and forgets one that the file has come to hold', async () => {
	const [en, ru] = [catalogOf(app, 'en'), catalogOf(app, 'ru')];
	const { page } = await visit('?locale=ru&key=served');
	await page.fill('textarea', 'Из кухни, для {name}');
	await expect.poll(() => filters(page)).toContain('Unsaved 1');
	ru.replace('С сервера', 'Из кухни');
	await expect.poll(() => filters(page)).toContain('Unsaved 0');

	await page.fill('textarea', 'Моё, для {name}');
	en.replace('"served"', '"renamed"');
	await page.getByText('cannot be saved here').waitFor();
	await expectField(page, 'ru Моё, для {name}');
});

test('says why a message is faulty when its text does not show it', async () => {
	catalogOf(app, 'ru').replace('"buy"', '"buy": "Взять",\n"buy"');
	const { page } = await visit('?locale=ru&key=buy&filter=faulty');
	const notice = page.getByText('This key is also defined on line');
	expect(await notice.getByRole('link').innerText()).toMatch(/^src\/locales\/ru.json:\d+$/);
});

test('says that a format is read only before one types, and still approves there', async () => {
	const config = app.read('runeglot.config.js');
	onTestFinished(() => app.write({ 'runeglot.config.js': config }));
	const catalogs = "['src/locales/{locale}.json', 'legacy/{locale}.ftl']";
	app.write({
		'runeglot.config.js': config.replace("'src/locales/{locale}.json'", catalogs),
		'legacy/en.ftl': 'cup = Cup\n',
		'legacy/ru.ftl': 'cup = Чашка\n'
	});
	const project = await loadProject({ root: app.dir });
	await project.update(() => project.set('ru', 'cup', { state: 'review' }));

	const { page } = await visit('?locales=ar,ru&locale=ar&key=cup');
	await page.getByText('The fluent format is read only').waitFor();
	expect(await page.isEditable('textarea')).toBe(false);
	await page.keyboard.press('ArrowRight');
	await page.getByRole('button', { name: 'Approve' }).click();
	await expect.poll(() => filters(page)).toContain('Unreviewed 0');
	await page.getByRole('gridcell', { name: 'Not extracted yet' }).click();
	await page.getByRole('button', { name: 'Russian' }).click();
	await page.locator('textarea:not([readonly])').waitFor();
});

test('cuts off no column, and has a translation beside its source in a narrow window', async () => {
	const { page } = await visit('?locales=ar,ru&locale=ar&key=title');
	const overflow = (grid: Element) => grid.scrollWidth - grid.clientWidth;
	expect(await page.getByRole('grid').evaluate(overflow)).toBe(0);

	await page.setViewportSize({ width: 360, height: 640 });
	await page.keyboard.press('ArrowRight');
	const [source, chosen] = await Promise.all(
		['Tea shop', 'Чайная лавка'].map((name) => page.getByRole('gridcell', { name }).boundingBox())
	);
	expect(chosen!.x).toBeCloseTo(source!.x + source!.width, -1);
	expect(chosen!.x + chosen!.width).toBeLessThanOrEqual(361);
	await expectAccessible(page);
});

test('renders only the cells in sight, and reaches the last', async () => {
	const more = Array.from({ length: 3000 }, (_, index) => `"k${index}": "Text ${index}",`);
	catalogOf(app, 'en').replace('{', `{${more.join('')}`);
	const locales = ['bg', 'cs', 'da', 'de', 'el', 'es', 'fi', 'fr', 'he', 'it'];
	const files = locales.map((locale) => `src/locales/${locale}.json`);
	app.write(Object.fromEntries(files.map((file) => [file, '{}'])));
	onTestFinished(() => files.forEach((file) => rmSync(join(app.dir, file))));
	const { page } = await visit(`?locales=${locales},ru&locale=ru&key=title`);
	await page.getByRole('gridcell', { name: 'Чайная лавка', selected: true }).waitFor();
	expect(await page.getByRole('row').nth(1).getByRole('gridcell').count()).toBeLessThan(7);
	await page.keyboard.press('End');
	await page.getByRole('gridcell', { name: 'Not extracted yet' }).waitFor();
	expect(await page.getByRole('row').count()).toBeLessThan(25);
	expect(await page.getByRole('row').last().getAttribute('aria-rowindex')).toBe('3017');
});

test('names a port that is taken', async () => {
	const port = new URL(server.url).port;
	const stderr = expect.stringContaining(`Port ${port} is in use`);
	expect(await app.exec(['runeglot', 'edit', '--port', port])).toMatchObject({ code: 2, stderr });
});

test('keeps a draft while the server is away, and saves it with the next token', async () => {
	const ru = catalogOf(app, 'ru');
	const { page } = await visit('?locale=ru&key=buy');
	await page.fill('textarea', 'Беру');
	await page.route('**/api/*', (route) => route.abort());
	await page.keyboard.press('Control+Enter');
	await page.getByRole('region', { name: 'Message' }).getByText('does not answer').waitFor();

	await page.unrouteAll();
	await page.route('**/api/save', (route) => route.fulfill({ status: 401 }), { times: 1 });
	const renewal = page.waitForRequest('**/api/token');
	await page.keyboard.press('Control+Enter');
	await renewal;
	await expect.poll(() => ru.json().buy).toBe('Беру');
});
