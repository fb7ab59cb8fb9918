import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { App, root } from '../support/app.js';

const FILES = [
	'package.json',
	'runeglot.config.ts',
	'svelte.config.js',
	'tsconfig.json',
	'vite.config.ts',
	'bench/results.json',
	'scripts',
	'src',
	'static'
];

/** The repository as a fresh clone has it after an install: no `dist`, and no `.svelte-kit`. */
export function clone() {
	const app = new App();
	rmSync(join(app.dir, 'node_modules/runeglot'), { recursive: true });
	for (const path of FILES) cpSync(join(root, path), join(app.dir, path), { recursive: true });
	return app;
}

/** SvelteKit adds its announcer once the page has hydrated. */
export const hydrated = (page: Page) =>
	page.waitForSelector('#svelte-announcer', { state: 'attached', timeout: 150_000 });
