/**
 * Drives svelte-i18n and the drop-in through the same calls. The sequences keep clear of the
 * differences that docs/migration.md lists, each of which differences.test.ts pins on both sides.
 */
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { get } from 'svelte/store';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Driver } from './driver.js';
import { freshDropIn, freshOriginal, type Original } from './fresh.js';
import { sequence, type Step } from './steps.js';

const RUNS = Number(process.env.DIFFERENTIAL_RUNS ?? 20);
vi.setConfig({ testTimeout: RUNS * 10_000 });
const READS = ['translate', 'json', 'number', 'date', 'time', 'formatter'];

beforeEach(() => {
	vi.spyOn(console, 'warn').mockImplementation(() => {});
	vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => {
	vi.useRealTimers();
	vi.unstubAllGlobals();
	vi.restoreAllMocks();
});

/**
 * svelte-i18n in the same state, less its caches, which outlive what they were made from, and in
 * the locale that a call names, since it formats a message's values in the current one regardless.
 */
function reference({ library }: Driver, inits: Step[], step: Step) {
	const named =
		step.kind === 'translate'
			? step.options.locale
			: step.kind === 'formatter'
				? step.locale
				: null;
	const copy = new Driver(freshOriginal());
	for (const init of inits) copy.take(init);
	copy.library.dictionary.set(structuredClone(get(library.dictionary)));
	copy.library.locale.set(named ?? get(library.locale));
	copy.log.length = 0;
	return copy;
}

/** Only a catalog's own locale gets the same plural rules from both. */
function borrowsPlural(step: Step, { library }: Driver) {
	if (step.kind !== 'translate' || step.id !== 'count') return false;
	return !get(library.dictionary)[step.options.locale ?? get(library.locale)!]?.count;
}

async function compare(steps: Step[], counts: Record<string, number>) {
	const ours = new Driver((await freshDropIn()) as unknown as Original);
	const theirs = new Driver(freshOriginal());
	const inits: Step[] = [];
	const pass = async (time: number) => {
		await vi.advanceTimersByTimeAsync(time);
		expect(ours.log.splice(0)).toEqual(theirs.log.splice(0));
	};

	for (const step of steps) {
		// Overlapping switches are a listed difference. All else may happen during a load.
		if (['set', 'init', 'wait'].includes(step.kind) && theirs.busy) await pass(1000);
		if (borrowsPlural(step, theirs)) continue;
		if (step.kind === 'init') inits.push(step);

		const seen = (driver: Driver) => ({ result: driver.take(step), log: driver.log.splice(0) });
		await pass(0);
		const actual = seen(ours);
		let expected = seen(theirs);
		if (READS.includes(step.kind) && !isDeepStrictEqual(actual, expected)) {
			expected = seen(reference(theirs, inits, step));
			counts.referred++;
		}
		expect(actual, JSON.stringify(step)).toEqual(expected);
		counts[actual.result === 'an error' ? 'errors' : 'results']++;
		if (actual.result === 'a promise') counts.promises++;
		if (step.kind === 'advance') await pass(step.time);
	}
	await pass(1000);
}

test.each([
	['on a server', 1],
	['in a page', 2]
])('gives the results and emissions of svelte-i18n %s', async (where, seed) => {
	// Loaded first, since Svelte would take the stand-in for a real window.
	await freshDropIn();
	if (where === 'in a page') {
		vi.stubGlobal('window', globalThis);
		vi.stubGlobal('document', { documentElement: { setAttribute() {} } });
	}
	const counts = { results: 0, errors: 0, promises: 0, referred: 0 };
	await fc.assert(
		fc.asyncProperty(sequence, (steps) => compare(steps, counts)),
		{ seed, numRuns: RUNS, endOnFailure: true }
	);
	// Agreement must not come from both sides throwing, or from the reference.
	expect(counts.results).toBeGreaterThan(RUNS * 60);
	expect(counts.promises).toBeGreaterThan(RUNS * 2);
	expect(counts.referred).toBeLessThan(counts.results / 10);
});
