import { expect, test } from 'vitest';
import { textOf, type Site } from './site.js';

export function testBenchmarks(site: Site) {
	const suites = () => JSON.parse(site.app().read('bench/results.json')).suites;
	const digits = (value: number) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

	test('a chart has the file’s figures, with bars in proportion, for each measure', async () => {
		const page = await site.visit('/benchmarks', { reducedMotion: 'reduce' });
		const { columns, rows } = suites().switch.tables.find(({ id }) => id === 'switch');
		const bars = () =>
			page
				.locator('#switch tr')
				.evaluateAll((all) =>
					all.map(({ children: [name, figure], clientWidth }) => [
						name.textContent,
						figure.textContent,
						parseFloat(getComputedStyle(name, '::after').width) / clientWidth
					])
				);
		const expected = (column: string) => {
			const values = rows.map(({ name, values }) => [name, values[columns.indexOf(column)]]);
			const [, longest] = values.sort((a, b) => a[1] - b[1]).at(-1);
			return values.map(([name, ms]) => [
				name,
				`${digits(ms)}\u00a0ms`,
				expect.closeTo(ms / longest)
			]);
		};
		expect(await bars()).toEqual(expected('First'));
		await page.locator('#switch :checked').press('ArrowRight');
		await expect.poll(bars).toEqual(expected('Later'));
	});

	test('the home page quotes the file', async () => {
		const page = await site.visit('/', { javaScriptEnabled: false });
		const { rows } = suites().size.tables[0];
		const [bytes] = rows.find(({ name }) => name === 'runeglot/compiled').values;
		await textOf(page, 'li:has-text("of library") strong').toBe(`${digits(bytes / 1024)}\u00a0kB`);
	});

	test('every target is listed in the visitor’s language, the missed ones first', async () => {
		const page = await site.visit('/de/messungen');
		const verdicts = Object.values(suites())
			.flatMap(({ targets }) => targets.map(({ met }) => met))
			.sort()
			.map((met) => (met ? 'Erreicht' : 'Verfehlt'));
		await textOf(page, '#targets .verdict').toBe(verdicts.join('|'));
		const wasBusy = Object.values(suites()).some(({ environment }) => environment.busy);
		expect(await page.isVisible('#busy')).toBe(wasBusy);
		// A target that fails here is new or renamed: see src/demo/benchmarks/targets.server.ts.
		await textOf(page, '#targets [lang=en]').toBe('');
	});
}
