import fc from 'fast-check';
import { makeI18n } from 'runeglot/compiled';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as hot from '../../../src/lib/runtime/delivery/hot.js';
import { page, script } from '../../tools/vite/routes.js';
import { watch } from '../svelte/reactivity.svelte.js';
import { createApp } from './split-app.js';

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

/** Lets the pauses between attempts pass at once. */
function useClock() {
	vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
	onTestFinished(() => void vi.useRealTimers());
	return (milliseconds: number) => vi.advanceTimersByTimeAsync(milliseconds);
}

describe('on a bad network', () => {
	test("a route's messages are asked for again", async () => {
		const { open, network } = await createApp(SMALL);
		const pass = useClock();
		const { t, go, errors } = open('/legal');
		network.isDown = true;
		const going = go('de', '/');
		await pass(1000);
		network.isDown = false;
		await pass(1000);
		await going;
		expect([t('title'), errors]).toEqual(['Titel', []]);
	});

	test('a run-time key in markup gets its text when the network is back', async () => {
		const { open, network } = await createApp(SMALL);
		const pass = useClock();
		const { t, errors } = open('/');
		network.isDown = true;
		const seen = watch(() => t('stored.a', {}, { default: 'Stand-in' }).trim());
		await pass(20_000);
		network.isDown = false;
		dispatchEvent(new Event('online'));
		await pass(2000);
		expect([seen, errors]).toEqual([['', 'Stand-in', 'en a'], ['load-failed']]);
	});

	test('a run-time key in a handler is never empty', async () => {
		const { open, network } = await createApp(SMALL);
		const { t } = open('/');
		network.mayBlock = false;
		expect(t('stored.a', {}, { default: 'Stand-in' })).toBe('Stand-in');
		await expect.poll(() => t('stored.a').trim()).toBe('en a');
	});
});

test('a run-time key in markup is never empty', async () => {
	const { t } = (await createApp(SMALL)).open('/');
	expect(watch(() => t('stored.a').trim())).toEqual(['en a']);
});

test('a route that may ask for any key in a handler fetches the rest of the locale on screen', async () => {
	const toast = page('const onerror = (error) => alert(t(error.code));');
	const { open, blocked, shards } = await createApp({
		...SMALL,
		'src/routes/pay/+page.svelte': toast
	});
	const pass = useClock();
	const { t, go } = open('/');
	await go('en', '/');
	await pass(5000);
	expect(shards()).toEqual([]);

	for (const locale of ['en', 'de']) {
		await go(locale, '/pay');
		expect(shards().filter((path) => path.includes(`/${locale}/`))).toEqual([]);
		await pass(5000);
		expect([...'abcd'].map((name) => t(`stored.${name}`).trim()).join()).toBe(
			[...'abcd'].map((name) => `${locale} ${name}`).join()
		);
	}
	expect(blocked).toEqual([]);
});

describe('across a deploy', () => {
	const edited = (locale: 'en' | 'de', more: object) => {
		const file = `locales/${locale}.json` as const;
		return { ...SMALL, [file]: { ...SMALL[file], ...more } };
	};
	/** An app whose files are those of the next release. */
	async function deploy(next: typeof SMALL) {
		const { files } = (await createApp(next)).split;
		const app = await createApp(SMALL);
		app.network.files = files;
		return app;
	}

	test('an edit renames only the files that hold it', async () => {
		const { split, network } = await deploy(
			edited('de', { stored: { ...stored('de'), a: 'Neu' } })
		);
		const added = [...network.files].filter(([path]) => !split.files.has(path));
		expect(added).toEqual([[expect.stringContaining('/de/'), expect.stringContaining('Neu')]]);
	});

	test.each([true, false])(
		'a run-time key gets its text (blocking allowed: %s)',
		async (mayBlock) => {
			const more = {
				title: 'Hello {name}',
				stored: { ...stored('en'), a: 'New', e: 'e'.repeat(30_000) }
			};
			const { open, network } = await deploy(edited('en', more));
			network.mayBlock = mayBlock;
			const { i18n, t, errors } = open('/');
			const seen = watch(() => t('stored.a'));
			await expect.poll(() => seen).toEqual(mayBlock ? ['New'] : ['', 'New']);
			await i18n.load('en');
			expect([t('title'), errors]).toEqual(['Title', []]);
		}
	);

	test('a page goes on with new translations, and not with new source texts', async () => {
		const translated = (await deploy(edited('de', { title: 'Neu' }))).open('/');
		await translated.go('de', '/');
		expect(translated.t('title')).toBe('Neu');

		const reworded = (await deploy(edited('en', { title: 'Hello {name}' }))).open('/');
		await expect(reworded.go('de', '/')).rejects.toThrow('a new release');
	});
});

describe('a file beside a component', () => {
	const FILES = {
		...SMALL,
		'locales/ru.json': {},
		'src/lib/i18n.ts': `import { makeI18n } from 'runeglot/compiled';
			import { translations } from 'virtual:runeglot';
			export const i18n = makeI18n(translations, 'en');
			export const { t } = i18n;`,
		'src/routes/own/Own.i18n.json': {
			en: { title: 'Own title', files: '{n, plural, one {# file} other {# files}}' },
			de: { title: 'Eigener Titel' }
		},
		'src/routes/own/+page.svelte': `<script>
			import { i18n } from '$lib/i18n.js';
			import own from './Own.i18n.json';
			const { t } = i18n.extend(own);
		</script>{t('mail')}`
	};

	test('comes with its route, in one language, over the messages of the instance', async () => {
		const { open, compiler, fetched, network, blocked } = await createApp(FILES);
		const name = [...compiler.layout.units.keys()].find((key) => key.startsWith('~'));
		const { i18n, go } = open('/');
		expect(document.body.innerHTML).not.toContain('Own title');

		await go('de', '/own');
		const { t } = i18n.extend({ runeglot: name } as never);
		expect([t('title'), t('mail'), i18n.t('mail')]).toEqual(['Eigener Titel', 'Mail', 'Mail']);
		expect(fetched.map((path) => network.files.get(path)).join()).not.toContain('Own title');

		await go('ru', '/own');
		expect([t('files', { n: 21 }), blocked]).toEqual(['21 files', []]);
	});

	test.each([
		['src/other.ts', "import own from './routes/own/Own.i18n.json'; console.log(own.de);"],
		['src/other.ts', "import.meta.glob('./routes/**/*.i18n.json');"],
		['src/other.ts', "import { i18n } from '$lib/i18n.js'; i18n.setMessages('de', remote);"],
		['src/other.ts', "import { makeI18n } from 'runeglot'; makeI18n({ en: {} }, 'en');"]
	])('keeps all its languages, and the build says so, beside %s with %s', async (file, code) => {
		const { compiler, warnings } = await createApp({ ...FILES, [file]: code });
		expect([...compiler.layout.units.keys()].join()).not.toContain('~');
		expect(warnings).toEqual([
			expect.stringMatching(/ships in all its languages, as src.other\.ts/)
		]);
	});
});
