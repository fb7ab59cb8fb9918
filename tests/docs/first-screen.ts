import { expect } from 'vitest';
import type { App } from '../support/app.js';
import type { useBrowser } from '../support/browser.js';
import { samplesOf } from './manual.js';

const [commands, component] = samplesOf('README.md');

/** Does what the README's first screen says, in an app that has the tarball installed. */
export async function followReadme(app: App, page: string, lib: string) {
	const [install, ...rest] = commands.code.trim().split('\n');
	expect(install).toBe('npm install runeglot');
	for (const line of rest) await app.run(['sh', '-c', line.replace(/^npx /, '')]);
	app.write({ [component.path!]: component.code });
	addToPage(app, page, `import Inbox from '${lib}/Inbox.svelte';`, '<Inbox />');
}

/** Adds to a component's script, which it may not have yet, and to the start of its markup. */
export function addToPage(app: App, path: string, code: string, markup = '') {
	const source = app.read(path);
	const scripted = source.includes('</script>') ? source : `<script lang="ts"></script>\n${source}`;
	app.write({ [path]: scripted.replace('</script>', `${code}\n</script>\n${markup}`) });
}

/** Uses the README's component. Returns the address at which that ends. */
export async function switchToGerman(open: ReturnType<typeof useBrowser>, url: string) {
	const { page, problems } = await open();
	const texts = () => page.locator('p, p a').filter({ hasText: '3' }).allTextContents();
	// A cold development server compiles the whole app first, so the test's own limit is the one.
	await page.goto(url, { waitUntil: 'networkidle', timeout: 0 });
	await expect.poll(texts).toEqual(['You have 3 messages.', '3 messages']);
	await page.selectOption('select', { label: 'Deutsch' });
	await expect.poll(texts).toEqual(['Du hast 3 Nachrichten.', '3 Nachrichten']);

	await page.reload();
	await expect.poll(texts).toEqual(['Du hast 3 Nachrichten.', '3 Nachrichten']);
	expect(await page.getAttribute('html', 'lang')).toBe('de');
	expect(problems).toEqual([]);
	return page.url();
}
