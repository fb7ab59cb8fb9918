import { join } from 'node:path';
import { MIX } from '../catalog/messages.js';
import { withBrowser } from '../harness/browser.js';
import { buildPage, versionsOf } from '../harness/project.js';
import { interleave, median } from '../harness/rounds.js';
import { assertSameText, paragraphsOf } from '../harness/same-text.js';
import { appFiles, LIBRARIES, MESSAGES } from '../switch/app.js';

const PROCESSES = 5;
const SWITCHES = 8;

const method = (project) => `
A production build shows ${MESSAGES.length.toLocaleString('en')} messages (${MIX}) in Chromium and switches between English and German, with both catalogs loaded. The time runs from the call until the document holds the new text. The first switch uses each German message for the first time, and is the median of ${PROCESSES} new processes; later ones are the median of ${SWITCHES} more in each. Tags are \`t.rich\` for runeglot and \`{@html}\` for the others. The run stops unless all show the same markup.

Versions: ${versionsOf(project, ['svelte', 'svelte-i18n'])}.`;

async function sample(page) {
	const toggle = () => page.evaluate(() => globalThis.bench.toggle());
	const shown = async () => paragraphsOf(await page.content());
	const english = await shown();
	const first = await toggle();
	const german = await shown();
	if (german.length !== MESSAGES.length || german.join() === english.join()) {
		throw new Error('The page does not show every message, or its language did not change.');
	}
	const later = [];
	for (let turn = 0; turn < SWITCHES; turn++) later.push(await toggle());
	await page.close();
	return { first, later, lines: [...english, ...german] };
}

export default async function switchLocale({ install, choose }) {
	const project = await install('switch');
	const apps = Object.entries(choose(LIBRARIES));
	for (const [id, library] of apps) await buildPage(join(project, id), appFiles(library), library);

	const samples = await withBrowser((open) =>
		interleave(apps, PROCESSES, async ([id]) => sample(await open(join(project, id))))
	);
	assertSameText(
		'The page',
		apps.map(([name], index) => ({ name, lines: samples[index][0].lines }))
	);

	const rows = {};
	apps.forEach(([id, { name }], index) => {
		const later = samples[index].flatMap((each) => each.later);
		const times = [
			samples[index].map(({ first }) => first.updated),
			later.map(({ updated }) => updated),
			later.map(({ laidOut }) => laidOut)
		];
		rows[id] = { name, values: times.map(median) };
	});
	const target = (name, column) => ({
		name: `${name}: speed against svelte-i18n`,
		measured: rows.svelteI18n?.values[column] / rows.keyed?.values[column],
		atLeast: 1,
		unit: '×'
	});

	return {
		title: 'Switching locale',
		method: method(project).trim(),
		tables: [
			{
				id: 'switch',
				title: 'A switch',
				unit: 'ms',
				columns: ['First', 'Later', 'Later, with layout'],
				rows: Object.values(rows)
			}
		],
		targets: [target('First switch', 0), target('Later switches', 1)]
	};
}
