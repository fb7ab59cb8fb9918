import { spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { LOCALES } from '../catalog/locales.js';
import { createSection, MIX, nestedCatalog } from '../catalog/messages.js';
import { interleave, median } from '../harness/rounds.js';

const ROUNDS = 5;
const SECTION_SIZE = 50;
const SIZES = [300, 3000];
const ROWS = ['read and parse', 'check', 'check, with code and state'];

const CONFIG = `import { defineConfig } from 'runeglot/config';
export default defineConfig({ sourceLocale: 'en', catalogs: 'src/locales/{locale}.json' });
`;

const I18N = `import { makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';
export const { t } = makeI18n(translations, 'en');
`;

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

const REPORT_MEMORY = `process.on('exit', () => console.error(process.resourceUsage().maxRSS));`;

function write(folder, file, text) {
	mkdirSync(dirname(join(folder, file)), { recursive: true });
	writeFileSync(join(folder, file), text);
}

function run(folder, args) {
	const started = performance.now();
	const preload = `data:text/javascript,${encodeURIComponent(REPORT_MEMORY)}`;
	const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', preload, ...args], {
		cwd: folder,
		encoding: 'utf8'
	});
	if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stdout}${stderr}`);
	return {
		seconds: (performance.now() - started) / 1000,
		megabytes: Number(stderr) / 1024,
		stdout
	};
}

function createProject(folder, sections) {
	for (const locale of LOCALES) {
		const catalog = nestedCatalog(sections.flat(), locale);
		write(folder, `src/locales/${locale}.json`, JSON.stringify(catalog, null, '\t'));
	}
	write(folder, 'runeglot.config.ts', CONFIG);
	write(folder, 'read-and-parse.js', READ_AND_PARSE);
}

function addCode(folder, sections) {
	const script = `<script>import { t } from './i18n.js'; let { values } = $props();</script>`;
	for (const messages of sections) {
		const calls = messages.map(({ key }) => `<p>{t('${key}', values)}</p>`).join('\n');
		write(folder, `src/${messages[0].section}.svelte`, `${script}\n${calls}\n`);
	}
	write(folder, 'src/i18n.ts', I18N);
}

export default async ({ install }) => {
	const root = await install('check');
	const bin = join(root, 'node_modules/runeglot/dist/tools/cli/bin.js');
	const subjects = SIZES.flatMap((size) => {
		const sections = Array.from({ length: size / SECTION_SIZE }, (_, index) =>
			createSection(`section${index}`, SECTION_SIZE)
		);
		const [bare, whole] = ['catalogs', 'app'].map((name) => join(root, `${name}-${size}`));
		createProject(bare, sections);
		createProject(whole, sections);
		addCode(whole, sections);
		run(whole, [bin, 'extract']);

		const check = { args: [bin, 'check', '--no-github'], prints: 'No findings.\n' };
		return [
			{ folder: bare, args: ['read-and-parse.js'], prints: `${size * LOCALES.length}\n` },
			{ folder: bare, ...check },
			{ folder: whole, ...check }
		];
	});

	const samples = await interleave(subjects, ROUNDS, ({ folder, args, prints }) => {
		const result = run(folder, args);
		if (result.stdout !== prints) throw new Error(`${args.join(' ')} printed:\n${result.stdout}`);
		return result;
	});
	const rowsOf = (figure) =>
		ROWS.map((name, row) => ({
			name,
			values: SIZES.map((_, column) => figure(samples[column * ROWS.length + row]))
		}));
	const time = rowsOf((each) => median(each.map(({ seconds }) => seconds)));
	const memory = rowsOf((each) => Math.max(...each.map(({ megabytes }) => megabytes)));
	const ratios = time.slice(1).map(({ name, values }) => ({
		name,
		values: values.map((value, column) => value / time[0].values[column])
	}));
	const growth = Math.max(...time.slice(1).map(({ values: [few, many] }) => many / few));
	const columns = SIZES.map((size) => `${size.toLocaleString('en')} messages`);

	return {
		title: `Checking ${LOCALES.length} locales`,
		method: `Each figure is a whole process, the median of ${ROUNDS} runs (for memory, the highest). The catalogs are nested JSON (${MIX}). "Read and parse" reads them with \`JSON.parse\` and parses each message with FormatJS's ICU parser, and "check" runs \`runeglot check\` on the same files. "With code and state" adds work that the first row has no equal of: a component to scan for every ${SECTION_SIZE} messages, and a state file with a mark for every translation.`,
		tables: [
			{ title: 'Time', unit: 's', columns, rows: time },
			{ title: 'Time against read and parse', unit: '×', columns, rows: ratios },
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
