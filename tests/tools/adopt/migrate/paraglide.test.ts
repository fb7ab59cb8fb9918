import { expect, test } from 'vitest';
import { migrateParaglide } from '../../../../src/lib/tools/adopt/migrate/paraglide/paraglide.js';
import { scratch } from '../../../support/scratch-project.js';
import { VITE } from '../init/templates.js';
import { places } from './scratch-app.js';
import { component, inlangSettings, PAGE, paraglideApp, viteConfig } from './whole-app.js';

const MODULE = 'src/lib/i18n.ts';
const M = "import { m } from '$lib/paraglide/messages';";
const page = (script: string, markup = '') => ({
	[PAGE]: component(`${M}\n${script}`.trim(), markup)
});
const oneLine = (code: string) => code.replace(/\s+/g, ' ');

const middleware = (more = '') => `import { paraglideMiddleware } from '$lib/paraglide/server';

export const handle = ({ event, resolve }) =>
	paraglideMiddleware(event.request, ({ request, locale }) => {
		event.request = request;${more}
		return resolve(event, { transformPageChunk: ({ html }) => html.replace('%paraglide.lang%', locale) });
	});
`;
const HOOKS = {
	'src/app.html': '<html lang="%paraglide.lang%" dir="%paraglide.dir%">%sveltekit.body%</html>',
	'src/hooks.server.ts': middleware(),
	'src/hooks.ts':
		"import { deLocalizeUrl } from '$lib/paraglide/runtime';\n\nexport const reroute = (request) => deLocalizeUrl(request.url).pathname;\n"
};

test('the hooks, the compiler and what it made give way; a dry or second run changes nothing', async () => {
	const app = paraglideApp(
		{
			...HOOKS,
			'package.json': {
				scripts: { check: 'paraglide-js compile --project ./project.inlang && svelte-check' },
				devDependencies: { svelte: '^5.0.0' }
			},
			'src/lib/paraglide/runtime.js': '',
			'src/lib/paraglide/messages.js': '',
			...page('', '{m.a()}')
		},
		"strategy: ['url', 'cookie', 'baseLocale']"
	);
	const before = app.snapshot();
	await app.migrate(true);
	expect(app.snapshot()).toEqual(before);

	expect((await app.migrate()).notes).toEqual([]);
	expect(app.read('src/hooks.server.ts')).toContain('export const handle = createHandle(routing);');
	expect(app.read('src/hooks.ts')).toContain('export const reroute = routing.reroute;');
	expect(app.read('src/app.html')).toContain('<html lang="en" dir="ltr">');
	expect(app.json('package.json').scripts.check).toBe('runeglot generate && svelte-check');
	expect(JSON.stringify(app.snapshot())).not.toContain('paraglide');
	expect((await app.migrate()).changes).toEqual([]);
});

test('a hook that does more keeps that, after ours', async () => {
	const app = paraglideApp({
		...HOOKS,
		'src/hooks.server.ts': middleware('\n\t\tevent.locals.flag = flagOf(locale);')
	});
	await app.migrate();
	expect(oneLine(app.read('src/hooks.server.ts'))).toMatch(
		/const \{ request, locale \} = \{ request: event.request, locale: i18n.locale.current \};.*flagOf\(locale\).*sequence\(createHandle\(routing\), handleApp\)/
	);
	expect(app.read('src/hooks.ts')).toContain('return rerouteApp(event);');
});

test.each([
	['resolve({ ...event, request })', true],
	['resolve(event, options)', false],
	['resolve(event, { ...options })', false],
	['resolve({ ...event, request: options.request })', false]
])('a hook that ends with %s gives way to ours: %s', async (call, isReplaced) => {
	const app = paraglideApp({
		...HOOKS,
		'src/hooks.server.ts': `import { paraglideMiddleware } from '$lib/paraglide/server';
import { options } from '$lib/options';

export function handle({ event, resolve }) {
	return paraglideMiddleware(event.request, ({ request }) => ${call});
}
`
	});
	await app.migrate();
	const code = app.read('src/hooks.server.ts');
	expect([code.includes('handle = createHandle(routing);'), code.includes(call)]).toEqual([
		isReplaced,
		!isReplaced
	]);
});

test('without the url strategy, a URL still names a locale by its first segment', async () => {
	const app = paraglideApp(
		page(
			"import { extractLocaleFromUrl } from '$lib/paraglide/runtime';",
			"{extractLocaleFromUrl('/de/a')}"
		)
	);
	await app.migrate();
	expect(app.read(MODULE)).toContain(
		"toLocale(parseUrl(url).pathname.split('/')[1]) ?? baseLocale"
	);
	expect(app.read(MODULE)).toContain("export const baseLocale = 'en';");
});

const REST = '/:path(.*)?';
const ANY_HOST = ':protocol://:domain(.*)::port?';
const patterns = (...all: [pattern: string, en: string, de: string][]) =>
	`strategy: ['url', 'preferredLanguage', 'baseLocale'], urlPatterns: ${JSON.stringify(
		all.map(([pattern, en, de]) => ({
			pattern,
			localized: [
				['de', de],
				['en', en]
			]
		}))
	)}`;

test.each([
	[
		'',
		"prefix: 'never', detect: ['url', 'cookie'], cookie: { name: 'PARAGLIDE_LOCALE', maxAge: 34560000 }"
	],
	["strategy: ['url', 'cookie'], cookieName: 'l'", "{ detect: ['url'], cookie: { name: 'l',"],
	["strategy: ['cookie', 'url']", "{ detect: ['cookie', 'url']"],
	[
		"strategy: ['localStorage', 'preferredLanguage']",
		"const storedChoice = fromStorage('PARAGLIDE_LOCALE')();"
	],
	[
		"strategy: ['url'], routeStrategies: [{ match: '/api/:path(.*)?', exclude: true }]",
		"exclude: ['/api']"
	],
	[
		patterns([REST, `/en${REST}`, `/deutsch${REST}`]),
		"prefix: 'always', prefixes: { de: '/deutsch' }, detect: ['url', 'header'], cookie: false"
	],
	[
		patterns(['/blog/:id', '/blog/:id', '/de/artikel/:id'], [REST, REST, `/de${REST}`]),
		"{ pathnames: { '/blog/[id]': { de: '/artikel/[id]' } }, detect: ['url']"
	],
	[
		patterns([REST, `/en${REST}`, REST]),
		"makeI18n(translations, 'de'); export const { t, m, T, locale, setLocale, format } = i18n; export const routing = createRouting(i18n, { detect: ['url'],"
	],
	[
		patterns([
			`${ANY_HOST}/:locale(de|en)?:path(.*)?`,
			`${ANY_HOST}:path(.*)?`,
			`${ANY_HOST}/d:path(.*)?`
		]),
		"{ prefixes: { de: '/d' }, detect: ['url'],"
	],
	[
		patterns([`https://a.test${REST}`, `https://a.test${REST}`, `https://b.test${REST}`]),
		"domains: { de: 'https://b.test', en: 'https://a.test' }"
	]
])('the options { %s } give the same URLs and visitors', async (options, expected) => {
	const app = paraglideApp({}, options);
	await app.migrate();
	expect(oneLine(app.read(MODULE))).toContain(expected);
});

test("a plain Vite app in JavaScript keeps its visitors' storage, with a script's options", async () => {
	const compile = 'paraglide-js compile --outdir ./src/pg --strategy localStorage baseLocale';
	const app = scratch({
		...VITE,
		'package.json': {
			scripts: { build: `${compile} && vite build` },
			devDependencies: { svelte: '^5.0.0' }
		},
		'project.inlang/settings.json': inlangSettings(['en']),
		'messages/en.json': { a: 'A' },
		'src/x.js': "export { isLocale, toLocale } from './pg/runtime.js'\n"
	});
	await migrateParaglide({ root: app.root });
	const module = oneLine(app.read('src/lib/i18n.js'));
	expect(module).toContain("{ detect: [fromStorage('PARAGLIDE_LOCALE')], persist: true }");
	expect(module).toContain('value is Locale} */ export const isLocale = (value) =>');
});

test('computed options are read from the compiled runtime, and a locale without a file gets one', async () => {
	const app = paraglideApp(
		{
			'src/lib/paraglide/runtime.js': 'export const cookieName = "made";',
			'project.inlang/settings.json': inlangSettings(['en', 'de', 'fr'])
		},
		'cookieName: nameIt()'
	);
	await app.migrate();
	expect(app.read(MODULE)).toContain("name: 'made'");
	expect(app.read('src/runeglot.d.ts')).toContain('"fr"');
});

test.each([
	["m['nav.home']()", 'm.nav.home()'],
	['m.nav_home()', 'm.nav.home()'],
	["m.hi({ 'first-name': 1 })", 'm.hi({ first_name: 1 })'],
	['m[key]({ n: 1 })', 't(key, { n: 1 })'],
	['(m as any)[key]()', '(m as any)[key]()'],
	['m[key]?.() ?? key', '(t.has(key) ? m[key]?.() : undefined) ?? key'],
	['key in m', 't.has(key)'],
	['(m as any)[key] ? 1 : 2', 't.has(key) ? 1 : 2'],
	['m[key] ?? m.a', '(t.has(key) ? m[key] : undefined) ?? m.a'],
	['v.url(m.a)', 'v.url(() => m.a())'],
	['v.url(m.hi)', 'v.url(m.hi)'],
	[
		"async () => (await import('./lib/paraglide/messages.js')).a()",
		"async () => (await import('$lib/i18n')).m.a()"
	],
	['getLocale()', 'locale.current'],
	['getTextDirection()', 'locale.dir'],
	["localizeHref('/a', { locale: 'de' })", "routing.href('/a', 'de')"],
	["setLocale('de', { reload: true })", "setLocale('de')"]
])('%s becomes %s', async (before, after) => {
	const app = paraglideApp({
		'src/x.ts': `import * as v from 'valibot';
import * as m from './lib/paraglide/messages.js';
import { getLocale, getTextDirection, localizeHref, setLocale } from './lib/paraglide/runtime.js';
export const f = (key) => ${before};
`
	});
	await app.migrate();
	expect(app.read('src/x.ts')).toContain(`(key) => ${after};`);
});

test('what is computed once becomes $derived where that is safe, and is listed elsewhere', async () => {
	const app = paraglideApp({
		...page(
			`let { n } = $props();
const label = (x) => m.hi({ name: x });
const tabs = [{ text: m.a() }, ...[1].map((x) => label(x))];
const first = tabs[0] ?? m.delete();
const grown = [m.a()];
const form = makeForm(m.a());
let draft = $state(m.a());
const saved = draft || m.a();
grown.push(n);`
		),
		'messages/en.json': { a: 'A', hi: 'Hi {name}', delete: 'Delete' },
		'src/lib/Old.svelte': component(
			`${M}\nlet n = 0;\nconst text = m.a();`,
			'<b onclick={() => n++}>{n}{text}</b>'
		),
		'src/lib/Legacy.svelte': component(`${M}\nexport let n;`, '{m.a()}'),
		'src/lib/menu.ts': "import { a } from './paraglide/messages.js';\nexport const menu = [a()];\n"
	});
	expect(places(await app.migrate())).toEqual([
		'src/lib/Legacy.svelte:3 legacy',
		'src/lib/menu.ts:2 not-reactive',
		'src/lib/Old.svelte:4 not-reactive',
		...[7, 8, 9, 10].map((line) => `${PAGE}:${line} not-reactive`)
	]);
	expect(app.read(PAGE)).toContain(
		'const tabs = $derived([{ text: m.a() }, ...[1].map((x) => label(x))]);\n\tconst first = $derived(tabs[0] ?? m.delete());'
	);
	expect(app.read('src/lib/menu.ts')).toContain('[m.a()]');
});

test('a message is followed through the functions of other files, and not into callbacks', async () => {
	const app = paraglideApp({
		'src/lib/label.ts': `${M}
export function label(n) {
	let text = m.a();
	text += new Date(n).getFullYear();
	return text;
}
export const counter = () => writable(m.a());
const rule = (max) => check(max, () => m.a());
export const schema = rule(3);
`,
		'src/lib/menu.ts': "import { label } from './label';\nexport const menu = () => [label(1)];\n",
		[PAGE]: component(
			`import { counter } from '$lib/label';
import { menu } from '$lib/menu';
const items = menu();
const count = counter();
let title = $state();
onMount(() => (title = menu()[0]));`,
			''
		)
	});
	expect(places(await app.migrate())).toEqual([5, 7].map((line) => `${PAGE}:${line} not-reactive`));
	expect(app.read(PAGE)).toContain('const items = $derived(menu());');
});

test('a switch reloads the page for as long as some text would keep its language', async () => {
	const files = (script: string) =>
		page(
			`import { setLocale } from '$lib/paraglide/runtime';\n${script}`,
			"{m.a()}<b onclick={() => setLocale('de', { reload: false })}></b>"
		);
	const [runes, legacy] = [paraglideApp(files('')), paraglideApp(files('export let n;'))];
	await Promise.all([runes.migrate(), legacy.migrate()]);
	expect(runes.read(MODULE)).not.toContain('reload');
	expect(legacy.read(MODULE)).toContain('location?.reload()');
	expect(legacy.read(PAGE)).toContain("setLocale('de', { reload: false })");
});

test('a key that only a translation has keeps its text there, and the build stays strict', async () => {
	const app = paraglideApp({
		'messages/de.json': { rare: 'Selten {n}' },
		...page('const rule = check(m.rare);', '{m.rare({ n: 1 })}')
	});
	expect(places(await app.migrate())).toEqual([3, 6].map((line) => `${PAGE}:${line} unknown-key`));
	expect(app.read(PAGE)).toBe(
		component(
			"import { t } from '$lib/i18n';\nconst rule = check((inputs?: object) => t('rare', { ...inputs }, { default: 'rare' }));",
			"{t('rare', { n: 1 }, { default: 'rare' })}"
		)
	);
	expect(app.read('runeglot.config.ts')).not.toContain('unknown-key');
});

test('mocks, and scripts that Node runs, are listed', async () => {
	const app = paraglideApp({
		'scripts/mail.js': "import { m } from '../src/lib/paraglide/messages.js';\n",
		'src/x.test.ts': "\nvi.mock('$lib/paraglide/runtime', () => ({}));\n",
		'src/x.ts': `${M}\nimport { a } from '$lib/paraglide/messages/a.js';\nexport const f = () => a() + m.a();\n`
	});
	expect(places(await app.migrate())).toEqual([
		'scripts/mail.js:1 mention',
		'src/x.test.ts:2 mention'
	]);
	expect(app.read('src/x.ts')).toContain('=> m.a() + m.a();');
});

test("a picker's state follows the locale", async () => {
	const app = paraglideApp(
		page(
			"import { getLocale } from '$lib/paraglide/runtime';\nlet picked = $state<string>(getLocale());",
			'<select bind:value={picked}></select>'
		)
	);
	expect(places(await app.migrate())).toEqual([]);
	expect(app.read(PAGE)).toContain('let picked = $derived<string>(locale.current);');
});

test('an error page that names a locale costs other pages nothing', async () => {
	const app = paraglideApp({
		'src/routes/+error.svelte': component(M, "{m.a({}, { locale: 'de' })}")
	});
	expect(places(await app.migrate())).toEqual([]);
	expect(app.read('src/routes/+layout.ts')).not.toContain('loadNamedLocales');
});

test('a locale that a call names is loaded, unless it is the current one', async () => {
	const files = (argument: string) => ({
		'src/lib/label.ts': `${M}\nexport function label(locale) {\n\treturn m.a({}, { locale });\n}\n`,
		[PAGE]: component(
			"import { getLocale } from '$lib/paraglide/runtime';\nimport { label } from '$lib/label';",
			`{label(${argument})}`
		)
	});
	const [current, other] = [paraglideApp(files('getLocale()')), paraglideApp(files("'de'"))];
	expect(places(await current.migrate())).toEqual([]);
	expect(current.read('src/hooks.server.ts')).toContain('i18n.load(locale)');
	expect(places(await other.migrate())).toEqual(['src/lib/label.ts:3 other-locale']);
	expect(other.read('src/routes/+layout.ts')).toContain('loadNamedLocales()');
});

test('{@html} becomes t.rich only where the page stays the same', async () => {
	const link = (href: string) => `Go <a href="${href}"><b>on</b></a>&nbsp;!`;
	const app = paraglideApp({
		'messages/en.json': {
			go: link('/x'),
			varies: link('/x'),
			shared: '<b>S</b>',
			hi: '<b>{name}</b>',
			plain: 'P',
			block: '<p>B</p>'
		},
		'messages/de.json': { go: link('/x'), varies: link('/y') },
		...page(
			'let { name } = $props();',
			['go()', 'plain()', 'varies()', 'shared()', 'hi({ name })', 'block()']
				.map((call) => `{@html m.${call}}`)
				.join('\n') + '{m.shared()}'
		)
	});
	expect(places(await app.migrate())).toEqual([8, 9, 10, 11].map((line) => `${PAGE}:${line} html`));
	expect(app.read(PAGE)).toContain(
		"{@render t.rich('go', { link })}\n{m.plain()}\n{@html m.varies()}"
	);
	expect(app.read(PAGE)).toContain('<a href="/x">{@render content()}</a>{/snippet}');
	expect(app.json('messages/de.json')).toEqual({
		go: 'Go {#link}{#b}on{/b}{/link}\u00A0!',
		varies: link('/y')
	});
});

test("a snippet is not made where the component's styles would newly reach it", async () => {
	const app = paraglideApp({
		'messages/en.json': { a: '<a href="/">A</a>' },
		...page('', '{@html m.a()}\n<style>a { color: red }</style>')
	});
	expect((await app.migrate()).notes).toMatchObject([
		{ code: 'html', line: 5, message: expect.stringContaining("the component's styles") }
	]);
});

test('a second snippet is named after its message', async () => {
	const app = paraglideApp({
		'messages/en.json': { a: '<a href="/a">R&D</a>', terms: '<a href="/b">B</a>' },
		...page('', '{@html m.a()}{@html m.terms()}')
	});
	await app.migrate();
	expect(app.read(PAGE)).toContain(
		"('a', { link })}{@render t.rich('terms', { link: termsLink })}"
	);
});

test('<ParaglideMessage> becomes <T>, with the options of a tag in its snippet', async () => {
	const app = paraglideApp({
		'messages/en.json': { a: '{#link to=|/docs|}Read {n}{/link}' },
		'messages/de.json': {},
		...page(
			"import { ParaglideMessage } from '@inlang/paraglide-js-svelte';",
			'<ParaglideMessage message={m.a} inputs={{ n: 1 }}>{#snippet link({ children, options })}<a href={options.to}>{@render children?.()}</a>{/snippet}</ParaglideMessage>'
		)
	});
	await app.migrate();
	expect(app.read(PAGE)).toBe(
		component(
			"import { T } from '$lib/i18n';",
			`<T key="a" values={{ n: 1 }}>{#snippet link(children)}<a href={'/docs'}>{@render children?.()}</a>{/snippet}</T>`
		)
	);
});

test.each([
	[
		'version 1',
		{ 'package.json': { devDependencies: { svelte: '^5.0.0', '@inlang/paraglide-js': '1.11.8' } } },
		/version 2 or 3/
	],
	['broken settings', { 'project.inlang/settings.json': '[' }, /settings.json {2}/],
	['a service worker', { 'src/service-worker.ts': M }, /service-worker.ts:1 {2}a service worker/],
	['a broken catalog', { 'messages/de.json': '{ "a": ' }, /messages\/de.json/],
	[
		'a list of all messages',
		page('const all = Object.keys(m);'),
		/\+page.svelte:3 {2}`m` has no list/
	],
	[
		'a function with no counterpart',
		page("import { overwriteGetLocale } from '$lib/paraglide/runtime';"),
		/:3 {2}overwriteGetLocale has no/
	],
	[
		'a locale at the end of the path',
		{ 'vite.config.ts': viteConfig(patterns([REST, REST, '/:path(.*)/de'])) },
		/cannot give the same URLs/
	]
])('%s is refused, and nothing changes', async (_, files, message) => {
	const app = paraglideApp(files);
	const before = app.snapshot();
	await expect(app.migrate()).rejects.toThrow(message);
	expect(app.snapshot()).toEqual(before);
});
