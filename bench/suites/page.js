import { MIX } from '../catalog/messages.js';
import { versionsOf } from '../harness/project.js';
import { least } from '../harness/rounds.js';
import { addedBy, appsOf, comparisonTables, LIBRARIES, PEERS } from '../page/comparison.js';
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

const PACKAGES = new Set([
	'@sveltejs/kit',
	'svelte',
	'vite',
	...Object.values(LIBRARIES).flatMap(({ packages = [] }) => packages)
]);

const SET_UPS = Object.values(LIBRARIES).flatMap(({ name, about }) =>
	about ? `- **${name}** ${about}` : []
);

const method = (project) => `
A seeded generator writes one SvelteKit app for each library: ${LARGE.routes} routes, 3,000 messages (${MIX}) and 30 locales, each in a made-up language of its own. A message averages 31 characters, and 17 bytes gzipped with its key. The first page uses ${messagesOnPage(LARGE)} messages: ${LARGE.layout} in the layout, ${LARGE.widgetsAPage * LARGE.widget} in shared components and ${LARGE.page} of its own, a third of which wait behind a button. Chromium opens it as a new German visitor and presses the button. The figure is the body of every response, HTML included, gzipped at level 9; headers are not counted. "Added" takes away the same app with the German text written in. The run stops unless all show the same text, both as served and once hydrated, and link to German pages. The visitor then presses a button that switches to English, which shows whether the document is kept. On plain Vite the same components are loaded route by route, with no server rendering, and the baseline is that app's.

${SET_UPS.join('\n')}

Where the bytes go is read from source maps, less the same origin's bytes in the baseline. Gzip works on whole files, so each file's size is shared out by how much smaller it would be without each origin. "Messages" is the page's data.

The 27,000 further messages all go to routes other than the first.

Versions: ${versionsOf(project, [...PACKAGES])}.`;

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
		{
			name: 'Large app: added bytes against the lighter of Paraglide and svelte-i18n',
			measured: added('runeglot') / Math.min(added('paraglide'), added('svelteI18n')),
			atMost: 0.25,
			unit: '×'
		},
		growth('Growth from 3 to 100 locales', 'fewLocales', 'manyLocales'),
		growth('Growth from 3,000 to 30,000 messages', 'runeglot', 'manyMessages')
	];
}

export default async function page({ install, choose }) {
	const project = await install('page');
	const results = await measureApps(project, choose(APPS));
	return {
		title: 'The first page',
		method: method(project).trim(),
		tables: [...comparisonTables(results), growthTable(results)],
		targets: targets(results)
	};
}
