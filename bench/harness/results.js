import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { GOALS } from './figures.js';

const FILE = new URL('../results.json', import.meta.url);
const VERSION = 1;

/** Adds `met` to each target. One that was not measured is missed. */
export function judge(suite) {
	const targets = (suite.targets ?? []).map((target) => {
		const { measured } = target;
		const goals = Object.keys(GOALS).filter((goal) => goal in target);
		if (goals.length !== 1) {
			throw new Error(
				`The target "${target.name}" needs one of: ${Object.keys(GOALS).join(', ')}.`
			);
		}
		const met = Number.isFinite(measured) && GOALS[goals[0]].holds(measured, target[goals[0]]);
		return { ...target, met };
	});
	return { ...suite, targets };
}

export function readResults() {
	if (!existsSync(FILE)) return { version: VERSION, suites: {} };
	const results = JSON.parse(readFileSync(FILE, 'utf8'));
	if (results.version !== VERSION) {
		throw new Error(`bench/results.json is not version ${VERSION}: delete it and run every suite.`);
	}
	return results;
}

/** Replaces one suite's results and keeps the others'. */
export function saveSuite(name, suite) {
	const results = readResults();
	results.suites[name] = suite;
	const round = (_, value) =>
		typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(5)) : value;
	writeFileSync(FILE, `${JSON.stringify(results, round, '\t')}\n`);
}
