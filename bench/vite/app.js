// A one-page Vite app with no SvelteKit, whose messages are plain text and plurals.
import { join } from 'node:path';
import { launchChromium } from '../../scripts/chromium.js';
import { paragraphs, runeglotMarkup, VALUE_PROPS, writtenMarkup } from '../catalog/markup.js';
import { catalogFiles, createSection, icuOf } from '../catalog/messages.js';
import { gzipped } from '../harness/gzip.js';
import { pageFiles, viteBuild, writeFiles } from '../harness/project.js';
import { runInit } from '../harness/runeglot.js';
import { assertSameText } from '../harness/same-text.js';
import { bytesByOrigin, LIBRARY, spansOf, textOf, WITH_MAPS } from '../page/origins.js';
import { visit } from '../page/visit.js';

export const MESSAGES = createSection('page', 40, (index) => (index % 10 ? 'plain' : 'plural'));

const MAIN = `import { mount } from 'svelte';
import App from './App.svelte';

mount(App, { target: document.body });
`;

const component = ({ imports = '', markup, toEnglish }) => `<script>
${imports}
let open = $state(false);
${VALUE_PROPS}
</script>

<button id="english" onclick={() => ${toEnglish}}>en</button>
${paragraphs(MESSAGES.slice(0, -1), markup)}
<button id="more" onclick={() => (open = true)}>…</button>
{#if open}<aside>${paragraphs(MESSAGES.slice(-1), markup)}</aside>{/if}
`;

const APPS = {
	written: { markup: (message) => writtenMarkup(message, 'de'), toEnglish: '{}' },
	runeglot: {
		imports: "import { setLocale, t } from './lib/i18n.js';",
		markup: runeglotMarkup,
		toEnglish: "setLocale('en')",
		files: catalogFiles(MESSAGES, ['en', 'de']),
		prepare: runInit,
		english: icuOf(
			MESSAGES.find(({ kind, words }) => kind === 'plain' && words > 3),
			'en'
		)
	}
};

async function measureApp(browser, folder, app) {
	writeFiles(folder, {
		...pageFiles({ build: WITH_MAPS }),
		'src/main.js': MAIN,
		'src/App.svelte': component(app),
		...app.files
	});
	await app.prepare?.(folder);
	await viteBuild(folder);
	const { files, hydrated } = await visit(browser, folder, { path: '/', english: app.english });
	const responses = spansOf(files, join(folder, 'dist'));
	const library = responses
		.map((spans) => textOf(spans, (origin) => origin.startsWith(LIBRARY)))
		.filter(Boolean);
	const total = (bytes) => bytes.reduce((sum, each) => sum + each, 0);
	return {
		lines: hydrated,
		bytes: total(files.map(({ bytes }) => bytes)),
		library: total(library.map(gzipped)),
		origins: bytesByOrigin(responses)
	};
}

/** Weighs the page with runeglot, and with its text written in. */
export async function measureViteApp(project) {
	const results = {};
	const browser = await launchChromium();
	try {
		for (const [name, app] of Object.entries(APPS)) {
			results[name] = { name, ...(await measureApp(browser, join(project, `vite-${name}`), app)) };
		}
	} finally {
		await browser.close();
	}
	assertSameText('The Vite app', Object.values(results));
	return results;
}
