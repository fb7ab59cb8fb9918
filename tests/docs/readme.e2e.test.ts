// tests/runtime/kit/template.e2e.test.ts follows the README on SvelteKit.
import { expect, onTestFinished, test } from 'vitest';
import { App } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { VITE } from '../tools/adopt/init/templates.js';
import { followReadme, switchToGerman } from './first-screen.js';

const open = useBrowser();

test('the README takes a new Vite + Svelte app to two languages', async () => {
	const app = new App();
	app.write(VITE);
	await followReadme(app, 'src/App.svelte', './lib');
	await app.run(['runeglot', 'check']);
	expect((await app.run(['vite', 'build'])).stderr).not.toContain('[runeglot]');
	for (const mode of ['preview', 'dev'] as const) {
		const server = await app.vite(mode);
		onTestFinished(server.stop);
		await switchToGerman(open, server.url);
	}
});
