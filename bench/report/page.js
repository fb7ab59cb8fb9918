// The text of docs/benchmarks.md.
import { formatGoal, formatQuantity, tableCells, tableTitle } from '../harness/figures.js';
import { SUITES } from '../harness/suites.js';
import { OBSTACLES } from './obstacles.js';

const RUNNING = `
## Running them

| Command | Does |
| --- | --- |
| \`npm run bench\` | Installs the peers and runs every suite on the packed package. Exits with 1 if a target is missed. |
| \`npm run bench -- bytes\` | Runs the suites that count bytes, which a busy machine does not change. |
| \`npm run bench -- times\` | Times the library, a build, the types, \`check\` and the editor. It needs an idle machine. |
| \`npm run bench -- scale\` | Runs \`extract\`, \`move\`, \`translate\`, \`wrap\`, \`check\` and \`set\` on very large projects. |
| \`npm run bench -- format size\` | Runs those suites, and keeps the others' figures. |
| \`npm run bench -- format --only=keyed,svelteI18n\` | Runs some subjects of a suite, and saves nothing. A wrong id lists the right ones. |
| \`KEEP_APPS=1 npm run bench\` | Keeps the generated apps, and prints their folder. |
| \`npm run size\` | Builds the three apps and the entry points, and fails if one is over its limit. It needs no peers, and CI runs it. |
| \`npm run size -- --update\` | Sets each limit in \`bench/size/limits.json\` to what is measured, plus 2%. |

A run writes \`bench/results.json\`. This page, the README's figures and the demo's charts come from that file, and \`node bench/report.js\` writes the first two again. A method's wording is in its suite, in \`bench/suites\`. Compare times only within one table.`;

function table([heading, ...rows], alignment) {
	const line = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
	return [heading, heading.map(alignment), ...rows].map(line).join('\n');
}

function hardware({ cpu, cores, memoryGiB, os, node, chromium, date, busy }) {
	const machine = `${cpu}, ${cores} cores, ${memoryGiB} GiB, ${os}`;
	const caveat = busy ? ' The machine was busy with other work, so times are high and rough.' : '';
	return `Measured on ${date}: ${machine}, Node ${node}, Chromium ${chromium}.${caveat}`;
}

function targetsSection(suites) {
	const targets = suites
		.flatMap(([, { title, targets }]) => targets.map((target) => ({ ...target, title })))
		.toSorted((a, b) => a.met - b.met);
	const rows = targets.map((target) => [
		target.title,
		target.name,
		formatGoal(target),
		formatQuantity(target.measured, target.unit),
		target.met ? 'met' : '**missed**'
	]);
	const missed = targets.filter(({ met }) => !met);
	const obstacles = new Set(missed.flatMap(({ name }) => OBSTACLES[name] ?? []));
	const heading = ['Suite', 'Target', 'Goal', 'Measured', 'Result'];
	return [
		'## Targets',
		`${rows.length - missed.length} of ${rows.length} are met.`,
		table([heading, ...rows], (_, column) => (column === 3 ? '--:' : '---')),
		...obstacles
	];
}

function suiteSection([name, { title, tables, method, environment }], showHardware) {
	return [
		`## ${title}`,
		`\`npm run bench -- ${name}\``,
		...tables.map((each) => {
			const [[, ...columns], ...rows] = tableCells(each);
			return table([[tableTitle(each), ...columns], ...rows], (_, n) => (n ? '--:' : '---'));
		}),
		method,
		...(showHardware ? [hardware(environment)] : [])
	];
}

/** @param {Record<string, object>} results The suites that have been run, by name. */
export function benchmarksPage(results) {
	const suites = SUITES.filter((name) => name in results).map((name) => [name, results[name]]);
	const machines = new Set(suites.map(([, { environment }]) => hardware(environment)));
	return [
		'# Benchmarks',
		'runeglot beside its peers, on generated catalogs and apps.',
		...(machines.size === 1 ? machines : []),
		...targetsSection(suites),
		...suites.flatMap((suite) => suiteSection(suite, machines.size > 1)),
		RUNNING
	].join('\n\n');
}
