import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { read } from '../docs/manual.js';
import type { App, Result, Server } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { npmInstall } from '../support/npm.js';
import * as site from '../tools/vite/site.js';
import { expected, fetches, load, PAGES, paragraphs, pathOf, visit } from '../tools/vite/site.js';

/** As the README states them, so that it cannot claim more than is tested. */
const [, svelte, kit, vite] = /Svelte (\S+), SvelteKit (\S+) and Vite (\S+) or later/.exec(
	read('README.md')
)!;

const TOOLCHAIN = [
	`svelte@${svelte}.0`,
	`@sveltejs/kit@${kit}.0`,
	`vite@${vite}.0`,
	// With 5.0, Vite finds Svelte's clsx late, and a first page in development gets two Sveltes.
	'@sveltejs/vite-plugin-svelte@5.1.1',
	'@sveltejs/adapter-node@5.2.12'
];

/** One is newer than the repository's, and one too old to translate with. Neither may stop npm. */
const CLIENTS = ['openai@7.79.0', 'deepl-node@1.20.0'];

// Before 2.62 SvelteKit has its options in this file alone. One is set, to see that it is read.
const CONFIGS = {
	'svelte.config.js': `import node from '@sveltejs/adapter-node';
		export default { kit: { adapter: node(), appDir: 'bundle' } };`,
	'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite';
		import { runeglot } from 'runeglot/vite';
		export default { plugins: [runeglot(), sveltekit()] };`
};

const open = useBrowser();
let app: App;
beforeAll(async () => {
	app = await site.createSite(2);
	rmSync(join(app.dir, 'node_modules'), { recursive: true });
	app.write(CONFIGS);
	const packages = [...TOOLCHAIN, ...CLIENTS, inject('tarball')];
	await npmInstall(app, ['--save-exact', '--ignore-scripts', ...packages]);
}, 900_000);

describe('built with the oldest Svelte, SvelteKit and Vite', () => {
	let build: Result;
	let server: Server;
	beforeAll(async () => {
		build = await app.run(['vite', 'build']);
		server = await app.serve(['node', 'build']);
	});
	afterAll(() => server?.stop());

	test('sends the messages of one route in one language', async () => {
		expect(build.stdout + build.stderr).not.toMatch(/not split|runeglot needs/);
		const { page } = await open();
		const [bodies, files] = [site.downloads(page), fetches(page)];
		await load(page, `${server.url}/ru/text`);
		const all = (await Promise.all(bodies)).join('\n');
		expect(all).toContain('ru: Welcome back, ');
		expect(all).not.toMatch(/en: [A-Z]|de: Welcome|ru: (Title|Shared|Stored)/);
		expect(files).toEqual([]);

		await visit(page, '/about');
		await expect.poll(() => paragraphs(page)).toEqual(expected('/about', 'ru'));
		expect(files).not.toEqual([]);
		expect(files.filter((url) => !url.includes('/bundle/immutable/runeglot/ru/'))).toEqual([]);
	});

	test('navigates to every route, with its text there at once', async () => {
		const { page, problems } = await open();
		const texts = await site.painted(page);
		const paths = Object.keys(PAGES).filter((path) => !/database|nope/.test(path));
		await load(page, server.url + pathOf(paths[0], 'de'));
		for (const path of paths.toReversed()) {
			await visit(page, path);
			await expect.poll(() => paragraphs(page)).toEqual(expected(path, 'de'));
		}
		expect(texts).toEqual(new Set(paths.flatMap((path) => expected(path, 'de'))));
		expect(site.unexpected(problems)).toEqual([]);
	});

	test('switches in place, and back with the history', async () => {
		const { page, problems } = await open();
		await load(page, `${server.url}/`);
		await page.fill('input', 'typed');
		await page.evaluate("app.i18n.setLocale('ru')");
		await expect.poll(() => paragraphs(page)).toEqual(expected('/', 'ru'));
		expect([page.url(), await page.inputValue('input')]).toEqual([`${server.url}/ru`, 'typed']);
		await page.goBack();
		await expect.poll(() => paragraphs(page)).toEqual(expected('/', 'en'));
		expect(problems).toEqual([]);
	});
});

test('their development server follows an edited catalog', async () => {
	const server = await app.vite('dev');
	onTestFinished(server.stop);
	const { page } = await open();
	page.setDefaultTimeout(120_000);
	await load(page, `${server.url}/de/fixed`);
	expect(await paragraphs(page)).toEqual(['de: Fixed']);
	const file = 'src/locales/de.json';
	app.write({ [file]: app.read(file).replace('de: Fixed', 'de: Edited') });
	await expect.poll(() => paragraphs(page)).toEqual(['de: Edited']);
});

describe('a peer that is too old', () => {
	function pretend(name: string, version: string) {
		const file = `node_modules/${name}/package.json`;
		const before = app.read(file);
		app.write({ [file]: JSON.stringify({ ...JSON.parse(before), version }) });
		onTestFinished(() => app.write({ [file]: before }));
	}

	/** Starts the plugin, without the time of a build. */
	const START = `import { createServer } from 'vite';
		await createServer({ server: { middlewareMode: true, ws: false } }); process.exit();`;
	const start = () => app.exec(['node', '--input-type=module', '--eval', START]);

	test('stops the plugin, if it is Vite', async () => {
		pretend('vite', '6.2.9');
		const { code, stderr } = await start();
		expect(stderr).toContain(`runeglot needs vite ${vite} or later, and 6.2.9 is installed.`);
		expect(code).toBe(1);
	});

	test('gets a warning, if it is Svelte or SvelteKit', async () => {
		pretend('svelte', '5.9.0');
		pretend('@sveltejs/kit', '2.26.1');
		const { code, stderr } = await start();
		expect(stderr).toContain(`runeglot needs svelte ${svelte} or later, and 5.9.0 is installed.`);
		expect(stderr).toContain(`runeglot needs @sveltejs/kit ${kit} or later`);
		expect(code).toBe(0);
	});

	test('stops only the service that needs it, if it is a client', async () => {
		app.write({
			'deepl.config.js': `import { deepl } from 'runeglot/config';
				import config from './runeglot.config.js';
				export default { ...config, translate: { service: deepl() } };`
		});
		const mock = createServer((_, response) => response.writeHead(403).end());
		await once(mock.listen(0, '127.0.0.1'), 'listening');
		onTestFinished(() => void mock.close());
		const { port } = mock.address() as AddressInfo;
		const env = { DEEPL_AUTH_KEY: 'unused', DEEPL_SERVER_URL: `http://127.0.0.1:${port}` };
		const command = ['runeglot', 'translate', 'de', '--config=deepl.config.js'];
		const { code, stdout, stderr } = await app.exec(command, env);
		expect(stdout + stderr).toContain('needs deepl-node 1.29 or later, and 1.20.0 is installed.');
		expect(code).not.toBe(0);
	});
});
