// `npm run size`: fails if runeglot has grown past a limit. It needs none of the peers.
import { installChromium } from '../scripts/chromium.js';
import { formatQuantity } from './harness/figures.js';
import { createInstaller, createScratchFolder } from './harness/install.js';
import { addedBy, appsOf } from './page/comparison.js';
import { measureApps } from './page/measure.js';
import { SMALL } from './page/shapes.js';
import { sizeOf } from './size/entry.js';
import { measureViteApp } from './vite/app.js';

const entry = (imports, from) => [`${imports} from ${from}`, () => sizeOf({ imports, from })];

/** What is measured, how, and the most that it may weigh in bytes, gzipped: 2% over what it did. */
const LIMITS = [
	['Added to the first page of a small SvelteKit app', addedToSmallApp, 19_740],
	['The library in a plain Vite app', libraryInViteApp, 5_280],
	[...entry('makeI18n', 'runeglot'), 18_290],
	[...entry('makeI18n', 'runeglot/compiled'), 9_340],
	// These two show that what is not imported is shaken out.
	[...entry('fromNavigator', 'runeglot'), 130],
	[...entry('directionOf', 'runeglot/core'), 419]
];

async function addedToSmallApp(project) {
	const { runeglot, written } = appsOf(SMALL);
	return addedBy(await measureApps(project, { runeglot, written }), 'runeglot');
}

async function libraryInViteApp(project) {
	return (await measureViteApp(project)).runeglot.library;
}

installChromium();
const install = createInstaller(createScratchFolder(), { types: false });
const project = await install('size');

for (const [name, measure, limit] of LIMITS) {
	const bytes = await measure(project);
	const fits = bytes <= limit;
	const [size, most] = [bytes, limit].map((each) => formatQuantity(each, 'B'));
	console.log(`${fits ? 'ok  ' : 'OVER'}  ${name}: ${size} (at most ${most})`);
	if (!fits) process.exitCode = 1;
}
if (process.exitCode) {
	console.error('`npm run bench -- small vite --only=runeglot,written` shows where the bytes go.');
}
