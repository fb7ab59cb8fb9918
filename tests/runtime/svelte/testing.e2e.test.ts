import { beforeAll, expect, test } from 'vitest';
import { findChromium } from '../../../scripts/chromium.js';
import { samplesOf } from '../../docs/manual.js';
import { App } from '../../support/app.js';
import { KIT_2 } from '../../tools/adopt/init/templates.js';

const SAMPLES = Object.fromEntries(
	samplesOf('docs/testing.md').flatMap(({ path, code }) => (path ? [[path, code]] : []))
);

const LAYOUT_TEST = `import { fireEvent, render, screen } from '@testing-library/svelte';
	import { LocaleSelect } from 'runeglot/compiled';
	import { LocaleLinks } from 'runeglot/kit';
	import { createRawSnippet } from 'svelte';
	import { expect, test } from 'vitest';
	import { i18n, locale, routing, setLocale, t } from '$lib/i18n.js';
	import Layout from './+layout.svelte';

	test('has every locale at once', () => {
		expect([locale.pending, t('inbox', { n: 1 }, { locale: 'de' })]).toEqual([undefined, '1 Nachricht']);
	});

	test('switches in place under <Localize>, from a picker too', async () => {
		const before = [location.href, document.cookie];
		render(Layout, { children: createRawSnippet(() => ({ render: () => '<p></p>' })) });
		await setLocale('de');
		expect([document.documentElement.lang, routing.href('/about')]).toEqual(['de', '/de/about']);

		render(LocaleSelect, { i18n });
		await fireEvent.change(screen.getByRole('combobox'), { target: { value: 'en' } });
		expect(locale.current).toBe('en');
		expect([location.href, document.cookie]).toEqual(before);
	});

	test('renders LocaleLinks, with no page open', () => {
		render(LocaleLinks, { routing });
		expect(screen.getByRole('link', { name: 'Deutsch' }).getAttribute('href')).toMatch(/^.de[/?]/);
	});`;

const STRICT_TEST = `import { expect, test } from 'vitest';
	import { greeting } from './labels.js';
	import { t } from './strict-i18n.js';

	test('throws', () => expect(() => t({ id: 'absent' })).toThrow('no catalog has this key'));

	test('quotes text in the code, whose id is a hash', () => {
		expect(() => t(greeting)).toThrow(/"Hi {name}" .*: the message needs {name}/);
	});`;

const MOCKING_TEST = `import { expect, test, vi } from 'vitest';
	import { t } from './i18n.js';

	vi.mock('@sveltejs/kit', () => ({ json: () => {} }));

	test('loads beside a mock of SvelteKit', () => expect(t('inbox', { n: 1 })).toBe('1 message'));`;

const BROWSER_CONFIG = `import { svelteTesting } from '@testing-library/svelte/vite';
	import { playwright } from '@vitest/browser-playwright';
	import { mergeConfig } from 'vitest/config';
	import app from './vite.config.ts';

	const provider = playwright({
		launchOptions: { executablePath: process.env.CHROMIUM_PATH || undefined },
		contextOptions: { locale: 'de' }
	});
	const browser = { enabled: true, headless: true, provider, api: { host: '127.0.0.1' }, instances: [{ browser: 'chromium' }] };
	export default mergeConfig(app, {
		plugins: [svelteTesting({ resolveBrowser: false })],
		test: { include: ['src/**/*.svelte.test.ts'], browser }
	});`;

let app: App;
beforeAll(async () => {
	app = new App();
	// As `sv create` has it: Testing Library has a legacy component.
	const runes = "runes: ({ filename }) => (filename.includes('node_modules') ? undefined : true)";
	app.write({ ...KIT_2, 'vite.config.ts': KIT_2['vite.config.ts'].replace('runes: true', runes) });
	await app.run(['runeglot', 'init', 'en', 'de']);
	app.write({
		...SAMPLES,
		'src/locales/en.json': '{ "inbox": "{n, plural, one {# message} other {# messages}}" }',
		'src/locales/de.json': '{ "inbox": "{n, plural, one {# Nachricht} other {# Nachrichten}}" }',
		'src/routes/layout.svelte.test.ts': LAYOUT_TEST,
		'src/lib/labels.ts':
			"import { msg } from 'runeglot/compiled'; export const greeting = msg`Hi {name}`;",
		'src/lib/strict.test.ts': STRICT_TEST,
		'src/lib/mocking.test.ts': MOCKING_TEST,
		'browser.config.js': BROWSER_CONFIG
	});
});

test.each([
	['jsdom and Node', 'vitest.config.js', 8],
	['browser mode', 'browser.config.js', 4]
])("the manual's tests pass in an app made by init, in %s", async (_, config, count) => {
	const env = { CHROMIUM_PATH: findChromium()! };
	const { stdout, stderr } = await app.run(['vitest', 'run', `--config=${config}`], env);
	expect(stdout).toContain(`${count} passed (${count})`);
	expect(stdout + stderr).not.toMatch(/\[runeglot\]|reloaded a test/);
});
