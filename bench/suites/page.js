import { MIX } from '../catalog/messages.js';
import { versionsOf } from '../harness/project.js';
import { least } from '../harness/rounds.js';
import { addedBy, appsOf, comparisonTables, PEERS } from '../page/comparison.js';
import { runeglot } from '../page/libraries/runeglot.js';
import { measureApps } from '../page/measure.js';
import { LARGE, messagesOnPage } from '../page/shapes.js';

const grown = (change) => ({ library: runeglot, shape: { ...LARGE, ...change } });

const APPS = {
	...appsOf(LARGE),
	fewLocales: grown({ locales: 3 }),
	manyLocales: grown({ locales: 100 }),
	manyMessages: grown({ messages: 30_000 })
};
const GROWN = ['fewLocales', 'runeglot', 'manyLocales', 'manyMessages'];

const PACKAGES = ['@sveltejs/kit', 'svelte', 'vite', '@inlang/paraglide-js', 'svelte-i18n'];

const method = (results) => `
A seeded generator writes one SvelteKit app for each library: ${LARGE.routes} routes, 3,000 messages (${MIX}) and 30 locales, each in a made-up language of its own. A message averages 31 characters, and 17 bytes gzipped with its key. The first page uses ${messagesOnPage(LARGE)} messages: ${LARGE.layout} in the layout, ${LARGE.widgetsAPage * LARGE.widget} in shared components and ${LARGE.page} of its own, a third of which wait behind a button. Chromium opens it as a new German visitor and presses the button. The figure is the body of every response, HTML included, gzipped at level 9; headers are not counted. "Added" takes away the same app with the German text written in. The run stops unless all show the same text, both as served and once hydrated.

runeglot has its Vite plugin, \`runeglot/compiled\`, localized URLs and \`hreflang\` links. Paraglide has its Vite plugin, its middleware, localized URLs and its ICU plugin. svelte-i18n loads each locale lazily and fetches the fallback locale too; it has no localized URLs. Paraglide's opt-in \`experimentalPerLocaleBuild\`, which sends one language, is not measured: in 3.2.2 it stops a SvelteKit 2 build with an error.

Build time is one \`vite build\` from nothing, with no adapter. The 27,000 further messages all go to routes other than the first.

Versions: ${versionsOf(Object.values(results)[0].project, PACKAGES)}.`;

function growthTable(results) {
	const rows = GROWN.filter((id) => id in results).map((id) => {
		const { shape, bytes, html } = results[id];
		const name = `${shape.locales} locales, ${shape.messages.toLocaleString('en')} messages`;
		return { name, values: [addedBy(results, id), bytes, html] };
	});
	return {
		id: 'growth',
		title: 'Fetched with runeglot, as the app grows',
		unit: 'B gzipped',
		columns: ['Added', 'Whole page', 'Of which HTML'],
		rows
	};
}

function targets(results) {
	const added = (id) => addedBy(results, id);
	const peers = Object.keys(PEERS).filter((id) => id in results);
	const growth = (name, from, to) => ({
		name,
		measured: results[to]?.bytes - results[from]?.bytes,
		atMost: 1023,
		unit: 'B'
	});
	return [
		{ name: 'Large app: added bytes', measured: added('runeglot'), atMost: 10_000, unit: 'B' },
		{
			name: 'Large app: added bytes against the lightest peer that switches in place',
			measured: added('runeglot') / least(peers.filter((id) => results[id].inPlace).map(added)),
			below: 1,
			unit: '×'
		},
		growth('Growth from 3 to 100 locales', 'fewLocales', 'manyLocales'),
		growth('Growth from 3,000 to 30,000 messages', 'runeglot', 'manyMessages'),
		{
			name: "Build time against Paraglide's",
			measured: results.runeglot?.seconds / results.paraglide?.seconds,
			atMost: 1,
			unit: '×'
		}
	];
}

export default async function page({ install, choose }) {
	const results = await measureApps(install, 'page', choose(APPS));
	return {
		title: 'The first page',
		method: method(results).trim(),
		tables: comparisonTables(results).toSpliced(2, 0, growthTable(results)),
		targets: targets(results)
	};
}
