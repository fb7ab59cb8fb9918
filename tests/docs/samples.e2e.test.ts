import { basename } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { KIT_2 } from '../tools/adopt/init/templates.js';
import { App } from '../support/app.js';
import { PAGES, samplesOf } from './manual.js';

/** What a page's samples import, when the page does not show it. */
const INSTANCE = "export * from '$lib/i18n.js';\n";

/** The files of a page, in a folder of its own. Under `routes`, SvelteKit gives them `$types`. */
function filesOf(page: string) {
	let folder = `src/routes/${basename(page, '.md')}`;
	const files = { [`${folder}/src/lib/i18n.ts`]: INSTANCE };
	for (const { language, path, code } of samplesOf(page)) {
		if (/^(ts|js|svelte)$/.test(language)) expect(path, `${page}:\n${code}`).toBeDefined();
		if (!path) continue;
		// An instance of the page's own is for the samples that follow it.
		if (path === 'src/lib/i18n.ts') folder += '-own';
		// svelte-check would load a Vite config by its usual name.
		let file = `${folder}/${path.replace(/^vite\./, 'sample.vite.')}`;
		while (file in files)
			file = file.replace(/[^/]*$/, (name) =>
				name[0] === '+' ? `again/${name}` : `again.${name}`
			);
		const toFolder = '../'.repeat(file.slice(folder.length).split('/').length - 2);
		files[file] = code.replaceAll("'$lib/", `'./${toFolder}src/lib/`);
	}
	return files;
}

let app: App;

beforeAll(async () => {
	// With calls of `routing.resolve` that must, and must not, pass.
	app = new App(['tests/runtime/kit/fixtures/typed']);
	app.write({ ...KIT_2, 'src/routes/about/+page.svelte': '' });
	await app.run(['runeglot', 'init', 'en', 'de']);
	await app.run(['runeglot', 'set', 'inbox', '<link>{n, number}</link>']);
	const files = Object.assign({}, ...PAGES.map(filesOf));
	expect(Object.keys(files).length).toBeGreaterThan(40);
	app.write(files);
	await app.run(['svelte-kit', 'sync']);
});

test('every code sample in the manual type-checks', async () => {
	const { code, stdout } = await app.exec([
		'svelte-check',
		'--output=machine',
		'--fail-on-warnings'
	]);
	expect(stdout.split('\n').filter((line) => / (ERROR|WARNING) "/.test(line))).toEqual([]);
	expect(code).toBe(0);
});

/** The parts of what `sv add eslint` writes that bear on links. */
const ESLINT_CONFIG = `import svelte from 'eslint-plugin-svelte';
import ts from 'typescript-eslint';

const parserOptions = { projectService: true, extraFileExtensions: ['.svelte'], parser: ts.parser };
const rules = { 'svelte/no-navigation-without-resolve': 'error' };
export default [...svelte.configs.base, { files: ['**/*.svelte'], languageOptions: { parserOptions }, rules }];
`;

test("the links of the SvelteKit page pass the template's ESLint rule, as a plain one does not", async () => {
	const links = Object.keys(filesOf('docs/sveltekit.md')).filter((file) =>
		file.endsWith('.svelte')
	);
	const inbox = Object.keys(filesOf('README.md')).find((file) => file.endsWith('Inbox.svelte'))!;
	const plain = 'src/lib/Plain.svelte';
	app.write({ 'eslint.config.js': ESLINT_CONFIG, [plain]: '<a href="/about">About</a>' });
	const { stdout } = await app.exec(['eslint', '--format=json', inbox, ...links, plain]);
	const results: { filePath: string; errorCount: number }[] = JSON.parse(stdout);
	expect(results.length).toBeGreaterThan(3);
	const failed = results.filter(({ errorCount }) => errorCount > 0);
	expect(failed.map(({ filePath }) => basename(filePath))).toEqual(['Plain.svelte']);
});
