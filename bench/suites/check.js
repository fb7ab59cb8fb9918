import { appendFileSync, cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LOCALES } from '../catalog/locales.js';
import { MIX } from '../catalog/messages.js';
import { codeFiles, jsonCatalogs, SECTION_SIZE, sectionsOf } from '../commands/projects.js';
import { measureNode } from '../harness/command.js';
import { writeFiles } from '../harness/project.js';
import { interleave, median } from '../harness/rounds.js';
import { binOf } from '../harness/runeglot.js';

const ROUNDS = 5;
const SIZES = [300, 3000];

/** Adds a word to a catalog's first text. */
const reword = (path) => writeFileSync(path, readFileSync(path, 'utf8').replace(': "', ': "More '));

/** What is changed before each second run, and how the report then ends. */
const CHANGES = {
	'a translation': { change: (folder) => reword(join(folder, 'src/locales/de.json')) },
	'a component': {
		change: (folder) => appendFileSync(join(folder, 'src/section0.svelte'), '<hr />')
	},
	'a source text': {
		change: (folder) => reword(join(folder, 'src/locales/en.json')),
		prints: `0 errors, ${LOCALES.length - 1} warnings.\n`
	}
};
const ROWS = [
	'read and parse',
	'check',
	'check, with code and state',
	...Object.keys(CHANGES).map((what) => `again, with ${what} changed`)
];

const READ_AND_PARSE = `import { readdirSync, readFileSync } from 'node:fs';
import { parse } from '@formatjs/icu-messageformat-parser';
let count = 0;
for (const file of readdirSync('src/locales').filter((name) => !name.startsWith('.'))) {
	const catalog = JSON.parse(readFileSync('src/locales/' + file, 'utf8'));
	for (const section of Object.values(catalog)) {
		for (const text of Object.values(section)) count += parse(text).length && 1;
	}
}
console.log(count);
`;

export default async ({ install }) => {
	const root = await install('check');
	const bin = binOf(root);
	const check = { args: [bin, 'check', '--no-github'], prints: 'No findings.\n' };
	const subjects = SIZES.flatMap((size) => {
		const sections = sectionsOf(size);
		const catalogs = { ...jsonCatalogs(sections, LOCALES), 'node_modules/.keep': '' };
		const [bare, whole, stale] = ['catalogs', 'app', 'stale'].map((name) =>
			join(root, `${name}-${size}`)
		);
		writeFiles(bare, { ...catalogs, 'read-and-parse.js': READ_AND_PARSE });
		writeFiles(whole, { ...catalogs, ...codeFiles(sections) });
		measureNode(whole, [bin, 'extract']);
		cpSync(whole, stale, { recursive: true });
		for (const folder of [whole, stale]) measureNode(folder, check.args);
		return [
			{ folder: bare, args: ['read-and-parse.js'], prints: `${size * LOCALES.length}\n` },
			{ folder: bare, ...check },
			{ folder: whole, ...check },
			...Object.values(CHANGES).map((each) => ({
				folder: each.prints ? stale : whole,
				...check,
				...each
			}))
		];
	});

	const samples = await interleave(subjects, ROUNDS, ({ folder, change, args, prints }) => {
		if (change) change(folder);
		else rmSync(join(folder, 'node_modules/.cache'), { recursive: true, force: true });
		const result = measureNode(folder, args);
		if (!`\n${result.stdout}`.endsWith(`\n${prints}`))
			throw new Error(`${args.join(' ')} printed:\n${result.stdout}`);
		return result;
	});
	const rowsOf = (figure) =>
		ROWS.map((name, row) => ({
			name,
			values: SIZES.map((_, column) => figure(samples[column * ROWS.length + row]))
		}));
	const time = rowsOf((each) => median(each.map(({ seconds }) => seconds)));
	const cpu = rowsOf((each) => median(each.map(({ cpuSeconds }) => cpuSeconds)));
	const memory = rowsOf((each) => Math.max(...each.map(({ megabytes }) => megabytes)));
	const ratios = time.slice(1).map(({ name, values }) => ({
		name,
		values: values.map((value, column) => value / time[0].values[column])
	}));
	const growth = Math.max(...time.slice(1).map(({ values: [few, many] }) => many / few));
	const columns = SIZES.map((size) => `${size.toLocaleString('en')} messages`);

	return {
		title: `Checking ${LOCALES.length} locales`,
		method: `Each figure is a whole process, the median of ${ROUNDS} runs (for memory, the highest). The catalogs are nested JSON (${MIX}). "Read and parse" reads them with \`JSON.parse\` and parses each message with FormatJS's ICU parser, and "check" runs \`runeglot check\` on the same files with no cache. "With code and state" adds work that the first row has no equal of: a component to scan for every ${SECTION_SIZE} messages, and a state file with a mark for every translation. "Again" repeats that with the cache of the run before. A reworded source text makes its translations stale, so every locale is read again for it.`,
		tables: [
			{ title: 'Time', unit: 's', columns, rows: time },
			{ title: 'Time against read and parse', unit: '×', columns, rows: ratios },
			{ title: 'Processor time', unit: 's', columns, rows: cpu },
			{ title: 'Peak memory', unit: 'MB', columns, rows: memory }
		],
		targets: [
			{
				name: 'check against reading and parsing the same catalogs',
				measured: ratios[0].values[1],
				atMost: 3,
				unit: '×'
			},
			{
				name: 'check with code and state, against only reading and parsing the catalogs',
				measured: ratios[1].values[1],
				atMost: 3,
				unit: '×'
			},
			...ratios.slice(2).map(({ name, values }) => ({
				name: `the same ${name}`,
				measured: values[1],
				atMost: 1.5,
				unit: '×'
			})),
			{ name: 'check with ten times the messages', measured: growth, atMost: 12, unit: '×' },
			{
				name: 'peak memory of check, with code and state',
				measured: memory[2].values[1],
				atMost: 1000,
				unit: 'MB'
			}
		]
	};
};
