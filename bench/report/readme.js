// The figures of the README: each row of its comparison that starts with one of these labels.
import { formatQuantity } from '../harness/figures.js';
import { written } from '../page/libraries/written.js';

const bytes = (count) => formatQuantity(count, 'B');
const nanoseconds = (time) => formatQuantity(time, 'ns');

const NAMED_PEERS = ['wuchale', 'Paraglide', 'svelte-i18n'];

/** All are of one set-up, the Vite plugin's. `from` is a suite, its table and a column. */
const ROWS = {
	'Added to the first page, large app': {
		from: ['page', 'bytes', 'Added'],
		ours: 'runeglot',
		print: bytes
	},
	'Added to the first page, small app': {
		from: ['small', 'bytes', 'Added'],
		ours: 'runeglot',
		print: bytes
	},
	'A call, over a mix of messages': {
		from: ['format', 'warm', 'Mix'],
		ours: 'runeglot/compiled',
		print: nanoseconds
	},
	'A plural': { from: ['format', 'warm', 'Plural'], ours: 'runeglot/compiled', print: nanoseconds },
	'Server rate against text written in': {
		from: ['server', 'page', 'Requests a second'],
		ours: 'runeglot with the Vite plugin',
		print: (rate, all) => `${Math.round((100 * rate) / all.get(written.name))}%`,
		isHigherBetter: true
	}
};

/** @returns {Map<string, number>} The figures of a column, by the name of their row. */
function columnOf(suites, [suite, id, column]) {
	const { columns, rows } = suites[suite].tables.find((table) => table.id === id);
	const figures = rows.map(({ name, values }) => [name, values[columns.indexOf(column)]]);
	return new Map(figures.filter(([, value]) => Number.isFinite(value)));
}

function cellsOf(figures, { ours, print, isHigherBetter }) {
	const [[best] = []] = [...figures]
		.filter(([name]) => !name.startsWith('runeglot') && name !== written.name)
		.toSorted(([, a], [, b]) => (isHigherBetter ? b - a : a - b));
	const cell = (name) => (figures.has(name) ? print(figures.get(name), figures) : 'n/a');
	return [cell(ours), best ? `${cell(best)}, ${best}` : 'n/a', ...NAMED_PEERS.map(cell)];
}

/** The README with the figures of those suites that have been run. */
export function withFigures(readme, suites) {
	const lines = readme.split('\n');
	for (const [label, row] of Object.entries(ROWS)) {
		const index = lines.findIndex((line) => line.split('|')[1]?.trim() === label);
		if (index === -1) {
			throw new Error(`README.md has no row "${label}": rename it in bench/report/readme.js too.`);
		}
		if (!suites[row.from[0]]) continue;
		lines[index] = `| ${[label, ...cellsOf(columnOf(suites, row.from), row)].join(' | ')} |`;
	}
	return lines.join('\n');
}
