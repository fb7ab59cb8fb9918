import { readdirSync } from 'node:fs';
import { runeglot } from 'runeglot/vite';
import {
	build,
	createBuilder,
	createLogger,
	createServer,
	preview,
	resolveConfig,
	type InlineConfig,
	type Rolldown
} from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { I18N, scratch, type Files } from '../../support/scratch-project.js';

const POLL = { timeout: 30_000 };

function createApp(files: Files, catalogs = 'locales/{locale}.json') {
	const app = scratch({
		'runeglot.config.js': `export default { sourceLocale: 'en', catalogs: '${catalogs}' };`,
		'src/main.js': "export { translations } from 'virtual:runeglot';",
		...files
	});
	const logged: string[] = [];
	// Rolldown's note on slow plugins depends on the machine's load.
	const log = (text: string) => void (text.includes('[PLUGIN_TIMINGS]') || logged.push(text));
	const config: InlineConfig = {
		root: app.root,
		configFile: false,
		logLevel: 'silent',
		customLogger: { ...createLogger('silent'), warn: log, error: log },
		plugins: [runeglot()],
		build: { ssr: 'src/main.js' },
		server: { middlewareMode: true, ws: false }
	};
	const built = () => {
		const names = readdirSync(app.path('dist'), { recursive: true }) as string[];
		return names.flatMap((name) => (/\.m?js$/.test(name) ? app.read(`dist/${name}`) : [])).join();
	};
	async function serve() {
		const server = await createServer(config);
		onTestFinished(() => server.close());
		await expect.poll(() => app.exists('src/runeglot.d.ts'), POLL).toBe(true);
		const load = async (id: string) => (await server.ssrLoadModule(id)).default;
		const messages = async (locale: string) =>
			(await load(`virtual:runeglot/messages/${locale}`)).messages;
		return { server, load, messages };
	}
	return { ...app, config, logged, built, serve };
}

test('reading the config and previewing do no work', async () => {
	const app = createApp({ 'runeglot.config.js': 'throw new Error()', 'dist/index.html': '' });
	await resolveConfig(app.config, 'build');
	const server = await preview({ ...app.config, preview: { host: '127.0.0.1', port: 0 } });
	await server.close();
	expect([app.logged, app.exists('src/runeglot.d.ts')]).toEqual([[], false]);
});

test('each build of one process reads the files anew, after a failure too', async () => {
	const app = createApp({ 'locales/en.json': { a: '{broken' } });
	await expect((await createBuilder(app.config)).buildApp()).rejects.toThrow(/en\.json:2/);
	for (const a of ['Mended', 'Changed']) {
		app.write({ 'locales/en.json': { a } });
		await build(app.config);
		expect(app.built()).toContain(a);
	}
});

test('a build in watch mode follows the catalogs', async () => {
	const app = createApp({ 'locales/en.json': { a: 'First' } });
	const config = { ...app.config, build: { ...app.config.build, watch: {} } };
	const watcher = (await build(config)) as Rolldown.RolldownWatcher;
	onTestFinished(() => watcher.close());
	// Not by the output: Rolldown writes that before it starts to watch, and misses an edit between.
	let builds = 0;
	watcher.on('event', ({ code }) => void (code === 'END' && builds++));
	await expect.poll(() => builds, POLL).toBe(1);
	expect(app.built()).toContain('First');

	app.write({ 'locales/en.json': { a: 'Second' } });
	await expect.poll(app.built, POLL).toContain('Second');
});

test('a translation that falls back is named, however many lesser warnings there are', async () => {
	const plurals = Array.from({ length: 60 }, (_, n) => [
		`k${n}`,
		'{n, plural, one {#} other {# x}}'
	]);
	const app = createApp({
		'locales/en.json': { ...Object.fromEntries(plurals), z: '{a}' },
		'locales/ru.json': { ...Object.fromEntries(plurals), z: '{b}' }
	});
	await build(app.config);
	expect(app.logged).toEqual([
		expect.stringMatching(/Warnings:\n[^]*more\. See/),
		expect.stringMatching(/fall back to another locale:\nlocales\/ru\.json:62 {2}z .*$/)
	]);
});

test('a file that breaks keeps its messages, and one that was never read holds nothing up', async () => {
	const app = createApp(
		{
			'locales/en/ui.json': { a: 'A' },
			'locales/pt/ui.json': { a: 'pt' },
			'locales/pt-BR/ui.json': {},
			'locales/de/ui.json': { a: 'Alt' },
			'locales/de/other.json': '{ "broken'
		},
		'locales/{locale}/{namespace}.json'
	);
	const { messages } = await app.serve();
	for (const locale of ['pt-BR', 'de']) await messages(locale);
	app.write({ 'locales/pt/ui.json': '{ "broken', 'locales/de/ui.json': { a: 'Neu' } });
	await expect.poll(() => app.logged.join(), POLL).toContain('pt/ui.json');
	await expect.poll(() => messages('de'), POLL).toEqual({ ui: { a: 'Neu' } });
	expect(await messages('pt-BR')).toEqual({ ui: { a: 'pt' } });
});

test('an edit is kept although a page is still being sent the version before it', async () => {
	const app = createApp({ 'locales/en.json': { a: 'First' } });
	let release!: () => void;
	const released = new Promise<void>((resolve) => (release = resolve));
	const seen: string[] = [];
	app.config.plugins!.push({
		name: 'slow',
		async transform(code) {
			seen.push(code);
			if (code.includes('Second')) await released;
		}
	});
	const { server } = await app.serve();
	const { client } = server.environments;
	const request = async () => (await client.transformRequest('virtual:runeglot/messages/en'))!.code;
	const edit = async (a: string) => {
		app.write({ 'locales/en.json': { a } });
		await expect.poll(() => app.read('src/runeglot.d.ts'), POLL).toContain(a);
	};

	await request();
	await edit('Second');
	const slow = request();
	await expect.poll(() => seen.join(), POLL).toContain('Second');
	await edit('Third');
	release();
	await slow;
	expect(await request()).toContain('Third');
});

test('a file beside a component is compiled again for a new t.raw', async () => {
	const app = createApp({
		'locales/en.json': {},
		'src/i18n.ts': I18N,
		'src/Own.i18n.json': { en: { tip: 'Hi {name}' } }
	});
	const { load } = await app.serve();
	const compiled = async () => JSON.stringify(await load('/src/Own.i18n.json'));
	expect(await compiled()).not.toContain('Hi {name}');
	app.write({ 'src/page.ts': "import { t } from './i18n.js'; t.raw('tip');" });
	await expect.poll(compiled, POLL).toContain('Hi {name}');
});

test('a restart with an inline config takes up the new settings', async () => {
	const app = createApp({ 'locales/en.json': { a: 'Old' }, 'moved/en.json': { a: 'New' } });
	const { messages } = await app.serve();
	expect(await messages('en')).toEqual({ a: 'Old' });
	app.write({ 'runeglot.config.js': app.read('runeglot.config.js').replace('locales', 'moved') });
	await expect.poll(() => messages('en'), POLL).toEqual({ a: 'New' });
});

const BESIDE = '{ "en": { "a": "Café" } }';
const importing = (path: string) => ({
	'locales/en.json': {},
	'src/main.js': `import own from '${path}'; console.log(JSON.stringify(own));`
});

test('development refuses a file beside a component that is not UTF-8, as a build does', async () => {
	const app = createApp({
		...importing('./Own.i18n.json'),
		'src/Own.i18n.json': Buffer.from(BESIDE, 'latin1')
	});
	const { load } = await app.serve();
	await expect(load('/src/Own.i18n.json')).rejects.toThrow(/Own\.i18n\.json:1 .* not UTF-8/);
	await expect(build(app.config)).rejects.toThrow('UTF-8');
});

test('beside a component, a fault in a translation warns and one in the source fails', async () => {
	const app = createApp(importing('./Own.i18n.json'));
	app.write({ 'src/Own.i18n.json': '{ "en": { "a": "A" }, "de": { "a": "1", "a": "2" } }' });
	await build(app.config);
	app.write({ 'src/Own.i18n.json': '{ "en": { "a": "1", "a": "2" } }' });
	await expect(build(app.config)).rejects.toThrow(/also defined/);
});

test.each([
	[{}, false],
	[{ runeglot: '*' }, true]
])("a package's file, with the peers %o, is compiled: %s", async (peerDependencies, isCompiled) => {
	const app = createApp({
		...importing('../node_modules/@some/ui/Own.i18n.json'),
		'node_modules/@some/ui/package.json': { peerDependencies },
		'node_modules/@some/ui/Own.i18n.json': BESIDE
	});
	await build(app.config);
	expect(app.built()).toContain('Café');
	expect(app.built().includes('messages')).toBe(isCompiled);
});

test.each([
	['src/page.js', '~/i18n.ts', /src\/page\.js:2 .*never translated.*`paths`/],
	['outside/page.js', '../src/i18n.ts', /outside\/page\.js:2 .*never translated.*`sources`/]
])(
	'text in %s that extract cannot find is shown, with a warning',
	async (file, source, warning) => {
		const app = createApp({
			'locales/en.json': {},
			'src/i18n.ts': I18N,
			'src/main.js': `import '../${file}';`,
			[file]: `import { t } from '${source}';\nconsole.log(t\`Unseen\`);`
		});
		const config = {
			...app.config,
			resolve: { alias: { '~': app.path('src') } },
			build: { ...app.config.build, rollupOptions: { external: ['runeglot'] } }
		};
		await build(config);
		expect(app.logged.join()).toMatch(warning);
		expect(app.built()).toContain('Unseen');
		await expect(build({ ...config, plugins: [runeglot({ strict: true })] })).rejects.toThrow(
			warning
		);
	}
);

test("a second instance builds with keys of its own, which the plugin's instance may not use", async () => {
	const main = (call: string) => `import { makeI18n } from 'runeglot';
		import { translations } from 'virtual:runeglot';
		const app = makeI18n(translations, 'en');
		const widget = makeI18n({ en: { title: 'Own' } }, 'en');
		console.log(app.t('a'), ${call});`;
	const app = createApp({
		'locales/en.json': { a: 'A' },
		'src/main.js': main("widget.t('title')")
	});
	const rollupOptions = { external: ['runeglot'] };
	const config = { ...app.config, build: { ...app.config.build, rollupOptions } };
	await build(config);
	expect([app.logged, app.built().includes('Own')]).toEqual([[], true]);

	app.write({ 'src/main.js': main("app.t('title')") });
	await expect(build(config)).rejects.toThrow(/src\/main\.js:5 .*title/);
});
