import type { Page } from 'playwright';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { samplesOf } from '../../docs/manual.js';
import { App, type Server } from '../../support/app.js';
import { useBrowser } from '../../support/browser.js';
import { npmInstall } from '../../support/npm.js';
import { KIT_2 } from '../../tools/adopt/init/templates.js';

// Not among the repository's dependencies, whose files every test app gets: these are thousands.
const POLYFILLS = ['@formatjs/intl-numberformat@10.1.2', '@formatjs/intl-datetimeformat@8.2.2'];

const RECIPE = Object.fromEntries(
	samplesOf('docs/values.md').flatMap(({ language, path, code }) =>
		language === 'js' ? [[path, code]] : []
	)
);

const catalog = (title: string, terms: string) =>
	JSON.stringify({ title, terms: `<link>${terms}</link>`, sum: '{n, number}, {d, date, long}' });

const open = useBrowser();
let app: App;
beforeAll(async () => {
	app = new App();
	const config = KIT_2['vite.config.ts'].replace('runes: true', 'experimental: { async: true }');
	app.write({ ...KIT_2, 'vite.config.ts': config });
	await app.run(['runeglot', 'init', 'en', 'is']);
	app.write({
		'src/locales/en.json': catalog('Title', 'terms'),
		'src/locales/is.json': catalog('Titill', 'skilmálar'),
		'src/routes/awaited/+page.svelte': `<script>
			import { i18n, setLocale, t } from '$lib/i18n.js';
			import { msg } from 'runeglot/compiled';
			await Promise.resolve();
			const title = $derived(t('title'));
			const fixed = await i18n.translator('is');
			$effect(() => void (window.setLocale = setLocale));
		</script>
		{#snippet link(content)}<a href="#terms">{@render content()}</a>{/snippet}
		<p>{title}</p>
		<p>( {@render t.rich('terms', { link })} )</p>
		<p>( {@render i18n.t.rich(msg\`<b>bold</b>\`)} )</p>
		<p>( {@render fixed.t.rich('terms', { link })} )</p>`,
		'src/routes/sum/+page.svelte': `<script>
			import { afterNavigate } from '$app/navigation';
			import { locale, setLocale, t } from '$lib/i18n.js';
			import { lacksData } from '$lib/lacks-data.js';
			afterNavigate(({ type }) => {
				if (type !== 'enter' && lacksData(locale.tag)) location.reload();
				else window.setLocale = setLocale;
			});
		</script>
		<p>{t('sum', { n: 1234.5, d: '2031-03-01T03:00Z' }, { timeZone: 'America/Lima' })}</p>`,
		'src/lib/lacks-data.js': RECIPE['src/lib/lacks-data.js']
	});
});

const paragraphs = (page: Page) => page.locator('p').allTextContents();

async function hydrate(server: Server, path: string) {
	const { page, problems } = await open();
	await page.goto(server.url + path, { timeout: 120_000 });
	await page.waitForFunction('window.setLocale', null, { timeout: 120_000 });
	return { page, problems };
}

async function hydratesAfterAwait(server: Server) {
	const { page, problems } = await hydrate(server, '/awaited');
	const rest = ['( bold )', '( skilmálar )'];
	await expect.poll(() => paragraphs(page)).toEqual(['Title', '( terms )', ...rest]);
	await page.evaluate('setLocale("is")');
	await expect.poll(() => paragraphs(page)).toEqual(['Titill', '( skilmálar )', ...rest]);
	expect(problems).toEqual([]);
}

const ENGLISH = ['1,234.5, February 28, 2031'];
const ICELANDIC = ['1.234,5, 28. febrúar 2031'];

describe('in development', () => {
	let server: Server;
	beforeAll(async () => void (server = await app.vite('dev')));
	afterAll(() => server?.stop());

	test('t.rich hydrates in a component that awaits', () => hydratesAfterAwait(server));

	test('a language that the browser has no data for gets one warning', async ({ skip }) => {
		const { page, problems } = await hydrate(server, '/is/sum');
		skip(`${await paragraphs(page)}` === `${ICELANDIC}`, 'This browser has Icelandic.');
		expect(problems).toEqual([expect.stringMatching(/^\[runeglot\] is: .* Load a polyfill/)]);
	});
});

describe("built, with the manual's polyfill", () => {
	let server: Server;
	beforeAll(async () => {
		await npmInstall(app, ['--prefix=src', ...POLYFILLS]);
		app.write(RECIPE);
		await app.run(['vite', 'build']);
		server = await app.vite('preview');
	});
	afterAll(() => server?.stop());

	test('t.rich hydrates in a component that awaits', () => hydratesAfterAwait(server));

	test("the browser keeps the server's Icelandic, and still has English", async () => {
		const { page, problems } = await hydrate(server, '/is/sum');
		expect(await paragraphs(page)).toEqual(ICELANDIC);
		await page.evaluate('setLocale("en")');
		await expect.poll(() => paragraphs(page)).toEqual(ENGLISH);
		expect(problems).toEqual([]);
	});

	test('an English visitor goes without it, until a switch', async () => {
		const { page } = await hydrate(server, '/sum');
		expect(await paragraphs(page)).toEqual(ENGLISH);
		expect(await page.evaluate('`${Intl.NumberFormat}`')).toContain('[native code]');
		await page.evaluate('void setLocale("is")');
		await expect.poll(() => paragraphs(page).catch(() => [])).toEqual(ICELANDIC);
	});
});
