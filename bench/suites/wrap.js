import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { TEXTS_PER_COMPONENT, unwrappedProject } from '../commands/unwrapped.js';
import { timesOf } from '../commands/times.js';
import { measureNode } from '../harness/command.js';
import { writeFiles } from '../harness/project.js';
import { interleave } from '../harness/rounds.js';
import { binOf } from '../harness/runeglot.js';

const ROUNDS = 3;
const SIZES = [100, 1000];

export default async ({ install }) => {
	const root = await install('wrap');
	const bin = binOf(root);
	const folder = join(root, 'project');

	const samples = await interleave(SIZES, ROUNDS, (size) => {
		rmSync(folder, { recursive: true, force: true });
		writeFiles(folder, unwrappedProject(size));
		const result = measureNode(folder, [bin, 'wrap', '--json']);
		const { wrapped } = JSON.parse(result.stdout);
		const texts = size * TEXTS_PER_COMPONENT;
		if (wrapped !== texts) throw new Error(`wrap took ${wrapped} of ${texts} texts.`);
		return result;
	});
	const { cpu, table } = timesOf('wrap', samples, SIZES, 'components');

	return {
		title: 'Wrapping',
		method: `Each figure is a whole \`runeglot wrap\` process, the median of ${ROUNDS} runs. A component has ${TEXTS_PER_COMPONENT} texts: in markup, with a value, with a link, in an attribute, in a table of its script, and in a prop of a component that all share. Each must be wrapped. The project has no Prettier.`,
		tables: [table],
		targets: [
			{
				name: 'processor time of wrap with ten times the files',
				measured: cpu[1] / cpu[0],
				atMost: 10,
				unit: '×'
			}
		]
	};
};
