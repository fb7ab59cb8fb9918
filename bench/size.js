// `npm run size [-- --update]`: fails if runeglot has grown past a limit of size/limits.json, or
// with `--update` sets the limits anew. It needs none of the peers.
import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { installChromium } from '../scripts/chromium.js';
import { formatQuantity } from './harness/figures.js';
import { createInstaller, createScratchFolder } from './harness/install.js';
import { addedBy, appsOf } from './page/comparison.js';
import { measureApps } from './page/measure.js';
import { LARGE, SMALL } from './page/shapes.js';
import { sizeOf } from './size/entry.js';
import { measureViteApp } from './vite/app.js';

const LIMITS = new URL('size/limits.json', import.meta.url);
const HEADROOM = 1.02;

const entry = (imports, from) => [`${imports} from ${from}`, () => sizeOf({ imports, from })];

/** Each gives bytes, gzipped. */
const MEASURES = [
	['Added to the first page of a large SvelteKit app', (project) => addedTo(project, LARGE)],
	['Added to the first page of a small SvelteKit app', (project) => addedTo(project, SMALL)],
	['The library in a plain Vite app', libraryInViteApp],
	entry('makeI18n', 'runeglot'),
	entry('makeI18n', 'runeglot/compiled'),
	// These two show that what is not imported is shaken out.
	entry('fromNavigator', 'runeglot'),
	entry('directionOf', 'runeglot/core')
];

async function addedTo(project, shape) {
	const { runeglot, written } = appsOf(shape);
	return addedBy(await measureApps(project, { runeglot, written }), 'runeglot');
}

async function libraryInViteApp(project) {
	return (await measureViteApp(project)).runeglot.library;
}

const { update } = parseArgs({ options: { update: { type: 'boolean' } } }).values;
const limits = update ? {} : JSON.parse(readFileSync(LIMITS, 'utf8'));

installChromium();
const install = createInstaller(createScratchFolder(), { types: false });
const project = await install('size');

for (const [name, measure] of MEASURES) {
	const bytes = await measure(project);
	if (update) limits[name] = Math.ceil(bytes * HEADROOM);
	const fits = bytes <= limits[name];
	const [size, most] = [bytes, limits[name]].map((each) => formatQuantity(each, 'B'));
	console.log(`${fits ? 'ok  ' : 'OVER'}  ${name}: ${size} (at most ${most})`);
	if (!fits) process.exitCode = 1;
}
if (update) writeFileSync(LIMITS, `${JSON.stringify(limits, null, '\t')}\n`);
if (process.exitCode) {
	console.error(`\`npm run bench -- small vite --only=runeglot,written\` shows where the bytes go.
If they are worth it, \`npm run size -- --update\` raises the limits.`);
}
