/** One app, written for svelte-i18n, under the same tests as it is, aliased and migrated. */
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { App, type Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';

const open = useBrowser();

const ENGLISH = {
	greeting: 'Hello, Ada!',
	count: 'No items',
	total: 'Total: €0.00',
	status: 'Open',
	steps: 'Choose, Pay',
	fallbacks: 'Only in English, Soon',
	dates: '3/4/25, March 4, 2025, 3:30 PM',
	numbers: '25%, €9.00',
	offer: '<b>New</b> today',
	terms: 'Read the terms.',
	legacy: 'Shop: No items, 0',
	plain: 'Shop'
};

const GERMAN = {
	greeting: 'Hallo, Ada!',
	count: 'Keine Artikel',
	total: 'Summe: 0,00 €',
	status: 'Offen',
	steps: 'Wählen, Zahlen',
	fallbacks: 'Only in English, Soon',
	dates: '4.3.25, 4. März 2025, 15:30',
	numbers: '25 %, 9,00 €',
	offer: 'Heute <b>neu</b>',
	terms: 'Lies die AGB.',
	legacy: 'Laden: Keine Artikel, 0',
	plain: 'Laden'
};

const textsOn = async (page: Page) =>
	Object.fromEntries(
		await page.$$eval('p[id]', (all) =>
			all.map((p) => [p.id, p.textContent!.replace(/\s+/g, ' ').trim()])
		)
	);

const edit = (app: App, file: string, change: (text: string) => string) =>
	app.write({ [file]: change(app.read(file)) });

function addHook(app: App) {
	edit(
		app,
		'src/hooks.server.js',
		(text) => `import { sequence } from '@sveltejs/kit/hooks';
import { handleSvelteI18n } from 'runeglot/kit/server';
${text.replace('export const handle', 'const own')}
export const handle = sequence(handleSvelteI18n, own);`
	);
}

const uninstall = (app: App) =>
	rmSync(join(app.dir, 'node_modules/svelte-i18n'), { recursive: true });

function alias(app: App) {
	const setting = `resolve: { alias: { 'svelte-i18n': 'runeglot/svelte-i18n' } }`;
	edit(app, 'vite.config.js', (text) => text.replace('plugins:', `${setting}, plugins:`));
	addHook(app);
	uninstall(app);
}

async function migrate(app: App) {
	const command = ['runeglot', 'migrate', 'svelte-i18n', '--native'];
	const { stdout } = await app.run(command);
	expect(stdout).toContain('19 calls rewritten.');
	expect(
		[...stdout.matchAll(/^ {2}(\S+:\d+) .*\[(.+)\]$/gm)].map(
			([, place, code]) => `${place} ${code}`
		)
	).toEqual([
		'src/hooks.server.js:5 hook',
		'src/lib/Legacy.svelte:4 legacy',
		'src/routes/+page.svelte:27 tags',
		'src/routes/+page.svelte:29 html'
	]);
	expect(app.read('src/routes/+page.svelte')).toContain(`{t('greeting', { name })}`);
	addHook(app);
	uninstall(app);
	const again = JSON.parse((await app.run([...command, '--json'])).stdout);
	expect([again.changes, again.notes.length]).toEqual([[], 3]);
}

async function preview(app: App) {
	await app.run(['vite', 'build']);
	return app.vite('preview');
}

/** The adapter bundles the server once more, which is too slow to do for every way. */
async function deploy(app: App) {
	app.write({
		'svelte.config.js': `import adapter from '@sveltejs/adapter-node';
export default { kit: { adapter: adapter({ precompress: false }) } };`
	});
	await app.run(['vite', 'build']);
	return app.serve(['node', 'build']);
}

describe.each([
	{ way: 'as it is', change: () => {}, start: preview, isShared: true },
	{ way: 'aliased', change: alias, start: preview },
	{ way: 'aliased, in development', change: alias, start: (app: App) => app.vite('dev') },
	{ way: 'migrated with --native', change: migrate, start: deploy }
])('the app $way', ({ change, start, isShared }) => {
	let server: Server;
	beforeAll(async () => {
		const app = new App(['tests/runtime/svelte-i18n/app']);
		await change(app);
		server = await start(app);
	});
	afterAll(() => server?.stop());

	// The first test, so that these requests are the ones that make the server call `init`.
	test(`overlapping requests ${isShared ? 'share one locale' : 'each keep their locale'}`, async () => {
		const languages = ['de', 'fr', 'en-GB', 'de-AT', ''];
		const meet = () =>
			Promise.all(
				languages.map(async (language) => {
					const headers = { 'accept-language': language };
					const response = await fetch(`${server.url}/meet?of=${languages.length}`, { headers });
					return /<output>(.*)<\/output>/.exec(await response.text())?.[1];
				})
			);
		const [cold, warm] = [await meet(), await meet()];
		if (isShared) return expect([...new Set(warm)]).toEqual([expect.stringContaining('Ada')]);
		const expected = [
			'de | Hallo, Ada! | Laden | 0,5',
			'fr | Bonjour, Ada ! | Boutique | 0,5',
			'en-GB | Hello, Ada! | Shop | 0.5',
			'de-AT | Hallo, Ada! | Laden | 0,5',
			'en | Hello, Ada! | Shop | 0.5'
		];
		expect({ cold, warm }).toEqual({ cold: expected, warm: expected });
	});

	test("is rendered on the server in the visitor's language", async () => {
		const { page } = await open({ locale: 'de-DE', javaScriptEnabled: false });
		await page.goto(server.url);
		expect(await textsOn(page)).toEqual(GERMAN);
		expect(await page.locator('#terms a').getAttribute('href')).toBe('/terms');
	});

	test('hydrates, follows its values, and switches once the messages have come', async () => {
		const { page, problems } = await open();
		await page.goto(server.url);
		await page.waitForSelector('select:enabled', { timeout: 120_000 });
		expect(await textsOn(page)).toEqual(ENGLISH);

		let deliver!: () => void;
		const delivered = new Promise<void>((resolve) => (deliver = resolve));
		await page.route('**/*', (route) => delivered.then(() => route.continue()));
		await page.selectOption('select', 'de');
		await page.waitForSelector('progress');
		expect(await textsOn(page)).toEqual(ENGLISH);
		deliver();
		await page.waitForSelector('progress', { state: 'detached' });
		expect(await textsOn(page)).toEqual(GERMAN);
		const [lang, placeholder] = [
			page.getAttribute('html', 'lang'),
			page.getAttribute('input', 'placeholder')
		];
		expect(await Promise.all([lang, placeholder, page.title()])).toEqual(['de', 'Laden', 'Laden']);

		await page.fill('input', '<i>{n}</i>');
		await page.getByRole('button', { name: 'Hinzufügen' }).click();
		await expect
			.poll(() => textsOn(page))
			.toEqual({
				...GERMAN,
				greeting: 'Hallo, <i>{n}</i>!',
				count: 'Ein Artikel',
				total: 'Summe: 1.234,50 €',
				status: 'Versandt',
				legacy: 'Laden: Ein Artikel, 1.000'
			});
		expect(problems).toEqual([]);
	});
});
