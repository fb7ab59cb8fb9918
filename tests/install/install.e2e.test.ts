import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { App, root } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { npmInstall } from '../support/npm.js';

const read = (path: string) => fs.readFileSync(join(root, path), 'utf8');

/** The README's first sample that starts with this path in a comment, less that line. */
function sample(path: string) {
	const [, , code] = Array.from(
		read('README.md').matchAll(/^```\w+\n(?:\/\/|<!--) (\S+).*\n([^]*?)^```/gm)
	).find(([, name]) => name === path)!;
	return { [path]: code };
}

const TOOLS = ['svelte', 'vite', '@sveltejs/vite-plugin-svelte', 'svelte-check', 'typescript'];
const devDependencies = Object.fromEntries(
	TOOLS.map((name) => [name, JSON.parse(read(`node_modules/${name}/package.json`)).version])
);
const compilerOptions = {
	strict: true,
	target: 'es2022',
	module: 'esnext',
	moduleResolution: 'bundler',
	verbatimModuleSyntax: true,
	skipLibCheck: true,
	types: ['svelte', 'vite/client']
};
const PROJECT = {
	'package.json': JSON.stringify({ private: true, type: 'module', devDependencies }),
	'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
	'svelte.config.js': 'export default {};',
	'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte';
		export default { plugins: [svelte()] };`,
	'index.html':
		'<!doctype html><meta charset="utf-8"><script type="module" src="/src/main.ts"></script>',
	'src/main.ts': `import { mount } from 'svelte';
		import App from './App.svelte';
		mount(App, { target: document.body });`,
	...sample('src/lib/i18n.ts'),
	...sample('src/lib/ar.json'),
	...sample('src/App.svelte')
};

/** A repository of the sources as they are now, committed or not, with nothing built. */
function repository() {
	const folder = fs.mkdtempSync(join(inject('scratch'), 'git-'));
	const git = (cwd: string, ...args: string[]) =>
		execFileSync('git', args, { cwd, encoding: 'utf8' });
	const paths = git(root, 'ls-files', '-z', '--cached', '--others', '--exclude-standard').split(
		'\0'
	);
	for (const path of paths.filter((each) => each && fs.existsSync(join(root, each)))) {
		fs.cpSync(join(root, path), join(folder, path));
	}
	const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
	git(folder, 'init', '--quiet');
	git(folder, 'add', '--all');
	git(
		folder,
		...settings.flatMap((each) => ['-c', each]),
		'commit',
		'--quiet',
		'--message=Sources'
	);
	return `git+${pathToFileURL(folder)}`;
}

const open = useBrowser();

describe.each([
	['the tarball', () => inject('tarball')],
	['a git URL', repository]
])('installed by npm from %s', (_, source) => {
	let app: App;
	beforeAll(async () => {
		app = new App();
		fs.rmSync(join(app.dir, 'node_modules'), { recursive: true });
		app.write(PROJECT);
		await npmInstall(app, [source()]);
	}, 900_000);

	test("the README's example type-checks", async () => {
		const { stdout } = await app.run(['svelte-check', '--output=machine', '--fail-on-warnings']);
		expect(stdout).toMatch(/COMPLETED \d+ FILES 0 ERRORS/);
	});

	test("the README's example builds and runs", async ({ onTestFinished }) => {
		await app.run(['vite', 'build']);
		const server = await app.vite('preview');
		onTestFinished(server.stop);
		const { page, problems } = await open();
		const requests: string[] = [];
		page.on('request', (request) => requests.push(request.url()));
		const texts = () => page.locator('h1, p, a').allTextContents();
		const arabic = () => requests.filter((url) => url.includes('/ar-'));

		await page.goto(server.url);
		await expect
			.poll(texts)
			.toEqual(['Hello world!', '3 messages', 'Ada, see her profile.', 'her profile']);
		expect(arabic()).toEqual([]);

		await page.selectOption('select', 'ar');
		await expect
			.poll(() => page.textContent('h1'))
			.toBe(JSON.parse(app.read('src/lib/ar.json')).hello);
		expect([await page.getAttribute('html', 'dir'), arabic().length]).toEqual(['rtl', 1]);
		expect(problems).toEqual([]);
	});

	test('brings its licence, and no SvelteKit', () => {
		expect(app.read('node_modules/runeglot/LICENSE')).toContain('MIT');
		expect(fs.existsSync(join(app.dir, 'node_modules/@sveltejs/kit'))).toBe(false);
	});

	test('runeglot/core and runeglot/server load in plain Node, without Svelte', async () => {
		fs.rmSync(join(app.dir, 'node_modules/svelte'), { recursive: true });
		const script = `
			import { createTranslator } from 'runeglot/core';
			import { withLocale } from 'runeglot/server';
			const ru = { files: '{n, plural, one {# файл} few {# файла} other {# файлов}}' };
			console.log(createTranslator({ ru }, 'ru').t('files', { n: 22 }), typeof withLocale);`;
		const { stdout } = await app.run(['node', '--input-type=module', '--eval', script]);
		expect(stdout.trim()).toBe('22 файла function');
	});
});

test('publint has nothing to say', async () => {
	const tarball = new Uint8Array(fs.readFileSync(inject('tarball'))).buffer;
	const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
	expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});
