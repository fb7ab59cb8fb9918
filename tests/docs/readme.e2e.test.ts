import { expect, onTestFinished, test } from 'vitest';
import { KIT_3, VITE } from '../tools/adopt/init/templates.js';
import { App } from '../support/app.js';
import { useBrowser } from '../support/browser.js';
import { samplesOf } from './manual.js';

const open = useBrowser();
const [commands, component] = samplesOf('README.md');

/** Does what the README's first screen says, in an app that has the tarball installed. */
async function follow(app: App, page: string, from: string) {
	const [install, ...rest] = commands.code.trim().split('\n');
	expect(install).toBe('npm install runeglot');
	for (const line of rest) await app.run(['sh', '-c', line.replace(/^npx /, '')]);
	app.write({
		[component.path!]: component.code,
		[page]: `<script>import Inbox from '${from}/Inbox.svelte';</script>\n<Inbox />\n`
	});
	await app.run(['runeglot', 'check']);
	const { stderr } = await app.run(['vite', 'build']);
	expect(stderr).not.toContain('[runeglot]');
}

async function switchToGerman(url: string) {
	const { page, problems } = await open();
	const texts = () => page.locator('p, p a').allTextContents();
	await page.goto(url, { waitUntil: 'networkidle' });
	await expect.poll(texts).toEqual(['You have 3 messages.', '3 messages']);
	await page.selectOption('select', { label: 'Deutsch' });
	await expect.poll(texts).toEqual(['Du hast 3 Nachrichten.', '3 Nachrichten']);

	await page.reload();
	await expect.poll(texts).toEqual(['Du hast 3 Nachrichten.', '3 Nachrichten']);
	expect(await page.getAttribute('html', 'lang')).toBe('de');
	expect(problems).toEqual([]);
	return page.url();
}

test('the README takes a new SvelteKit 3 app to two languages', async () => {
	const app = new App([], { kit: 3 });
	app.write(KIT_3);
	await follow(app, 'src/routes/+page.svelte', '#lib');
	await app.run(['svelte-check', '--fail-on-warnings']);
	const server = await app.serve(['node', 'build']);
	onTestFinished(server.stop);
	expect(await switchToGerman(server.url)).toBe(`${server.url}/de`);
});

test('the README takes a new Vite + Svelte app to two languages', async () => {
	const app = new App();
	app.write(VITE);
	await follow(app, 'src/App.svelte', './lib');
	for (const mode of ['preview', 'dev'] as const) {
		const server = await app.vite(mode);
		onTestFinished(server.stop);
		await switchToGerman(server.url);
	}
});
