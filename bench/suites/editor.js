import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../../scripts/chromium.js';
import { LOCALES } from '../catalog/locales.js';
import { catalogFiles, createSection, MIX } from '../catalog/messages.js';
import { threadTimer } from '../harness/browser.js';
import { runNode, writeFiles } from '../harness/project.js';
import { interleave, median } from '../harness/rounds.js';

const SIZES = [200, 20_000];
const SHOWN = LOCALES.slice(0, 30);
const SECTION_SIZE = 50;
const UNTRANSLATED_EVERY = 10;
const ROUNDS = 15;
const SAVES = 5;
const VIEWPORT = { width: 1600, height: 900 };
const BIN = '../node_modules/runeglot/dist/tools/cli/bin.js';
const SEARCH = 'section1.';

const I18N = `import { makeI18n } from 'runeglot/compiled';
import { translations } from 'virtual:runeglot';
export const { t } = makeI18n(translations, 'en');
`;

function componentOf(messages) {
	const script = `<script>import { t } from './i18n.js'; let { values } = $props();</script>`;
	return [script, ...messages.map(({ key }) => `<p>{t('${key}', values)}</p>`)].join('\n');
}

async function createProject(folder, size) {
	const sections = Array.from({ length: size / SECTION_SIZE }, (_, index) =>
		createSection(`section${index}`, SECTION_SIZE)
	);
	const messages = sections.flat();
	const translated = messages.filter((_, index) => index % UNTRANSLATED_EVERY);
	writeFiles(folder, {
		...catalogFiles(messages, ['en']),
		...catalogFiles(translated, SHOWN.slice(1)),
		...Object.fromEntries(
			sections.map((each) => [`src/${each[0].section}.svelte`, componentOf(each)])
		),
		'src/i18n.js': I18N,
		'runeglot.config.js': `export default { sourceLocale: 'en', catalogs: 'src/locales/{locale}.json' };`
	});
	await runNode(folder, [BIN, 'extract']);
	return messages;
}

async function millisecondsOf(work) {
	const started = performance.now();
	await work();
	return performance.now() - started;
}

async function addressOf(server) {
	const [output] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
	const [url] = /http:\S+\/__runeglot\//.exec(output) ?? [];
	if (!url) throw new Error('runeglot edit did not start.');
	return url;
}

const painted = (page) =>
	page.evaluate(
		() => new Promise((resolve) => globalThis.requestAnimationFrame(() => setTimeout(resolve)))
	);

/** Each is what to focus, and then what is timed. */
const ACTIONS = {
	'Scroll by a screen': [
		'[role="grid"]',
		(page, round) =>
			page.evaluate((round) => {
				const grid = globalThis.document.activeElement;
				grid.scrollTop = (1 + (round % 2)) * grid.clientHeight + grid.scrollHeight / 2;
			}, round)
	],
	'Move to the next row': ['[role="grid"]', (page) => page.keyboard.press('ArrowDown')],
	'Type a letter of a translation': ['textarea', (page) => page.keyboard.press('x')],
	'Change the filter': [
		'[type="radio"]:checked',
		(page, round) => page.keyboard.press(round % 2 ? 'ArrowLeft' : 'ArrowRight')
	],
	'Search all columns': [
		'[type="search"]',
		async (page, round) => {
			await page.evaluate(() => globalThis.document.activeElement.select());
			await page.keyboard.insertText(round % 2 ? 'no message has this' : SEARCH);
		}
	]
};

async function open(browser, url, query) {
	const page = await browser.newPage({ viewport: VIEWPORT });
	page.setDefaultTimeout(600_000);
	await page.goto(`${url}?${query}`);
	await page.waitForSelector('textarea');
	return page;
}

async function timeActions(browser, tables) {
	const subjects = [];
	for (const { url } of tables) {
		const page = await open(browser, url, `locales=${SHOWN.slice(1)}`);
		subjects.push({ page, time: await threadTimer(page) });
	}
	const rows = [];
	for (const [name, [selector, act]] of Object.entries(ACTIONS)) {
		const rounds = new Map();
		const samples = await interleave(subjects, ROUNDS, async ({ page, time }) => {
			const round = rounds.get(page) ?? 0;
			rounds.set(page, round + 1);
			await page.focus(selector);
			return time(async () => {
				await act(page, round);
				await painted(page);
			});
		});
		rows.push({ name, values: samples.map(median) });
	}
	for (const { page } of subjects) {
		const found = await page.getAttribute('[role="grid"]', 'aria-rowcount');
		if (Number(found) - 1 !== SECTION_SIZE / UNTRANSLATED_EVERY) {
			throw new Error(`The search and the filter left ${found - 1} rows.`);
		}
		await page.close();
	}
	return rows;
}

/** From Ctrl+Enter until the next missing message can be typed in, beside the command for it. */
async function timeSaves(browser, { url, folder, messages }) {
	const missing = messages.filter((_, index) => index % UNTRANSLATED_EVERY === 0);
	const page = await open(browser, url, 'locales=de&filter=missing');
	const saves = [];
	for (let turn = 0; turn < SAVES; turn++) {
		await page.fill('textarea', `Getippt ${turn}`);
		saves.push(
			await millisecondsOf(async () => {
				await page.keyboard.press('Control+Enter');
				await page.waitForSelector(`h2:text-is("${missing[turn + 1].key}")`);
			})
		);
	}
	await page.close();
	const saved = readFileSync(join(folder, 'src/locales/de.json'), 'utf8').match(/Getippt/g);
	if (saved?.length !== SAVES) throw new Error('The file lacks a text that was saved.');

	const commands = [];
	for (const { key } of missing.slice(SAVES, 2 * SAVES)) {
		const args = [BIN, 'set', key, 'Gesetzt', '--locale=de'];
		commands.push(await millisecondsOf(() => runNode(folder, args)));
	}
	return { save: median(saves), command: median(commands) };
}

export default async function editor({ install }) {
	const root = await install('editor');
	const browser = await launchChromium();
	const servers = [];
	try {
		const tables = [];
		for (const size of SIZES) {
			const folder = join(root, `app-${size}`);
			const table = { folder, messages: await createProject(folder, size) };
			table.start = await millisecondsOf(async () => {
				const stdio = ['ignore', 'pipe', 'inherit'];
				servers.push(spawn(process.execPath, [BIN, 'edit'], { cwd: folder, stdio }));
				table.url = await addressOf(servers.at(-1));
				await (await open(browser, table.url, 'locales=de')).close();
			});
			table.all = await millisecondsOf(async () => {
				await (await open(browser, table.url, `locales=${SHOWN.slice(1)}`)).close();
			});
			tables.push(table);
		}
		const actions = await timeActions(browser, tables);
		for (const table of tables) Object.assign(table, await timeSaves(browser, table));
		return suiteOf(actions, tables);
	} finally {
		for (const server of servers) server.kill();
		await browser.close();
	}
}

function suiteOf(actions, tables) {
	const columns = SIZES.map((size) => `${size.toLocaleString('en')} keys`);
	const waits = Object.entries({
		start: 'Start `runeglot edit`, and show two locales',
		all: `Show all ${SHOWN.length}`,
		save: 'Save, and show the next message',
		command: 'The same edit with `runeglot set`'
	}).map(([field, name]) => ({ name, values: tables.map((table) => table[field] / 1000) }));
	const growth = Math.max(...actions.slice(0, 3).map(({ values: [few, many] }) => many / few));
	const { save, command } = tables.at(-1);

	return {
		title: `The editor with ${SHOWN.length} locales`,
		method: `\`runeglot edit\` serves nested JSON (${MIX}) in which one translation in ${UNTRANSLATED_EVERY} is missing, with a state file and a component for every ${SECTION_SIZE} keys. Chromium shows all ${SHOWN.length} columns in a window of ${VIEWPORT.width} × ${VIEWPORT.height}. An action is the processor time of the page's main thread until the next frame is painted, the median of ${ROUNDS}. A wait is time on the clock: one run for the first two, and the median of ${SAVES} for the edits, which follow each other with no pause.`,
		tables: [
			{ title: 'An action', unit: 'ms', columns, rows: actions },
			{ title: 'A wait', unit: 's', columns, rows: waits }
		],
		targets: [
			{
				name: 'Scrolling, moving and typing in the editor, with 100 times the keys',
				measured: growth,
				atMost: 2,
				unit: '×'
			},
			{
				name: 'A save in the editor against runeglot set',
				measured: save / command,
				atMost: 1,
				unit: '×'
			}
		]
	};
}
