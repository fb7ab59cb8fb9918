import { join } from 'node:path';
import { LOCALES } from '../catalog/locales.js';
import { MIX } from '../catalog/messages.js';
import { packageFile, runNode, versionsOf, writeFiles } from '../harness/project.js';
import { interleave } from '../harness/rounds.js';
import { CALLS, catalogs, KEYS, projectFiles } from '../types/project.js';

const ROUNDS = 3;
const MANY = LOCALES.slice(0, 60);

const PROJECTS = {
	typed: { name: 'Typed keys, 60 locales', typed: true, locales: MANY },
	untyped: { name: 'Untyped keys, 60 locales', typed: false, locales: MANY },
	typedAlone: { name: 'Typed keys, 1 locale', typed: true, locales: ['en'] },
	untypedAlone: { name: 'Untyped keys, 1 locale', typed: false, locales: ['en'] }
};

const method = (project) => `
\`tsc\` checks ${CALLS} calls to \`t\` against the packed declarations and a dictionary of ${KEYS.toLocaleString('en')} keys (${MIX}). Typed, the dictionary is \`as const\`, and a wrong key, a missing argument and a mistyped one must each be caught. Untyped, it is a \`Dictionary\`. The other locales are full JSON catalogs behind \`import()\`; reading them costs both sides alike, so the rows with one locale show the cost of the types more plainly. Any error, TS2589 included, stops the run. Each figure is from \`--extendedDiagnostics\`, in the fastest of ${ROUNDS} runs.

Version: ${versionsOf(project, ['typescript'])}.`;

async function check(folder) {
	const tsc = packageFile(folder, 'typescript', 'bin/tsc');
	const { stdout } = await runNode(folder, [tsc, '--extendedDiagnostics']);
	const seconds = (label) => Number(stdout.match(new RegExp(`^${label}: +([\\d.]+)s`, 'm'))[1]);
	return { total: seconds('Total time'), checker: seconds('Check time') };
}

export default async function types({ install, choose }) {
	if (process.env.PACK_TYPES === '0') throw new Error('This suite needs types: unset PACK_TYPES.');
	const project = await install('types');
	const chosen = Object.entries(choose(PROJECTS));
	writeFiles(project, catalogs(MANY.slice(1)));
	for (const [id, { typed, locales }] of chosen) {
		writeFiles(join(project, id), projectFiles(typed, locales));
	}

	const samples = await interleave(chosen, ROUNDS, ([id]) => check(join(project, id)));
	const rows = {};
	chosen.forEach(([id, { name }], index) => {
		const [{ total, checker }] = samples[index].toSorted((a, b) => a.total - b.total);
		rows[id] = { name, values: [total, checker] };
	});

	return {
		title: 'Type checking',
		method: method(project).trim(),
		tables: [
			{
				id: 'time',
				title: 'A run of tsc',
				unit: 's',
				columns: ['Whole run', 'Checker alone'],
				rows: Object.values(rows)
			}
		],
		targets: [
			{
				name: 'Time with typed keys against untyped, 60 locales',
				measured: rows.typed?.values[0] / rows.untyped?.values[0],
				atMost: 2,
				unit: '×'
			}
		]
	};
}
