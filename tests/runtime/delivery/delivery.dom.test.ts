import fc from 'fast-check';
import { makeI18n } from 'runeglot/compiled';
import { expect, onTestFinished, test, vi } from 'vitest';
import { internalsOf } from '../../../src/lib/runtime/core/internals.js';
import { deliver } from '../../../src/lib/runtime/delivery/browser.svelte.js';
import * as hot from '../../../src/lib/runtime/delivery/hot.js';
import { handOverMessages } from '../../../src/lib/runtime/delivery/server.js';
import { prepareBuild } from '../../../src/lib/tools/vite/build.js';
import { I18N, scratch, type Files } from '../../support/scratch-project.js';

const hooks = { client: 'src/hooks.client', server: 'src/hooks.server', universal: 'src/hooks' };
const options = { files: { routes: 'src/routes', hooks }, output: { bundleStrategy: 'split' } };
const plugins = [{ name: 'vite-plugin-sveltekit-setup', api: { options } }];
const FOLDER = 'http://localhost/messages/';

const script = (body: string) => `import { t } from '$lib/i18n.js'; ${body}`;
const page = (body: string) => `<script>${script(body)}</script>`;

/** Splits an app as a build does, and stands in for its server and the network. */
async function createApp(files: Files) {
	const project = await scratch({
		'src/lib/i18n.ts': I18N,
		'src/hooks.ts': "import 'runeglot/kit';",
		...files
	}).load();
	const vite = { root: project.root, plugins, logger: console, resolve: { alias: [] } };
	const { compiler, split } = await prepareBuild(project, vite as never, {});
	const { browser, server, shardCount } = split!;

	const fetched: string[] = [];
	const read = (url: string) => {
		fetched.push(url.slice(FOLDER.length));
		return split!.files.get(fetched.at(-1)!);
	};
	vi.stubGlobal('fetch', async (url: string) => {
		const body = read(url);
		return new Response(body, { status: body ? 200 : 404 });
	});
	vi.stubGlobal(
		'XMLHttpRequest',
		class {
			response?: string;
			open = (_: string, url: string) => void (this.response = read(url));
			send() {}
		}
	);
	onTestFinished(() => void vi.unstubAllGlobals());

	const connect = handOverMessages(server.base, server.routes, server.keys, shardCount);
	const en = Object.assign(async () => compiler.catalog('en'), { connect });
	const onServer = internalsOf(makeI18n({ en }, 'en'));
	await onServer.load('en');

	/** Loads a route in English, whose rendering on the server asked for `keys`. */
	function open(route: string, keys: string[] = [], rename = (loaders: object) => loaders) {
		document.body.innerHTML = onServer.store.sourceOf('en')!.handOver!(route, keys);
		fetched.length = 0;
		const { chunks, routes, edition } = browser;
		const loaders = deliver(compiler.locales, new URL(FOLDER), chunks, routes, edition, shardCount);
		const i18n = makeI18n(rename(loaders), 'en', { onError() {} });
		const internals = internalsOf(i18n);
		internals.useSwitcher({ async switchTo() {} });
		const go = async (locale: string, id: string) => {
			await internals.load(locale, id);
			internals.show(locale);
		};
		return { t: i18n.t, go };
	}
	return {
		split: split!,
		open,
		fetched,
		shards: () => fetched.filter((f) => f.includes(browser.edition))
	};
}

test('every route has all its messages, whatever it shares and wherever the visit began', async () => {
	const ROUTES = ['/a', '/b', '/c', '/d', '/e', '/f', '/g'];
	const group = fc.record({
		routes: fc.subarray(ROUTES, { minLength: 1 }),
		size: fc.constantFrom(5, 300, 600, 900),
		isByPrefix: fc.boolean()
	});
	const apps = fc.array(group, { minLength: 40, maxLength: 40 });
	for (const groups of fc.sample(apps, { seed: 7, numRuns: 4 })) {
		const NAMES = ['x', 'y', 'z'];
		const textOf = (locale: string, index: number, name: string) =>
			`${locale} ${index} ${name}`.padEnd(groups[index].size, '!');
		const catalog = (locale: string) =>
			Object.fromEntries(
				groups.flatMap((_, n) => NAMES.map((name) => [`g${n}.${name}`, textOf(locale, n, name)]))
			);
		const usedBy = (id: string) =>
			groups.flatMap(({ routes }, n) => (routes.includes(id) ? n : []));
		const calls = (n: number) =>
			groups[n].isByPrefix
				? `t(\`g${n}.\${name}\`);`
				: NAMES.map((x) => `t('g${n}.${x}');`).join('');
		const { split, open, fetched, shards } = await createApp({
			'locales/en.json': catalog('en'),
			'locales/de.json': catalog('de'),
			...Object.fromEntries(
				ROUTES.map((id) => [`src/routes${id}/+page.svelte`, page(usedBy(id).map(calls).join(''))])
			)
		});
		// Some route fetches a pool, of which it needs a part.
		const { browser, server } = split;
		expect(ROUTES.some((id) => server.routes[id].chunks.length < browser.routes[id].length)).toBe(
			true
		);

		for (const first of ROUTES) {
			for (const second of ROUTES) {
				const { t, go } = open(first);
				for (const [locale, id] of [
					['en', first],
					['en', second],
					['de', second],
					['de', first]
				]) {
					await go(locale, id);
					if (locale === 'en' && id === first) expect(fetched).toEqual([]);
					expect(usedBy(id).flatMap((n) => NAMES.map((name) => t(`g${n}.${name}`)))).toEqual(
						usedBy(id).flatMap((n) => NAMES.map((name) => textOf(locale, n, name)))
					);
				}
				expect([shards(), fetched]).toEqual([[], [...new Set(fetched)]]);
			}
		}
	}
}, 120_000);

const stored = (locale: string) =>
	Object.fromEntries(
		['a', 'b', 'c', 'd'].map((name) => [name, `${locale} ${name}`.padEnd(16_000)])
	);

const SMALL = {
	'locales/en.json': { title: 'Title', mail: 'Mail', hook: 'Hook', stored: stored('en') },
	'locales/de.json': { title: 'Titel', imprint: 'Impressum', stored: stored('de') },
	'src/hooks.server.ts': script("export const handleError = () => t('hook');"),
	'src/routes/+page.server.ts': script("export const load = () => ({ mail: t('mail') });"),
	'src/routes/+page.svelte': page("t('title');"),
	'src/routes/legal/+page.svelte': page("t.has('imprint');")
};

test('a locale can go by another name than its file', async () => {
	const { open } = await createApp(SMALL);
	const { t, go } = open('/', [], ({ en, de }) => ({ en, 'de-CH': de }));
	await go('de-CH', '/');
	expect([t('title'), t('stored.a').trim()]).toEqual(['Titel', 'de a']);
});

test('a switch fetches the run-time keys of the page, and not what the server translated', async () => {
	const { open, shards } = await createApp(SMALL);
	await open('/', ['mail', 'hook']).go('de', '/');
	expect(shards()).toEqual([]);
	await open('/', ['stored.a']).go('de', '/');
	expect(shards()).toHaveLength(1);
});

test('a switch back to the first locale brings the run-time keys that came up since', async () => {
	const { open, fetched } = await createApp(SMALL);
	const { t, go } = open('/');
	await go('de', '/');
	t('stored.b');
	await go('en', '/');
	fetched.length = 0;
	expect([t('stored.b').trim(), fetched]).toEqual(['en b', []]);
});

test('a message that only another locale has is known to be absent', async () => {
	const { open, shards } = await createApp(SMALL);
	const { t, go } = open('/');
	await go('en', '/legal');
	expect(t.has('imprint')).toBe(false);
	await go('de', '/legal');
	expect([t.has('imprint'), shards()]).toEqual([true, []]);
});

test('in development an edit reaches a renamed locale, and keeps what the app has added', async () => {
	const compiled = (messages: object) => ({ runeglot: 1, messages });
	const loader = Object.assign(async () => compiled({ a: 'Old' }), {
		connect: hot.connectorOf('en')
	});
	const i18n = makeI18n({ 'en-US': loader }, 'en-US');
	await i18n.ready;
	i18n.addMessages('en-US', compiled({ b: 'Added' }));
	hot.replace('en', compiled({ a: 'New' }));
	expect([i18n.t('a'), i18n.t('b')]).toEqual(['New', 'Added']);
});
