import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { init } from '../../../src/lib/tools/adopt/init/init.js';
import { scratch } from '../../support/scratch-project.js';
import { KIT_2 } from './init/templates.js';

test.each([
	[{}, 'npm install runeglot'],
	[{ 'pnpm-lock.yaml': '' }, 'pnpm add runeglot'],
	[{ 'yarn.lock': '' }, 'yarn add runeglot'],
	[{ 'bun.lock': '' }, 'bun add runeglot']
])("advice is for the app's own package manager: %j", async (files, command) => {
	const manifest = { devDependencies: { '@sveltejs/kit': '2', svelte: '5' } };
	const { root } = scratch({ ...KIT_2, 'package.json': manifest, ...files });
	expect((await init({ root, locales: [], dryRun: true })).install).toBe(command);
});

test('a new file is written like the Vite config', async () => {
	const config = KIT_2['vite.config.ts'].replaceAll("'", '"').replaceAll(';', '');
	const { root, read } = scratch({ ...KIT_2, 'vite.config.ts': config.replaceAll('\t', '  ') });
	await init({ root, locales: [] });
	expect(read('runeglot.config.ts')).toBe(
		'import { defineConfig } from "runeglot/config"\n\nexport default defineConfig({\n  sourceLocale: "en",\n  catalogs: "src/locales/{locale}.json"\n})\n'
	);
});

test("the app's Prettier formats new files and those that it had formatted, and no others", async () => {
	const { root, read, path, write } = scratch({
		...KIT_2,
		'.prettierrc': { printWidth: 40, semi: false },
		'.prettierignore': 'runeglot.config.ts',
		'src/hooks.server.ts': 'export const handle = (x) => x\n',
		'src/hooks.ts': 'export const   transport = 1;\n'
	});
	write({ 'node_modules/.keep': '' });
	symlinkSync(resolve('node_modules/prettier'), path('node_modules/prettier'));
	expect((await init({ root, locales: [] })).unformatted).toEqual([]);
	expect(read('src/routes/+layout.ts')).toContain('from "$lib/i18n"\n');
	expect(read('src/hooks.server.ts')).toContain('sequence(\n  createHandle(routing),\n');
	expect(read('src/hooks.ts')).toContain('export const   transport = 1;');
	expect(read('runeglot.config.ts')).toContain("'runeglot/config';");
});

test('a long file is formatted only if that keeps the lines far from the edits', async () => {
	const hooks = (last: string) =>
		`export const handle = (x) => x\n${'log(1)\n'.repeat(60)}${last}\nlog(3)\n`;
	const results: string[] = [];
	for (const last of ['log(2)', 'log( 2 )']) {
		const { root, read, path, write } = scratch({
			...KIT_2,
			'.prettierrc': { printWidth: 40, semi: false },
			'src/hooks.server.ts': hooks(last)
		});
		write({ 'node_modules/.keep': '' });
		symlinkSync(resolve('node_modules/prettier'), path('node_modules/prettier'));
		await init({ root, locales: [] });
		results.push(read('src/hooks.server.ts'));
	}
	expect(results[0]).toContain('sequence(\n  createHandle(routing),\n');
	expect(results[1]).toContain('log( 2 )');
});

test('a dry run gives a diff', async () => {
	const { root } = scratch(KIT_2);
	const { diff } = await init({ root, locales: [], dryRun: true });
	expect(diff).toContain('--- /dev/null\n+++ b/src/hooks.ts\n@@ -0,0 +1,3 @@\n+import { routing }');
	expect(diff).toMatch(/--- a\/vite.config.ts\n[^]*\n\+\t\truneglot\(\),\n/);
});
