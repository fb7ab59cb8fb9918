import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/chromium.js';
import { LOCALES } from '../catalog/locales.js';
import { MIX } from '../catalog/messages.js';
import { versionsOf, viteBuild, writeFiles } from '../harness/project.js';
import { assertSameText } from '../harness/same-text.js';
import { paraglide } from '../page/libraries/paraglide.js';
import { runeglot } from '../page/libraries/runeglot.js';
import { svelteI18n } from '../page/libraries/svelte-i18n.js';
import { written } from '../page/libraries/written.js';
import { createSite, SITE, siteFiles } from '../page/site.js';
import { visit } from '../page/visit.js';

const app = (library, locales = 30, messages = 3000) => ({ library, locales, messages });

const APPS = {
	written: app(written),
	runeglot: app(runeglot),
	paraglide: app(paraglide),
	svelteI18n: app(svelteI18n),
	fewLocales: app(runeglot, 3),
	manyLocales: app(runeglot, 100),
	manyMessages: app(runeglot, 30, 30_000)
};
const COMPARED = ['runeglot', 'paraglide', 'svelteI18n'];
const GROWN = ['fewLocales', 'runeglot', 'manyLocales', 'manyMessages'];

const ON_PAGE = SITE.layout + SITE.widgetsAPage * SITE.widget + SITE.page;
const PACKAGES = ['@sveltejs/kit', 'svelte', 'vite', '@inlang/paraglide-js', 'svelte-i18n'];

const method = (project) => `
A seeded generator writes one SvelteKit app for each library: ${SITE.routes} routes, 3,000 messages (${MIX}) and 30 locales, each in a made-up language of its own. A message averages 31 characters, and 17 bytes gzipped with its key. The first page uses ${ON_PAGE} messages: ${SITE.layout} in the layout, ${SITE.widgetsAPage * SITE.widget} in shared components and ${SITE.page} of its own, a third of which wait behind a button. Chromium opens it as a new German visitor and presses the button. The figure is the body of every response, HTML included, gzipped at level 9; headers are not counted. "Added" takes away the same app with the German text written in. The run stops unless all show the same text, both as served and once hydrated.

runeglot has its Vite plugin, \`runeglot/compiled\`, localized URLs and \`hreflang\` links. Paraglide has its Vite plugin, its middleware, localized URLs and its ICU plugin. svelte-i18n loads each locale lazily and fetches the fallback locale too; it has no localized URLs. Paraglide's opt-in \`experimentalPerLocaleBuild\`, which sends one language, is not measured: in 3.2.2 it stops a SvelteKit 2 build with an error.

Build time is one \`vite build\` from nothing, with no adapter. The 27,000 further messages all go to routes other than the first.

Versions: ${versionsOf(project, PACKAGES)}.`;

async function measure(project, browser, id, { library, locales, messages }) {
	const folder = join(project, id);
	const site = createSite(messages);
	const own = { project, folder, messages: site.messages, locales: LOCALES.slice(0, locales) };
	writeFiles(folder, { ...siteFiles(site, library), ...library.files(own) });
	const seconds = await viteBuild(folder);
	const { files, served, hydrated } = await visit(browser, folder, library.path);
	if (hydrated.length !== ON_PAGE) {
		throw new Error(`${id} shows ${hydrated.length} messages, and not ${ON_PAGE}.`);
	}
	if (process.env.KEEP_APPS) console.log(id, `${seconds.toFixed(1)} s`, files.map(describe));
	else rmSync(folder, { recursive: true });
	const sum = (some) => some.reduce((total, { bytes }) => total + bytes, 0);
	const html = sum(files.filter(({ isHtml }) => isHtml));
	return { seconds, served, hydrated, html, bytes: sum(files), requests: files.length };
}

const describe = ({ path, bytes }) => `${bytes} ${path}`;

export default async function page({ install, choose }) {
	const project = await install('page');
	const results = {};
	const browser = await launchChromium();
	try {
		for (const [id, each] of Object.entries(choose(APPS))) {
			results[id] = await measure(project, browser, id, each);
		}
	} finally {
		await browser.close();
	}
	for (const stage of ['served', 'hydrated']) {
		const outputs = Object.entries(results).map(([name, of]) => ({ name, lines: of[stage] }));
		assertSameText(`The page as ${stage}`, outputs);
	}

	const bytes = (id) => results[id]?.bytes;
	const added = (id) => bytes(id) - bytes('written');
	const seconds = (id) => results[id]?.seconds;
	const byLibrary = (id) => APPS[id].library.name;
	const bySize = (id) =>
		`${APPS[id].locales} locales, ${APPS[id].messages.toLocaleString('en')} messages`;
	const rows = (ids, name, values) =>
		ids.filter((id) => id in results).map((id) => ({ name: name(id), values: values(id) }));
	const weights = (id) => [added(id), bytes(id), results[id].html];
	const columns = ['Added', 'Whole page', 'Of which HTML'];
	const all = [...COMPARED, 'written'];
	const growth = (name, from, to) => ({
		name,
		measured: bytes(to) - bytes(from),
		atMost: 1023,
		unit: 'B'
	});

	return {
		title: 'The first page',
		method: method(project).trim(),
		tables: [
			{
				id: 'bytes',
				title: 'Fetched',
				unit: 'B gzipped',
				columns,
				rows: rows(all, byLibrary, weights)
			},
			{
				id: 'growth',
				title: 'Fetched with runeglot, as the app grows',
				unit: 'B gzipped',
				columns,
				rows: rows(GROWN, bySize, weights)
			},
			{
				id: 'requests',
				title: 'Requests',
				unit: '',
				columns: ['First page'],
				rows: rows(all, byLibrary, (id) => [results[id].requests])
			},
			{
				id: 'build',
				title: 'Build',
				unit: 's',
				columns: ['vite build'],
				rows: rows(all, byLibrary, (id) => [seconds(id)])
			}
		],
		targets: [
			{
				name: "Added bytes against the better peer's",
				measured: added('runeglot') / Math.min(added('paraglide'), added('svelteI18n')),
				atMost: 0.25,
				unit: '×'
			},
			growth('Growth from 3 to 100 locales', 'fewLocales', 'manyLocales'),
			growth('Growth from 3,000 to 30,000 messages', 'runeglot', 'manyMessages'),
			{
				name: "Build time against Paraglide's",
				measured: seconds('runeglot') / seconds('paraglide'),
				atMost: 1,
				unit: '×'
			}
		]
	};
}
