import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { LOCALES } from '../catalog/locales.js';
import { codeFiles, rewordedProject, sectionsOf, xliffCatalogs } from '../commands/projects.js';
import { timesOf } from '../commands/times.js';
import { measureNode } from '../harness/command.js';
import { writeFiles } from '../harness/project.js';
import { interleave } from '../harness/rounds.js';
import { binOf } from '../harness/runeglot.js';

const ROUNDS = 3;
const SIZES = [2000, 20_000];
const REWORDED_LOCALES = LOCALES.slice(0, 3);
const XLIFF_KEYS = 20_000;
const XLIFF_LOCALES = LOCALES.slice(0, 10);

export default async ({ install }) => {
	const root = await install('extract');
	const bin = binOf(root);
	/** Runs a command on a fresh copy of a project. */
	const run = (files, ...args) => {
		const folder = join(root, 'project');
		rmSync(folder, { recursive: true, force: true });
		writeFiles(folder, files);
		const result = measureNode(folder, [bin, ...args, '--json']);
		return { ...result, report: JSON.parse(result.stdout) };
	};

	const projects = SIZES.map((size) => ({ size, files: rewordedProject(size, REWORDED_LOCALES) }));
	const samples = await interleave(projects, ROUNDS, ({ size, files }) => {
		const result = run(files, 'extract');
		const right = result.report.carried.filter(({ from, to }) => to === `${from} a`).length;
		if (right !== size / 10) throw new Error(`extract carried over ${right} of ${size / 10}.`);
		return result;
	});
	const { time, table } = timesOf(
		'extract with a tenth of the texts reworded',
		samples,
		SIZES,
		'messages'
	);

	// The code has one section more than the catalogs, so that `extract` writes to all of them.
	const sections = sectionsOf(XLIFF_KEYS + 50);
	const xliff = { ...xliffCatalogs(sections.slice(0, -1), XLIFF_LOCALES), ...codeFiles(sections) };
	const edits = [['move', 'section1', 'moved'], ['extract']].map((args) => {
		const { seconds, megabytes, report } = run(xliff, ...args);
		const written = report.changes.filter(({ file }) => file.endsWith('.xlf')).length;
		if (written !== XLIFF_LOCALES.length) throw new Error(`${args[0]} wrote ${written} catalogs.`);
		return { name: args[0], values: [seconds, megabytes] };
	});

	const size = `${XLIFF_KEYS.toLocaleString('en')} keys × ${XLIFF_LOCALES.length} locales`;
	return {
		title: 'Extracting and moving',
		method: `Each figure is a whole process. The first table is the median of ${ROUNDS} runs on text in the code with JSON catalogs for ${REWORDED_LOCALES.length} locales, and each reworded text must get its own old translations. The second is one run, in which every catalog is written: \`move\` renames 50 keys, and \`extract\` adds 50.`,
		tables: [
			table,
			{ title: `XLIFF, ${size}`, columns: ['Time (s)', 'Peak memory (MB)'], rows: edits }
		],
		targets: [
			{
				name: 'extract with ten times the messages, a tenth of them reworded',
				measured: time[1] / time[0],
				atMost: 12,
				unit: '×'
			},
			...edits.map(({ name, values }) => ({
				name: `peak memory of ${name} on XLIFF, ${size}`,
				measured: values[1],
				atMost: 700,
				unit: 'MB'
			}))
		]
	};
};
