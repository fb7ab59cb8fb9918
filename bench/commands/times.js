import { median } from '../harness/rounds.js';

/**
 * The median times of a command at each size, and their table.
 * @param {{ seconds: number, cpuSeconds: number }[][]} samples Those of each size.
 * @param {string} counted What the sizes count, such as "messages".
 */
export function timesOf(title, samples, sizes, counted) {
	const [time, cpu] = ['seconds', 'cpuSeconds'].map((figure) =>
		samples.map((each) => median(each.map((sample) => sample[figure])))
	);
	const table = {
		title,
		unit: 's',
		columns: sizes.map((size) => `${size.toLocaleString('en')} ${counted}`),
		rows: [
			{ name: 'time', values: time },
			{ name: 'processor time', values: cpu }
		]
	};
	return { time, cpu, table };
}
