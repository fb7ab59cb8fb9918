import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { TEXTS_PER_COMPONENT, unwrappedProject } from '../commands/unwrapped.js';
import { measureNode } from '../harness/command.js';
import { writeFiles } from '../harness/project.js';
import { interleave, median } from '../harness/rounds.js';

const ROUNDS = 3;
const SIZES = [100, 1000];

export default async ({ install }) => {
	const root = await install('wrap');
	const bin = join(root, 'node_modules/runeglot/dist/tools/cli/bin.js');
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
	const [time, cpu] = ['seconds', 'cpuSeconds'].map((figure) =>
		samples.map((each) => median(each.map((sample) => sample[figure])))
	);

	return {
		title: 'Wrapping',
		method: `Each figure is a whole \`runeglot wrap\` process, the median of ${ROUNDS} runs. A component has ${TEXTS_PER_COMPONENT} texts: in markup, with a value, with a link, in an attribute, in a table of its script, and in a prop of a component that all share. Each must be wrapped. The project has no Prettier.`,
		tables: [
			{
				title: 'wrap',
				unit: 's',
				columns: SIZES.map((each) => `${each.toLocaleString('en')} components`),
				rows: [
					{ name: 'time', values: time },
					{ name: 'processor time', values: cpu }
				]
			}
		],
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
