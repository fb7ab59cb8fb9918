// Writes docs/benchmarks.md from bench/results.json. `npm run bench` ends with it.
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { formatGoal, formatQuantity, tableCells, tableTitle } from './harness/figures.js';
import { readResults } from './harness/results.js';

const PAGE = new URL('../docs/benchmarks.md', import.meta.url);

/** What a visitor feels comes first. Suites that are not named here follow. */
const ORDER = ['page', 'small', 'vite', 'size', 'format', 'switch', 'server', 'types', 'check'];
const rank = (name) => (ORDER.includes(name) ? ORDER.indexOf(name) : ORDER.length);

const RUNNING = `
## Running them

| Command | Does |
| --- | --- |
| \`npm run bench\` | Installs the peers and runs every suite on the packed package. Exits with 1 if a target is missed. |
| \`npm run bench -- format size\` | Runs those suites, and keeps the others' figures. |
| \`npm run bench -- format --only=keyed,svelteI18n\` | Runs some subjects of a suite, and saves nothing. A wrong id lists the right ones. |
| \`KEEP_APPS=1 npm run bench\` | Keeps the generated apps, and prints their folder. |
| \`npm run size\` | Builds the small app, the plain Vite app and the entry points, and fails if one is over its limit in \`bench/size.js\`. It needs no peers, and CI runs it. |

A run writes \`bench/results.json\`, and this page from it; to change the wording, edit the suite in \`bench/suites\`. Run on an idle machine, and compare times only within one table.`;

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
	const rows = suites.flatMap(([, { title, targets }]) =>
		targets.map((target) => [
			title,
			target.name,
			formatGoal(target),
			formatQuantity(target.measured, target.unit),
			target.met ? 'met' : '**missed**'
		])
	);
	const met = rows.filter((row) => row.at(-1) === 'met').length;
	const heading = ['Suite', 'Target', 'Goal', 'Measured', 'Result'];
	return [
		'## Targets',
		`${met} of ${rows.length} are met.`,
		table([heading, ...rows], (_, column) => (column === 3 ? '--:' : '---'))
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

export async function writeReport() {
	const suites = Object.entries(readResults().suites).toSorted(([a], [b]) => rank(a) - rank(b));
	const machines = new Set(suites.map(([, { environment }]) => hardware(environment)));
	const page = [
		'# Benchmarks',
		'runeglot beside its peers, on generated catalogs and apps.',
		...(machines.size === 1 ? machines : []),
		...targetsSection(suites),
		...suites.flatMap((suite) => suiteSection(suite, machines.size > 1)),
		RUNNING
	].join('\n\n');
	mkdirSync(new URL('.', PAGE), { recursive: true });
	writeFileSync(PAGE, await format(page, { ...(await resolveConfig(PAGE)), parser: 'markdown' }));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await writeReport();
