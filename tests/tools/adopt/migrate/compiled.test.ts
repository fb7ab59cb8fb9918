import { rmSync } from 'node:fs';
import { createTranslator } from 'runeglot/core';
import { addMessages, format, init } from 'svelte-i18n';
import { get } from 'svelte/store';
import { expect, test } from 'vitest';
import { migrateCompiled } from '../../../../src/lib/tools/adopt/migrate/compiled/compiled.js';
import { takeOverDropIn } from '../../../../src/lib/tools/adopt/migrate/compiled/take-over.js';
import { migrate } from '../../../../src/lib/tools/adopt/migrate/migrate.js';
import { scratch } from '../../../support/scratch-project.js';
import { VITE } from '../init/templates.js';
import { places } from './scratch-app.js';
import { component, PAGE, setup, svelteI18nApp, viteConfig } from './whole-app.js';

const MODULE = 'src/lib/i18n.ts';
const withStores = (names: string, markup: string, script = '') =>
	component(`import { ${names} } from 'svelte-i18n';${script && `\n${script}`}`, markup);

test('the setup gives way to one instance, and the URLs stay; a dry or second run changes nothing', async () => {
	const app = svelteI18nApp({
		[MODULE]: setup(
			"fallbackLocale: 'en', initialLocale: browser ? navigator.language : 'en'",
			"import { browser } from '$app/environment';"
		),
		'src/routes/+layout.ts': `import '$lib/i18n';
import { locale, waitLocale } from 'svelte-i18n';

export const load = async () => {
	if (typeof window !== 'undefined') locale.set(window.navigator.language);
	await waitLocale();
	return { year: 2031 };
};
`,
		[PAGE]: withStores('_', "{$_('hi', { values: { name: 'Ann' } })}")
	});
	const before = app.snapshot();
	expect((await app.migrate({ dryRun: true })).diff).toContain("+{t('hi', { name: 'Ann' })}");
	expect(app.snapshot()).toEqual(before);

	expect(await app.migrate()).toMatchObject({ notes: [], uninstall: ['svelte-i18n'] });
	expect(app.read(MODULE)).toContain("createRouting(i18n, {\n\tprefix: 'never'\n});");
	expect(app.read('src/routes/+layout.ts')).toContain(
		'(event) => {\n\tawait routing.load(event);\n\treturn { year'
	);
	expect(app.read('vite.config.ts')).toContain('[runeglot(), sveltekit()]');
	expect(JSON.stringify(app.snapshot())).not.toContain("from 'svelte-i18n'");
	expect((await app.migrate()).changes).toEqual([]);
});

test('the stores of the state, the formatters and a switch become native', async () => {
	const app = svelteI18nApp({
		[PAGE]: withStores(
			'locale, locales, isLoading, number, waitLocale',
			'<select bind:value={$locale}>{#each $locales as code}<option>{code}</option>{/each}</select>\n{!$isLoading} {$number(5)}',
			"async function pick(code: string) {\n\tlocale.set(code);\n\tawait waitLocale();\n}\nconst german = () => locale.set('de');"
		)
	});
	await app.migrate();
	const page = app.read(PAGE);
	expect(page).toContain('bind:value={locale.current}>{#each locale.list as code}');
	expect(page).toContain('{!(locale.pending !== undefined)} {format.number(5)}');
	expect(page).toContain(
		"\t\tawait chooseLocale(code);\n\t}\n\tconst german = () => setLocale('de');"
	);
	expect(app.exists('src/lib/i18n-stores.ts')).toBe(false);
});

test('a page that is hidden while messages load is not unmounted by every switch', async () => {
	const app = svelteI18nApp({
		[PAGE]: withStores('isLoading', '{#if $isLoading}…{:else}<input />{/if}{#if $isLoading}…{/if}')
	});
	await app.migrate();
	expect(app.read(PAGE)).toContain(
		'{#if $isLoading}…{:else}<input />{/if}{#if locale.pending !== undefined}…{/if}'
	);
});

test('runes that are off for one dependency are not off for the app', async () => {
	const app = svelteI18nApp({
		'svelte.config.js':
			"export default { compilerOptions: {}, vitePlugin: { dynamicCompileOptions: ({ filename }) => filename.includes('old') && { runes: false } } };",
		[PAGE]: withStores('_', "{$_('a')}")
	});
	expect(await app.migrate()).toMatchObject({ calls: 1, notes: [] });
});

test('a parameter that only the removed code has read goes with it', async () => {
	const app = svelteI18nApp({
		'src/hooks.server.ts':
			"import { locale } from 'svelte-i18n';\nexport const handle = ({ event, resolve }) => resolve(event);\nexport function greet({ request, name }) {\n\tlocale.set(request.headers.get('accept-language'));\n\treturn name;\n}\n"
	});
	await app.migrate();
	expect(app.read('src/hooks.server.ts')).toContain('greet({ name }) {\n\treturn name;');
});

test('code that still loads whole catalogs is listed', async () => {
	const app = svelteI18nApp({
		'src/lib/all.ts': "export const all = Object.keys(import.meta.glob('../locales/*.json'));\n"
	});
	expect((await app.migrate()).notes).toMatchObject([{ code: 'catalogs', file: 'src/lib/all.ts' }]);
});

test("Vitest's own config gets the plugin too", async () => {
	const app = svelteI18nApp({ 'vitest.config.ts': viteConfig() });
	await app.migrate();
	expect(app.read('vitest.config.ts')).toContain('[runeglot(), sveltekit()]');
});

test('a stored choice is still read, in the browser only, and is not written over at the start', async () => {
	const more =
		"import { locale } from 'svelte-i18n';\nlocale.subscribe((now) => now && localStorage.setItem('lang', now));";
	const app = svelteI18nApp({
		[MODULE]: setup("fallbackLocale: 'en', initialLocale: localStorage.getItem('lang')", more),
		'src/routes/+layout.server.ts':
			"export const load = ({ cookies }) => ({ locale: cookies.get('user_lang') });\n"
	});
	await app.migrate();
	expect(app.read(MODULE)).toContain(
		"if (!import.meta.env.SSR) startIn(localStorage.getItem('lang'));"
	);
	expect(app.read(MODULE)).toContain(
		"onSwitch((now) => now && localStorage.setItem('lang', now));"
	);
	expect(app.read('src/lib/runeglot.ts')).toContain(
		"detect: ['url', 'cookie'],\n\tcookie: { name: 'user_lang' }"
	);
});

test('a legacy component keeps its stores, until it has runes and the command runs again', async () => {
	const app = svelteI18nApp({
		[PAGE]: withStores('_, locale', "{$_('a')} {$locale} {n}", 'export let n = 1;')
	});
	expect(places(await app.migrate())).toEqual([`${PAGE}:3 legacy`]);
	expect(app.read(PAGE)).toContain("import { _, locale } from '$lib/i18n-stores';");
	expect(app.read('src/lib/i18n-stores.ts')).toContain(
		'export const { _, locale } = createStores(i18n);'
	);

	app.write({ [PAGE]: app.read(PAGE).replace('export let n = 1', 'let { n } = $props()') });
	await app.migrate();
	expect(app.read(PAGE)).toContain("{t('a')} {locale.current} {n}");
	expect(app.read(PAGE)).not.toContain('i18n-stores');
});

test('every message shows what svelte-i18n showed', async () => {
	const en = {
		tag: "l'<b>île</b><br><i>x</i>",
		quotes: "It''s '{'",
		mustache: 'Use {{name}}',
		filled: "It''s",
		plural: "{n, plural, one {<b>#</b> d''{name}} other {<i>'#'</i><br/>}} <u>{name}</u>'"
	};
	const app = svelteI18nApp({
		'src/locales/en.json': en,
		'src/locales/de.json': {},
		[PAGE]: withStores('_', "{$_('filled', { values: {} })}")
	});
	await app.migrate();
	const once = app.json('src/locales/en.json');
	addMessages('en', en);
	init({ fallbackLocale: 'en' });
	const { t } = createTranslator({ en: once }, 'en');
	const calls = [
		['tag'],
		['quotes'],
		['mustache'],
		['filled', {}],
		['plural', { n: 1, name: 'A' }],
		['plural', { n: 2, name: 'A' }]
	] as const;
	expect(calls.map(([key, values]) => t(key, values))).toEqual(
		calls.map(([key, values]) => get(format)(key, { values }))
	);

	await app.migrate();
	expect(app.json('src/locales/en.json')).toEqual(once);
});

test('a list and a message whose arguments the app fills itself stay on the store', async () => {
	const app = svelteI18nApp({
		[PAGE]: withStores(
			't',
			"{#each $t('list') as x}{x}{/each} {$t('hi').replace('{name}', 'A')} {$t('a')} {$t(key)}",
			'let { key } = $props();'
		)
	});
	await app.migrate();
	expect(app.read(PAGE)).toContain(
		"{#each $_('list') as x}{x}{/each} {$_('hi').replace('{name}', 'A')} {t('a')} {t(key)}"
	);
	expect(app.read('src/lib/i18n-stores.ts')).toContain('export const { _ } =');
});

test('a wrapper that is handed around by context is followed', async () => {
	const app = svelteI18nApp({
		'src/lib/text.ts': `import { getContext, setContext } from 'svelte';
import { _ } from 'svelte-i18n';
import { derived } from 'svelte/store';

export const provideText = () => setContext('text', derived(_, ($_) => (key, values) => $_(key, { values })));
export const useText = () => getContext('text');
`,
		[PAGE]: component(
			"import { useText } from '$lib/text';\nconst t = useText();",
			"{$t('hi', { name: 'A' })} {$t('typo')}"
		)
	});
	expect(places(await app.migrate())).toEqual([`${PAGE}:5 unknown-key`]);
	expect(app.read(PAGE)).toBe(
		component("import { t } from '$lib/i18n';", "{t('hi', { name: 'A' })} {t('typo')}")
	);
	expect(app.read('runeglot.config.ts')).toContain("severity: { 'unknown-key': 'warning' }");
});

test('the app keeps the locales that it registered, under their names and in their order', async () => {
	const app = svelteI18nApp({
		[MODULE]: setup().replace("register('de'", "register('de-DE'"),
		'src/locales/fr.json': { a: 'Â' }
	});
	await app.migrate();
	expect(app.read(MODULE)).toContain("{\n\ten: translations.en,\n\t'de-DE': translations.de\n}");
});

test('with a computed fallback the fullest catalog is the source, and a tie asks for it', async () => {
	const files = {
		[MODULE]: setup('fallbackLocale: pick()').replaceAll(/'en'|\/en/g, (found) =>
			found.replace('en', 'fr')
		),
		'src/locales/fr.json': { a: 'Â', b: 'B' }
	};
	const [full, tied] = [
		svelteI18nApp(files),
		svelteI18nApp({ ...files, 'src/locales/fr.json': { a: 'Â' } })
	];
	for (const app of [full, tied]) rmSync(app.path('src/locales/en.json'));
	await full.migrate();
	expect(full.read('runeglot.config.ts')).toContain("sourceLocale: 'fr'");
	await expect(tied.migrate()).rejects.toThrow(
		/de, fr have equally many messages.*--source-locale/
	);
	await tied.migrate({ sourceLocale: 'de' });
	expect(tied.read('runeglot.config.ts')).toContain("sourceLocale: 'de'");
});

test.each([
	[
		'Svelte 4',
		{ 'package.json': { devDependencies: { svelte: '^4.2.0', vite: '^5.4.0' } } },
		/upgrade svelte 4.2 to 5.40 or later, and vite 5.4 to 6.3/
	],
	[
		'the whole dictionary',
		{ [PAGE]: withStores('dictionary', '{$dictionary}') },
		/\+page.svelte:2 {2}dictionary cannot be moved/
	],
	[
		'messages in the code',
		{
			'src/more.ts': "import { addMessages } from 'svelte-i18n';\naddMessages('en', { z: 'Z' });\n"
		},
		/more.ts:2 {2}these messages are written in the code/
	],
	[
		'messages from a server',
		{
			'src/more.ts':
				"import { register } from 'svelte-i18n';\nregister('en', () => fetch('/api/en'));\n"
		},
		/more.ts:2 {2}these messages are fetched/
	],
	[
		'a load from elsewhere',
		{ 'src/routes/+layout.ts': "export { load } from './other';\n" },
		/await routing.load\(event\)/
	]
])('%s is refused, and nothing changes', async (_, files, message) => {
	const app = svelteI18nApp(files);
	const before = app.snapshot();
	await expect(app.migrate()).rejects.toThrow(message);
	expect(app.snapshot()).toEqual(before);
});

test('a module that passes the stores on, and starts the app, is still run', async () => {
	const more = "export { locale, init as start } from 'svelte-i18n';";
	const app = svelteI18nApp({
		[MODULE]: setup("fallbackLocale: 'en', initialLocale: stored()", more),
		[PAGE]: component("import { locale } from '$lib/i18n';", '{$locale}')
	});
	await app.migrate();
	expect(app.read(PAGE)).toContain("import '$lib/i18n';");
	expect(app.read(MODULE)).toContain("export { locale } from '$lib/i18n-stores';");
});

test('a plain Vite app in JavaScript gets a detector, and waits before it mounts', async () => {
	const app = scratch({
		...VITE,
		'src/en.json': { a: 'A' },
		'src/main.js': `import './i18n.js'\n${VITE['src/main.js']}`,
		'src/i18n.js': `import { addMessages, getLocaleFromNavigator, init } from 'svelte-i18n'
import en from './en.json'

addMessages('en', en)
init({ fallbackLocale: 'en', initialLocale: getLocaleFromNavigator() })
`
	});
	await migrateCompiled({ root: app.root });
	expect(app.read('src/i18n.js')).toBe('');
	expect(app.read('src/lib/i18n.js')).toContain('detect: [fromNavigator()]');
	expect(app.read('src/main.js')).toContain('await i18n.ready\n');
});

test('the drop-in refuses Svelte 4 too', async () => {
	const app = svelteI18nApp({
		'package.json': { devDependencies: { svelte: '4.2.19' } },
		'pnpm-lock.yaml': ''
	});
	await expect(migrate({ root: app.root })).rejects.toThrow('`pnpm dlx sv migrate svelte-5`');
});

test("init takes the drop-in's instance over, and gives each locale its URLs", async () => {
	const app = svelteI18nApp({
		[MODULE]: setup("fallbackLocale: 'en', initialLocale: localStorage.getItem('lang')"),
		[PAGE]: withStores('_, locale', "{$_('a')} {$locale}")
	});
	await migrate({ root: app.root, native: true });
	await takeOverDropIn({ root: app.root, locales: [] });
	expect(app.read('src/lib/runeglot.ts')).toContain("createRouting(i18n, {\n\tlinks: 'auto'\n});");
	expect(app.read(PAGE)).toBe(
		component("import { t, locale } from '$lib/runeglot';", "{t('a')} {locale.current}")
	);
	expect(JSON.stringify(app.snapshot())).not.toMatch(/runeglot\/svelte-i18n|startIn/);
});
