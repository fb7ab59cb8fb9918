// `npm run bench [-- NAME…]`: runs the named suites of bench/suites, or all of them.
import { mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { describeEnvironment } from './harness/environment.js';
import { createInstaller } from './harness/install.js';
import { printSuite } from './harness/print.js';
import { judge, saveSuite } from './harness/results.js';

const known = readdirSync(new URL('suites', import.meta.url))
	.filter((file) => file.endsWith('.js'))
	.map((file) => basename(file, '.js'));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = names.filter((name) => !known.includes(name));
if (unknown.length) {
	console.error(`No suite is named ${unknown.join(' or ')}. Choose from: ${known.join(', ')}.`);
	process.exit(2);
}

const work = realpathSync(mkdtempSync(join(tmpdir(), 'runeglot-bench-')));
if (process.env.KEEP_APPS) console.log(`Working in ${work}`);
else process.on('exit', () => rmSync(work, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const install = createInstaller(work);
const environment = await describeEnvironment();
const problems = [];

for (const name of names) {
	console.log(`\nRunning ${name}…`);
	const started = performance.now();
	try {
		const { default: run } = await import(`./suites/${name}.js`);
		const suite = judge(await run({ install }));
		printSuite(suite);
		saveSuite(name, { ...suite, environment });
		const missed = suite.targets.filter((target) => !target.met);
		problems.push(...missed.map((target) => `${name} missed a target: ${target.name}`));
	} catch (error) {
		console.error(error);
		problems.push(`${name} failed, and its earlier results were kept`);
	}
	console.log(`\n${name} took ${Math.round((performance.now() - started) / 1000)} s`);
}

console.log(`\n${problems.join('\n') || 'Every target is met.'}`);
process.exitCode = problems.length ? 1 : 0;
