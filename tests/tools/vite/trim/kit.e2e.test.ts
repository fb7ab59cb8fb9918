import { expect, onTestFinished, test } from 'vitest';
import { read } from '../../../docs/manual.js';
import { App } from '../../../support/app.js';
import { useBrowser } from '../../../support/browser.js';

const SITE = 'tests/tools/vite/fixtures/site';
const SET_UP = [
	'package.json',
	'src/app.html',
	'src/hooks.js',
	'src/hooks.server.js',
	'src/routes/+layout.js'
];

interface Case {
	options?: string;
	localize?: string;
	/** A link on the German home page, whose address only the browser works out. */
	href: string;
	start?: string;
	leadsTo: string;
	/** Where a switch to English then leads. */
	inEnglish?: string;
}

const CASES: Record<string, Case> = {
	'no option': { href: "routing.href('/about')", leadsTo: '/de/about' },
	links: { options: "links: 'auto'", href: "'/about'", leadsTo: '/de/about' },
	pathnames: {
		options: "pathnames: { '/about': { de: '/uber' } }",
		href: "routing.resolve('/about')",
		leadsTo: '/de/uber'
	},
	prefixes: {
		options: "prefixes: { de: '/ch/de' }",
		start: '/ch/de',
		href: "routing.alternates('/about')[1].href",
		leadsTo: '/ch/de/about'
	},
	exclude: { options: "exclude: ['/about']", href: "routing.href('/about')", leadsTo: '/about' },
	alternates: {
		localize: "alternates={{ de: '/about', en: '/' }}",
		href: "routing.href('/about')",
		leadsTo: '/de/about',
		inEnglish: '/'
	},
	domains: {
		options: "domains: { en: 'http://localhost:PORT', de: 'http://127.0.0.1:PORT' }",
		start: '/',
		href: "routing.href('/about')",
		leadsTo: '/about'
	}
};

const filesOf = ({ options = '', localize = '', href }: Case) => ({
	'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'; import { runeglot } from 'runeglot/vite';
		export default { plugins: [runeglot({ report: true }), sveltekit({})] };`,
	'runeglot.config.js': "export default { sourceLocale: 'en', catalogs: 'locales/{locale}.json' };",
	'locales/en.json': '{ "home": "Home", "about": "About" }',
	'locales/de.json': '{ "home": "Start", "about": "Über" }',
	'src/lib/i18n.js': `import { makeI18n } from 'runeglot/compiled'; import { createRouting } from 'runeglot/kit';
		import { translations } from 'virtual:runeglot';
		const port = globalThis.location?.port ?? process.env.PORT ?? 80;
		export const i18n = makeI18n(translations, 'en');
		export const { t, m, T, locale, setLocale, format } = i18n;
		export const routing = createRouting(i18n, { ${options.replace(/'([^']*)PORT'/g, "'$1' + port")} });`,
	'src/routes/+layout.svelte': `<script>
			import { Localize } from 'runeglot/kit'; import { routing, setLocale } from '#lib/i18n.js';
			const { children } = $props();
		</script>
		<Localize {routing} ${localize} /><button onclick={() => setLocale('en')}>en</button>{@render children()}`,
	'src/routes/+page.svelte': `<script>
			import { onMount } from 'svelte'; import { routing, t } from '#lib/i18n.js';
			let href = $state();
			onMount(() => void (href = ${href}));
		</script>
		<h1>{t('home')}</h1>{#if href}<a {href}>on</a>{/if}`,
	'src/routes/about/+page.svelte': `<script>import { t } from '#lib/i18n.js';</script><h1>{t('about')}</h1>`
});

const open = useBrowser();
let app: App | undefined;

test.each(Object.entries(CASES))('the routing works with only %s', async (name, each) => {
	app ??= new App();
	app.write({
		...Object.fromEntries(SET_UP.map((file) => [file, read(`${SITE}/${file}`)])),
		...filesOf(each)
	});
	const { stdout } = await app.run(['vite', 'build']);
	const leftOut = /Left out: (.*)/.exec(stdout)![1];
	const isKept = (option: string) => !leftOut.includes(option);
	expect(Object.keys(CASES).slice(1, 5).filter(isKept)).toEqual(
		Object.keys(CASES)
			.slice(1, 5)
			.filter((option) => option === name)
	);

	const server = await app.vite('preview');
	onTestFinished(server.stop);
	const { page, problems } = await open({ locale: 'de' });
	const state = async () => [new URL(page.url()).pathname, await page.textContent('h1')];
	await page.goto(server.url + (each.start ?? '/de'));
	await page.click('a');
	await expect.poll(state).toEqual([each.leadsTo, 'Über']);
	await page.click('button');
	const english = each.inEnglish ? [each.inEnglish, 'Home'] : ['/about', 'About'];
	await expect.poll(() => state().catch(String)).toEqual(english);
	expect(problems).toEqual([]);
});
