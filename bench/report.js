// Writes docs/benchmarks.md and the README's figures from bench/results.json. `npm run bench` ends
// with it.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { readResults } from './harness/results.js';
import { benchmarksPage } from './report/page.js';
import { withFigures } from './report/readme.js';

const PAGE = new URL('../docs/benchmarks.md', import.meta.url);
const README = new URL('../README.md', import.meta.url);

async function writeMarkdown(file, text) {
	writeFileSync(file, await format(text, { ...(await resolveConfig(file)), parser: 'markdown' }));
}

export async function writeReport() {
	const { suites } = readResults();
	await writeMarkdown(PAGE, benchmarksPage(suites));
	await writeMarkdown(README, withFigures(readFileSync(README, 'utf8'), suites));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await writeReport();
