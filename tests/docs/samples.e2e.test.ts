import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { KIT_2 } from '../init/templates.js';
import { App } from '../support/app.js';
import { PAGES, samplesOf } from './manual.js';

/** What a page's samples import, when the page does not show it. */
const INSTANCE = "export * from '$lib/i18n.js';\n";

/** The files of a page, in a folder of its own. Under `routes`, SvelteKit gives them `$types`. */
function filesOf(page: string) {
	const folder = `src/routes/${basename(page, '.md')}`;
	const files: Record<string, string> = {};
	for (const { language, path, code } of samplesOf(page)) {
		if (/^(ts|js|svelte)$/.test(language)) expect(path, `${page}:\n${code}`).toBeDefined();
		if (!path) continue;
		let file = `${folder}/${path}`;
		while (file in files)
			file = file.replace(/[^/]*$/, (name) =>
				name[0] === '+' ? `again/${name}` : `again.${name}`
			);
		const toFolder = '../'.repeat(file.slice(folder.length).split('/').length - 2);
		files[file] = code.replaceAll("'$lib/", `'./${toFolder}src/lib/`);
	}
	return { [`${folder}/src/lib/i18n.ts`]: INSTANCE, ...files };
}

test('every code sample in the manual type-checks', async () => {
	const app = new App();
	app.write(KIT_2);
	await app.run(['runeglot', 'init', 'en', 'de']);
	await app.run(['runeglot', 'set', 'inbox', '<link>{n, number}</link>']);
	const files = Object.assign({}, ...PAGES.map(filesOf));
	expect(Object.keys(files).length).toBeGreaterThan(40);
	app.write(files);
	await app.run(['svelte-kit', 'sync']);
	const { code, stdout } = await app.exec([
		'svelte-check',
		'--output=machine',
		'--fail-on-warnings'
	]);
	expect(stdout.split('\n').filter((line) => / (ERROR|WARNING) "/.test(line))).toEqual([]);
	expect(code).toBe(0);
});
