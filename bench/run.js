// `npm run bench [-- NAME… --only=ID,…]`: runs the named suites of bench/suites, or all of them.
// The names `bytes`, `times` and `scale` each stand for several.
// `--only` limits a suite to some of its subjects, for tuning, and saves nothing.
import { parseArgs } from 'node:util';
import { chooser } from './harness/choose.js';
import { describeEnvironment, isBusy } from './harness/environment.js';
import { createInstaller, createScratchFolder } from './harness/install.js';
import { printSuite } from './harness/print.js';
import { judge, saveSuite } from './harness/results.js';
import { BYTES, GROUPS, SUITES } from './harness/suites.js';
import { writeReport } from './report.js';

const { positionals, values } = parseArgs({
	allowPositionals: true,
	options: { only: { type: 'string' } }
});
const names = positionals.length ? positionals.flatMap((name) => GROUPS[name] ?? name) : SUITES;
const only = values.only?.split(',');
const unknown = names.filter((name) => !SUITES.includes(name));
if (unknown.length) {
	const known = [...Object.keys(GROUPS), ...SUITES];
	console.error(`No suite is named ${unknown.join(' or ')}. Choose from: ${known.join(', ')}.`);
	process.exit(2);
}

const install = createInstaller(createScratchFolder());
const environment = only ? undefined : await describeEnvironment();
const problems = [];

for (const name of names) {
	console.log(`\nRunning ${name}…`);
	const started = performance.now();
	try {
		const { default: run } = await import(`./suites/${name}.js`);
		const suite = judge(await run({ install, choose: chooser(only) }));
		if (only) suite.targets = suite.targets.filter(({ measured }) => Number.isFinite(measured));
		printSuite(suite);
		const busy = !BYTES.includes(name) && isBusy();
		if (!only) saveSuite(name, { ...suite, environment: { ...environment, busy } });
		const missed = suite.targets.filter((target) => !target.met);
		problems.push(...missed.map((target) => `${name} missed a target: ${target.name}`));
	} catch (error) {
		console.error(error);
		problems.push(`${name} failed, and its earlier results were kept`);
	}
	console.log(`\n${name} took ${Math.round((performance.now() - started) / 1000)} s`);
}

if (!only) await writeReport();
console.log(`\n${problems.join('\n') || 'No target was missed.'}`);
process.exitCode = problems.length ? 1 : 0;
