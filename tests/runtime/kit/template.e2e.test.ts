/** The demo template of `sv create`, after the README's steps and with some of its text translated. */
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { addToPage, followReadme, switchToGerman } from '../../docs/first-screen.js';
import { App, type Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { crawl } from './crawl.js';
import { fixtures } from './site.js';

const open = useBrowser();

/** Model-written. Each page is known by its title. */
const TITLES = {
	'': { en: 'Home', de: 'Startseite', ar: 'الرئيسية' },
	'/about': { en: 'About', de: 'Über uns', ar: 'حول' },
	'/sverdle': { en: 'Sverdle', de: 'Wortspiel', ar: 'لعبة الكلمات' },
	'/sverdle/how-to-play': { en: 'How to play Sverdle', de: 'Spielregeln', ar: 'طريقة اللعب' }
};

async function createTemplate(kit: 2 | 3) {
	const app = new App(fixtures('typed'), { kit });
	await app.run('sv create new --template demo --types ts --no-add-ons --no-install'.split(' '));
	cpSync(join(app.dir, 'new'), app.dir, { recursive: true });
	rmSync(join(app.dir, 'new'), { recursive: true });
	const manifest = { ...JSON.parse(app.read('package.json')), dependencies: { runeglot: '*' } };
	app.write({
		'package.json': JSON.stringify(manifest),
		'vite.config.ts': app.read('vite.config.ts').replace('adapter-auto', 'adapter-node')
	});

	const lib = kit === 2 ? '$lib' : '#lib';
	await followReadme(app, 'src/routes/+page.svelte', lib);
	await app.run(['runeglot', 'locale', 'add', 'ar']);
	for (const [path, { en }] of Object.entries(TITLES)) {
		const file = `src/routes${path}/+page.svelte`;
		app.write({ [file]: app.read(file).replace(`<title>${en}<`, `<title>{t('${keyOf(en)}')}<`) });
		addToPage(app, file, `import { t } from '${lib}/i18n.js';`);
	}
	for (const locale of ['en', 'de', 'ar'] as const) {
		const file = `src/locales/${locale}.json`;
		const titles = Object.values(TITLES).map((title) => [keyOf(title.en), title[locale]]);
		const messages = { ...JSON.parse(app.read(file)), ...Object.fromEntries(titles) };
		app.write({ [file]: JSON.stringify(messages) });
	}
	return app;
}

const keyOf = (title: string) => title.replaceAll(' ', '');

describe.each([2, 3] as const)('on SvelteKit %i', (kit) => {
	let app: App;
	beforeAll(async () => void (app = await createTemplate(kit)));

	describe.each(['built', 'in development'])('%s', (mode) => {
		let server: Server;
		beforeAll(async () => {
			if (mode === 'built') await app.run(['vite', 'build']);
			server = await (mode === 'built' ? app.serve(['node', 'build']) : app.vite('dev'));
		});
		afterAll(() => server.stop());

		test('the README gives it two languages', async () => {
			expect(await switchToGerman(open, server.url)).toBe(`${server.url}/de`);
		});

		test.each([
			['de', true],
			['de', false],
			['ar', true],
			['ar', false]
		] as const)('nothing leads out of /%s, with JavaScript: %s', async (locale, hasScripts) => {
			const { page, problems } = await open({ javaScriptEnabled: hasScripts });
			async function arrive(path: string) {
				const title = TITLES[path.slice('/de'.length) as ''][locale];
				const read = () => [location.pathname, document.documentElement.lang, document.title];
				await page.waitForURL((url) => url.pathname === path);
				await expect.poll(() => page.evaluate(read)).toEqual([path, locale, title]);
			}
			// SvelteKit adds this element once it has hydrated.
			const hydrated = () => page.waitForSelector('#svelte-announcer', { state: 'attached' });

			await page.goto(`${server.url}/${locale}`);
			if (hasScripts) await hydrated();
			const paths = Object.keys(TITLES).map((path) => `/${locale}${path}`);
			expect(await crawl(page, `/${locale}`, arrive)).toEqual(paths);

			// The slash is redirected away.
			await page.goto(`${server.url}/${locale}/sverdle/`);
			if (hasScripts) await hydrated();
			for (const key of [...'hello', 'enter']) await page.click(`[data-key=${key}]`);
			await page.waitForSelector('.row:nth-of-type(2).current, .restart');
			await arrive(`/${locale}/sverdle`);
			expect(problems).toEqual([]);
			expect(server.output()).not.toContain('[runeglot]');
		});
	});

	// tests/docs/samples.e2e.test.ts checks the same file on SvelteKit 2.
	test.runIf(kit === 3)('its types hold, and those of routing.resolve', async () => {
		await app.run(['svelte-check', '--fail-on-warnings']);
	});
});
