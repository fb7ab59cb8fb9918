import { charts } from '../../demo/benchmarks/charts.server.js';
import { suites } from '../../demo/benchmarks/results.server.js';
import { targets } from '../../demo/benchmarks/targets.server.js';
import { t } from '../../demo/i18n.js';
import type { PageServerLoad } from './$types.js';

export const load = (() => {
	// Suites can be run apart, and so on different days or machines.
	const machines = Object.values(suites).map((suite) => {
		const { date, cpu, cores, node, chromium } = suite!.environment;
		return t('bench.machine', { date, cpu, cores, node, chromium: chromium.split('.')[0] });
	});
	const wasBusy = Object.values(suites).some((suite) => suite!.environment.busy);
	return { wasBusy, charts: charts(), targets: targets(), machines: [...new Set(machines)] };
}) satisfies PageServerLoad;
