import { MIX } from '../catalog/messages.js';
import { buildLibrary, buildReadCounter } from '../format/build.js';
import { MIXED, SCENARIOS } from '../format/calls.js';
import { OURS, PEERS } from '../format/libraries.js';
import { COLD_ROUNDS, measureCold, measureWarm, WARM } from '../format/measure.js';
import { withBrowser } from '../harness/browser.js';
import { versionsOf } from '../harness/project.js';
import { least } from '../harness/rounds.js';

const PACKAGES = [
	'svelte-i18n',
	'intl-messageformat',
	'@inlang/paraglide-js',
	'@lingui/core',
	'use-intl',
	'wuchale'
];

const method = (project) => `
Each library is built by Vite for production and runs in a Chromium process of its own, in German. Every message has its own call site with the key written out, the values change on each call, and the result is read. The run stops unless all print the same text. The mix is ${MIXED.length.toLocaleString('en')} generated messages: ${MIX}. Plural counts run over 0 to 999; new numbers never repeat. Calls are made outside any effect; the locale switch measures them inside components.

A warm figure is processor time of the page's thread: the fastest of ${WARM.rounds} samples of about ${WARM.milliseconds} ms, taken in turns after a warm-up. A cold figure is the fastest of ${COLD_ROUNDS} new processes. "Start" runs the library's modules and its catalogs and creates the instance; it is left out where the catalog is downloaded. "First use" formats each message of the mix once.

Lingui, Paraglide and wuchale get precompiled messages. Paraglide has its ICU plugin and keeps the locale in a variable, which is quicker than its default cookie; it makes a new formatter for each date, as an ICU message names no time zone. intl-messageformat gets a cache of messages and of \`Intl\` objects. Tags are text to svelte-i18n, its drop-in, Paraglide and Lingui's \`i18n._\`; the others call a function that prints the same markup. Text in the code has no number or date format. wuchale leaves selects, plurals and formats to the app's own code, and tags to a component, so it has three columns. Intlayer is absent: it resolves a whole dictionary at once, and has no call to compare.

"The fastest peer" is the fastest that does the same work, which for a tag is to call a function. It is held against the slower of \`runeglot\` and \`runeglot/compiled\`.

Peers: ${versionsOf(project, PACKAGES)}.`;

export default async function format({ install, choose }) {
	const project = await install('format');
	const byId = {};
	for (const [id, library] of Object.entries(choose({ ...OURS, ...PEERS }))) {
		byId[id] = { ...library, folder: await buildLibrary(project, id, library) };
	}
	const apps = Object.values(byId);
	const counter = await buildReadCounter(project);

	const reads = await withBrowser(async (open) => {
		await measureWarm(apps, open);
		await measureCold(
			apps.filter(({ warm }) => warm.Mix),
			open
		);
		return (await open(counter)).evaluate(() => globalThis.bench.reads);
	});

	const columns = SCENARIOS.map(({ name }) => name);
	return {
		title: 'Formatting',
		method: method(project).trim(),
		tables: [
			{
				id: 'warm',
				title: 'Warm',
				unit: 'ns a call',
				columns,
				rows: apps.map(({ name, warm }) => ({ name, values: columns.map((c) => warm[c] ?? null) }))
			},
			{
				id: 'cold',
				title: 'Cold',
				unit: 'ms',
				columns: ['Start', 'First use', 'Both'],
				rows: apps.flatMap(({ name, cold }) => (cold ? { name, values: Object.values(cold) } : []))
			}
		],
		targets: targets(byId, reads)
	};
}

function targets(apps, reads) {
	const warm = (id, scenario = 'Mix') => apps[id]?.warm[scenario];
	const cold = (id) => apps[id]?.cold.total;
	const fastestPeer = (scenario) =>
		least(
			Object.keys(PEERS)
				.filter((id) => warm(id, scenario) && !(scenario === 'Tag' && PEERS[id].tagsAreText))
				.map((id) => warm(id, scenario))
		);
	const lead = (scenario) =>
		fastestPeer(scenario) / Math.max(warm('keyed', scenario), warm('compiled', scenario));
	const speed = (name, measured, atLeast) => ({ name, measured, atLeast, unit: '×' });
	const cost = (name, id) => ({
		name,
		measured: warm(id) / warm('compiled'),
		atMost: 1.2,
		unit: '×'
	});
	return [
		speed('Mix: speed against svelte-i18n', warm('svelteI18n') / warm('keyed'), 3),
		...SCENARIOS.map(({ name }) => speed(`${name}: speed against the fastest peer`, lead(name), 1)),
		speed('Plurals under 1,000: speed against the fastest peer', lead('Plural'), 5),
		speed('Cold: speed against svelte-i18n', cold('svelteI18n') / cold('keyed'), 1),
		{ name: 'Messages read to create an instance', measured: reads, atMost: 0, unit: '' },
		cost('Mix: time of text in the code against a keyed call', 'inline'),
		cost('Mix: time of m.key() against a keyed call', 'properties'),
		speed('Mix: speed of the drop-in against svelte-i18n', warm('svelteI18n') / warm('dropIn'), 1)
	];
}
