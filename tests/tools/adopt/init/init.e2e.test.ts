import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { snapshot } from '../../../support/scratch-project.js';
import { App } from '../../../support/app.js';
import { useBrowser } from '../../../support/browser.js';
import { KIT_2 } from './templates.js';

const open = useBrowser();

const OWN_CODE = {
	'src/hooks.server.ts': `import type { Handle } from '@sveltejs/kit';

export const handle: Handle = async ({ event, resolve }) => {
	event.setHeaders({ 'x-own': 'kept' });
	return resolve(event);
};
`,
	'src/routes/+layout.server.ts': "export const load = () => ({ name: 'Ada' });\n",
	'src/routes/+layout.ts': `import type { LayoutLoad } from './$types';

export const load: LayoutLoad = ({ data }) => ({ user: data.name.toUpperCase() });
`
};

const PAGE = `<script lang="ts">
	import { i18n, t } from '$lib/i18n';
	import { LocaleSelect } from 'runeglot/compiled';

	let { data } = $props();
</script>

<h1>{t('hello', { name: data.user })}</h1>
<p>{t\`Glad you are here.\`}</p>
<LocaleSelect {i18n} />
`;

test('a SvelteKit 2 app with hooks and a load of its own runs translated after init', async () => {
	const app = new App();
	app.write({ ...KIT_2, ...OWN_CODE });
	const runeglot = (...args: string[]) => app.run(['runeglot', ...args]);
	await runeglot('init', 'en', 'de');
	const before = snapshot(app.dir);
	expect((await runeglot('init', 'en', 'de')).stdout).toBe('No file changed.\n');
	expect(snapshot(app.dir)).toEqual(before);

	app.write({ 'src/routes/+page.svelte': PAGE });
	await runeglot('extract');
	await runeglot('set', 'hello', 'Hallo, {name}!', '--locale=de');
	await runeglot('set', 'Glad you are here.', 'Schön, dass du da bist.', '--locale=de');
	await runeglot('check', '--strict');
	await app.run(['vite', 'build']);
	if (process.env.PACK_TYPES !== '0') await app.run(['svelte-check', '--fail-on-warnings']);

	const server = await app.serve(['node', 'build']);
	onTestFinished(server.stop);
	const { page, problems } = await open({ locale: 'de-DE' });
	const response = await page.goto(server.url, { waitUntil: 'networkidle' });
	expect([page.url(), response!.headers()['x-own']]).toEqual([`${server.url}/de`, 'kept']);
	expect(await response!.text()).toContain('<h1>Hallo, ADA!</h1> <p>Schön, dass du da bist.</p>');

	await page.selectOption('select', 'en');
	await expect.poll(() => page.textContent('h1')).toBe('Hello, ADA!');
	expect(problems).toEqual([]);
});

test('init prints what it leaves to a person, and exits with 1', async () => {
	const app = new App();
	app.write({ ...KIT_2, 'src/hooks.ts': 'export const reroute = () => {};\n' });
	expect(await app.exec(['runeglot', 'init'])).toMatchObject({
		code: 1,
		stdout: expect.stringContaining(
			"Add this to src/hooks.ts yourself, because it has a reroute of its own:\n\n  import { routing } from '$lib/i18n';"
		)
	});

	rmSync(join(app.dir, 'node_modules/svelte'), { recursive: true });
	expect(await app.exec(['runeglot', 'init'])).toMatchObject({
		code: 2,
		stderr: expect.stringMatching(/Svelte, which is not installed\. Run `npm install` first\.\n$/)
	});
});
