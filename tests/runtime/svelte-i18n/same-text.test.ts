import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { freshDropIn } from './fresh.js';
import { scratchApp } from '../../tools/adopt/migrate/scratch-app.js';
import { any, initOptions, messages, type Step } from './steps.js';

const SEEDS = Array.from({ length: Number(process.env.DIFFERENTIAL_RUNS ?? 3) }, (_, n) => n + 1);
const LOCALES = ['en', 'en-GB', 'de', 'de-AT', 'ru'];

afterEach(() => vi.restoreAllMocks());

const code = (value: unknown) => JSON.stringify(value);

// For a `{}` in the place of a message, `$_` gives that object and `t` the fallback's text.
const withoutEmptyItems = messages.filter(({ list = [] }) => !code(list).includes('{}'));

function callOf(step: Step): string[] {
	if (step.kind === 'translate') {
		const { id, options, asObject } = step;
		return [`get(_)(${asObject ? code({ id, ...options }) : `${code(id)}, ${code(options)}`})`];
	}
	if (step.kind === 'json') return [`get(json)(${code(step.id)})`];
	if (step.kind !== 'number' && step.kind !== 'date' && step.kind !== 'time') return [];
	const value = step.kind === 'number' ? step.amount : step.moment;
	return [
		`get(${step.kind})(${[value, step.options].filter((each) => each !== undefined).map(code)})`
	];
}

test.each(SEEDS)('--native changes no text in a random app (seed %i)', async (seed) => {
	vi.spyOn(console, 'warn').mockImplementation(() => {});
	const [{ handler, ...options }] = fc.sample(initOptions, { seed, numRuns: 1 });
	const catalogs = fc.sample(withoutEmptyItems, { seed, numRuns: LOCALES.length });
	const calls = fc.sample(any, { seed, numRuns: 400 }).flatMap((step) => callOf(step as Step));
	const handling = handler ? `, handleMissingMessage: ({ id }) => 'No ' + id }` : '}';
	const script = `import { get } from 'svelte/store';
import { _, addMessages, date, init, json, number, time } from 'svelte-i18n';
${LOCALES.map((name, n) => `import c${n} from './${name}.json';\naddMessages('${name}', c${n});`).join('\n')}
init(${code(options).replace(/}$/, handling)});
export default [\n${calls.map((call) => `() => ${call}`).join(',\n')}\n];`;
	const app = scratchApp(
		{
			'package.json': { dependencies: { svelte: '5' } },
			'src/before.js': script,
			...Object.fromEntries(LOCALES.map((name, n) => [`src/${name}.json`, catalogs[n]]))
		},
		{}
	);
	await app.migrate();
	const before = app.read('src/before.js');
	const result = await app.migrate({ native: true });
	app.write({ 'src/after.js': app.read('src/before.js'), 'src/before.js': before });

	const textsOf = async (file: string) => {
		const { locale } = await freshDropIn();
		const functions: (() => unknown)[] = (await import(app.path(file))).default;
		return [...LOCALES, 'fr'].flatMap((name) => {
			locale.set(name);
			return functions.map((run, index) => {
				try {
					return [name, calls[index], run()];
				} catch {
					return [name, calls[index], 'throws'];
				}
			});
		});
	};
	expect(await textsOf('src/after.js')).toEqual(await textsOf('src/before.js'));
	expect(result.calls).toBeGreaterThan(calls.length / 10);
});
