import { threadTimer } from '../harness/browser.js';
import { interleave } from '../harness/rounds.js';
import { assertSameText } from '../harness/same-text.js';
import { SCENARIOS } from './calls.js';

export const WARM = { rounds: 11, milliseconds: 20 };
// A library with a function for each message settles only after thousands of calls to each.
const WARM_UP = { passes: 8000, least: 200, most: 2000, step: 50 };
export const COLD_ROUNDS = 9;

const ask = (page, method, ...args) =>
	page.evaluate(([method, args]) => globalThis.bench[method](...args), [method, args]);

/** Warms a scenario up, and gives the number of passes over it that fill a sample. */
async function calibrate({ page, time }, name) {
	let [passes, done, spent] = [1, 0, 0];
	while (spent < WARM_UP.least || (done < WARM_UP.passes && spent < WARM_UP.most)) {
		const milliseconds = await time(() => ask(page, 'run', name, passes));
		done += passes;
		spent += milliseconds;
		passes = Math.ceil(passes * Math.min(10, WARM_UP.step / milliseconds));
	}
	return Math.ceil((passes * WARM.milliseconds) / WARM_UP.step);
}

/** Sets each app's `warm`: the fewest nanoseconds a call, by scenario. */
export async function measureWarm(apps, open) {
	const pages = [];
	for (const app of apps) {
		const page = await open(app.folder);
		const scenarios = await page.evaluate(() => globalThis.bench.scenarios);
		pages.push({ app, page, scenarios, time: await threadTimer(page) });
		app.warm = {};
	}
	const taking = (scenario) => pages.filter(({ scenarios }) => scenarios.includes(scenario));

	// Everything is run before anything is timed, so that no engine is tuned to one kind of message.
	for (const { name } of SCENARIOS) {
		const outputs = [];
		for (const { app, page } of taking(name)) {
			outputs.push({ name: app.name, lines: await ask(page, 'print', name) });
		}
		if (outputs.length) assertSameText(name, outputs);
	}

	for (const { name, messages } of SCENARIOS.toReversed()) {
		const subjects = taking(name);
		for (const subject of subjects) subject.passes = await calibrate(subject, name);
		const samples = await interleave(subjects, WARM.rounds, async ({ page, time, passes }) => {
			const milliseconds = await time(() => ask(page, 'run', name, passes));
			return (milliseconds * 1e6) / (passes * messages.length);
		});
		// A busy neighbouring core can double even processor time, and nothing makes it shorter.
		subjects.forEach(({ app }, index) => (app.warm[name] = Math.min(...samples[index])));
	}
	for (const { page } of pages) await page.close();
}

/** Sets each app's `cold`: the fewest milliseconds in a new browser process. */
export async function measureCold(apps, open) {
	const samples = await interleave(apps, COLD_ROUNDS, async ({ folder }) => {
		const page = await open(folder);
		const sample = await ask(page, 'cold', 'Mix');
		await page.close();
		return sample;
	});
	apps.forEach((app, index) => {
		const total = ([start, firstUse]) => (app.downloads ? 0 : start) + firstUse;
		const [[start, firstUse]] = samples[index].toSorted((a, b) => total(a) - total(b));
		app.cold = app.downloads
			? { start: null, firstUse, total: null }
			: { start, firstUse, total: start + firstUse };
	});
}
