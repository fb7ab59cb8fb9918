import { expect, onTestFinished, test } from 'vitest';
import { App } from '../../../support/app.js';
import { useBrowser } from '../../../support/browser.js';
import { KIT_2 } from '../init/templates.js';
import { component, inlangSettings, PAGE } from './whole-app.js';

const open = useBrowser();

async function serveMoved(files: Record<string, string>, ...args: string[]) {
	const app = new App();
	app.write({ ...KIT_2, ...files });
	await app.run(['runeglot', 'migrate', ...args]);
	await app.run(['vite', 'build']);
	if (process.env.PACK_TYPES !== '0') await app.run(['svelte-check']);
	const server = await app.serve(['node', 'build']);
	onTestFinished(server.stop);
	return server.url;
}

test('an app from svelte-i18n keeps its URL and its stored language, in legacy components too', async () => {
	const url = await serveMoved(
		{
			'vite.config.ts': KIT_2['vite.config.ts'].replace('compilerOptions: { runes: true },', ''),
			'src/lib/en.json': JSON.stringify({
				hi: 'Hi {name}',
				old: 'Old',
				bold: '<b>Bold</b>',
				far: 'Elsewhere'
			}),
			'src/lib/de.json': JSON.stringify({ hi: 'Hallo {name}', old: 'Alt', bold: '<b>Fett</b>' }),
			'src/routes/+layout.ts': `import { browser } from '$app/environment';
import { init, register, waitLocale } from 'svelte-i18n';

register('en', () => import('$lib/en.json'));
register('de', () => import('$lib/de.json'));

export const load = async () => {
	init({ fallbackLocale: 'en', initialLocale: browser ? localStorage.getItem('lang') : null });
	await waitLocale();
};
`,
			'src/lib/Old.svelte': component(
				"import { _ } from 'svelte-i18n';\nexport let key: string;",
				"{$_(key)} {@html $_('bold')}"
			),
			'src/routes/far/+page.svelte': component("import { _ } from 'svelte-i18n';", "{$_('far')}"),
			[PAGE]: component(
				"import { _, locale, locales } from 'svelte-i18n';\nimport Old from '$lib/Old.svelte';\nconst keys: Record<string, string> = $state({});",
				`<p>{$_('hi', { values: { name: 'Ann' } })}{$_(keys.absent)} <Old key="old" /></p>
<select bind:value={$locale}>{#each $locales as code (code)}<option>{code}</option>{/each}</select>`
			)
		},
		'svelte-i18n',
		'--compiled'
	);
	const html = await (await fetch(url)).text();
	expect(html).toContain('Hi Ann');
	expect(html).not.toContain('Elsewhere');

	const { page, problems } = await open();
	await page.addInitScript(() => localStorage.setItem('lang', 'de-AT'));
	await page.goto(url);
	await expect.poll(() => page.innerText('p')).toBe('Hallo Ann Alt Fett');
	// The switch runs the load again, which still reads the old choice.
	await page.selectOption('select', 'en');
	await expect.poll(() => page.innerText('p')).toBe('Hi Ann Old Bold');
	expect([page.url(), await page.innerText('b')]).toEqual([`${url}/`, 'Bold']);
	// The undefined key is blank as it was, and `t` reports it as it does any.
	expect(problems.map((problem) => problem.split('\n')[0])).toEqual([
		'I18nError: runeglot missing-key en undefined',
		'I18nError: runeglot missing-key de undefined'
	]);
});

test('an app from Paraglide knows its returning visitors, and switches with no reload', async () => {
	const link = (text: string) => `<a href="/terms" class="x">${text}</a>`;
	const url = await serveMoved(
		{
			'vite.config.ts': KIT_2['vite.config.ts']
				.replace(
					'import {',
					"import { paraglideVitePlugin } from '@inlang/paraglide-js';\nimport {"
				)
				.replace(
					'plugins: [',
					"plugins: [paraglideVitePlugin({ project: './project.inlang', outdir: './src/lib/paraglide' }),"
				),
			'project.inlang/settings.json': JSON.stringify(inlangSettings()),
			'messages/en.json': JSON.stringify({
				nav: { n: '{n} items' },
				name: 'English',
				terms: link('Terms')
			}),
			'messages/de.json': JSON.stringify({
				nav: { n: '{n} Stück' },
				name: 'Deutsch',
				terms: link('AGB')
			}),
			'src/hooks.ts': `import type { Reroute } from '@sveltejs/kit';
import { deLocalizeUrl } from '$lib/paraglide/runtime';

export const reroute: Reroute = (request) => deLocalizeUrl(request.url).pathname;
`,
			[PAGE]: component(
				`import * as m from '$lib/paraglide/messages';
import { isLocale, locales, setLocale, type Locale } from '$lib/paraglide/runtime';
const count = m['nav.n']({ n: 1200 });
const all: readonly Locale[] = locales.filter(isLocale);`,
				`<p>{count} {@html m.terms()}</p>
{#each all as locale (locale)}<button onclick={() => setLocale(locale)}>{m.name({}, { locale })}</button>{/each}`
			)
		},
		'paraglide'
	);
	const { page, problems } = await open();
	await page.context().addCookies([{ name: 'PARAGLIDE_LOCALE', value: 'de', url }]);
	const response = await page.goto(url, { waitUntil: 'networkidle' });
	expect(await response!.text()).toMatch(/1200 Stück.*>English<.*>Deutsch</s);
	await page.click('text=English');
	await expect.poll(() => page.innerText('p')).toBe('1200 items Terms');
	expect([page.url(), await page.innerText('a.x[href="/terms"]'), problems]).toEqual([
		`${url}/`,
		'Terms',
		[]
	]);
	// Its `reroute` has always let an address with a locale in it through.
	expect((await fetch(`${url}/de`)).status).toBe(200);
});
