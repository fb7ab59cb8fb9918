/** Adapters and options of SvelteKit's with which the routing needs help, or cannot work. */
import { beforeAll, afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { App, type Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { KIT_2, KIT_3 } from '../../tools/adopt/init/templates.js';
import { fixtures, send } from './site.js';

const open = useBrowser();

function replaceIn(app: App, path: string, from: string, to: string) {
	expect(app.read(path)).toContain(from);
	app.write({ [path]: app.read(path).replace(from, to) });
}

function newApp(kit: 2 | 3, adapter: string, ...folders: string[]) {
	const app = new App(fixtures(...folders), { kit });
	app.write(kit === 2 ? KIT_2 : KIT_3);
	replaceIn(app, 'vite.config.ts', 'adapter-node', adapter);
	return app;
}

const init = (app: App) => app.run(['runeglot', 'init', 'en', 'de', 'ar']);
const addOptions = (app: App, options: string) =>
	replaceIn(app, 'src/lib/i18n.ts', "links: 'auto'", `links: 'auto', ${options}`);

async function failedBuild(app: App) {
	const { code, stdout, stderr } = await app.exec(['vite', 'build']);
	expect(code).toBe(1);
	return stdout + stderr;
}

describe.each([2, 3] as const)('on SvelteKit %i', (kit) => {
	const useHashRouter = (app: App) =>
		replaceIn(app, 'vite.config.ts', 'adapter()', "adapter(), router: { type: 'hash' }");

	test('the hash router fails the build of an app with routing, and the fix is named', async () => {
		const app = newApp(kit, 'adapter-static');
		await init(app);
		useHashRouter(app);
		expect(await failedBuild(app)).toMatch(/router\.type is 'hash'.*Remove createRouting/);
	});

	test('an app with the hash router works after init, in the language of the browser', async () => {
		const app = newApp(kit, 'adapter-static');
		useHashRouter(app);
		await init(app);
		await app.run(['runeglot', 'set', 'hello', 'Hallo, {name}!', '--locale=de']);
		app.write({
			'src/routes/+page.svelte': '<a href="#/about">about</a>',
			'src/routes/about/+page.svelte': `<script>import { t } from '../../lib/i18n.js';</script>
				<h1>{t('hello', { name: 'Ada' })}</h1>`
		});
		expect((await app.run(['vite', 'build'])).stderr).not.toContain('[runeglot]');
		const server = await app.vite('preview');
		onTestFinished(server.stop);

		const { page, problems } = await open({ locale: 'de-CH' });
		await page.goto(server.url);
		await page.click('a');
		expect(await page.textContent('h1')).toBe('Hallo, Ada!');
		expect([page.url(), problems]).toEqual([`${server.url}/#/about`, []]);
	});

	test('domains with a prerendered page fail the build, and the fix is named', async () => {
		const app = newApp(kit, 'adapter-node');
		await init(app);
		addOptions(app, "domains: { en: 'https://en.example', de: 'https://de.example' }");
		app.write({ 'src/routes/+page.js': 'export const prerender = true;' });
		expect(await failedBuild(app)).toMatch(/\/ is prerendered.*Set prerender = false for it/);
	});

	describe('with ISR and several functions on Vercel', () => {
		let server: Server;
		let log: string;
		beforeAll(async () => {
			const app = newApp(kit, 'adapter-vercel', 'vercel');
			replaceIn(app, 'vite.config.ts', 'adapter()', "adapter({ runtime: 'nodejs24.x' })");
			await init(app);
			addOptions(
				app,
				`prefixes: { ar: '/عربي' }, pathnames: {
					'/blog/[slug]': { de: '/artikel/[slug]' }, '/(shop)/cart': { de: '/korb' }, '/far': { ar: '/بعيد' }
				}`
			);
			log = (await app.run(['vite', 'build'])).stderr;
			server = await app.serve(['node', 'serve.js']);
		});
		afterAll(() => server.stop());

		test.each([
			['/news', '/news in en'],
			['/de/news', '/news in de'],
			['/عربي/news', '/news in ar'],
			['/blog/tea', '/blog/[slug] in en'],
			['/de/artikel/tea', '/blog/[slug] in de'],
			['/de/far', '/far in de'],
			['/عربي/بعيد', '/far in ar'],
			['/de/korb', '/(shop)/cart in de']
		])('%s and its data reach their function', async (path, text) => {
			const url = server.url + encodeURI(path);
			expect((await send(url)).body).toContain(`<h1>${text}</h1>`);
			expect((await send(`${url}/__data.json`)).body).toContain(`"${text}"`);
		});

		test('the home page, a redirect and a 404 keep their locale', async () => {
			expect((await send(`${server.url}/de`)).body).toContain('<html lang="de"');
			expect((await send(`${server.url}/de/blog/tea`)).headers.location).toBe('/de/artikel/tea');
			const { status, body } = await send(`${server.url}/de/nope`);
			expect([status, /<html lang="(\w+)"/.exec(body)?.[1]]).toEqual([404, 'de']);
			expect(log).not.toContain('[runeglot]');
		});
	});
});
