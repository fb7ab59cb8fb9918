import { rmSync } from 'node:fs';
import { PEERS } from '../page/comparison.js';
import { runeglot } from '../page/libraries/runeglot.js';
import { written } from '../page/libraries/written.js';
import { buildApp } from '../page/measure.js';
import { LARGE } from '../page/shapes.js';

const METHOD =
	'One `vite build` of the large app from nothing, with no adapter. `runeglot init` and the extraction of wuchale run beforehand, and are not timed.';

export default async function build({ install, choose }) {
	const project = await install('build');
	const rows = {};
	for (const [id, library] of Object.entries(choose({ runeglot, ...PEERS, written }))) {
		const { folder, seconds } = await buildApp(project, id, { library, shape: LARGE });
		rmSync(folder, { recursive: true });
		rows[id] = { name: library.name, values: [seconds] };
	}
	return {
		title: 'Building',
		method: METHOD,
		tables: [
			{ id: 'build', title: 'Build', unit: 's', columns: ['vite build'], rows: Object.values(rows) }
		],
		targets: [
			{
				name: "Build time against Paraglide's",
				measured: rows.runeglot?.values[0] / rows.paraglide?.values[0],
				atMost: 1,
				unit: '×'
			}
		]
	};
}
