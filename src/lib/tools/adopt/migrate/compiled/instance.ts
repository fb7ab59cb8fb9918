import type { Project } from '../../../api/project.js';
import type { App } from '../../source/app.js';
import { Verbatim } from '../../source/print-data.js';
import { trailingSlashOf, type Instance } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { isTest, type Setup } from '../setup.js';
import type { Habits } from './habits.js';
import { firstLocalesOf } from './start.js';

interface Facts {
	app: App;
	project: Project;
	setup: Setup;
	habits: Habits;
	defaultLocale: string;
	/** Whether the app shows the list of locales, whose order then matters. */
	usesList: boolean;
	urlDecides: boolean;
}

/** The locale that `init` always starts in, if there is one. */
export function startingLocale(move: Move, locales: string[]): string | undefined {
	const starts = move
		.sources(/\binitialLocale\b/)
		.filter(({ file }) => !isTest(file))
		.flatMap((source) =>
			source
				.all('CallExpression')
				.filter(({ node, scope }) => source.calleeOf(node, scope) === 'init')
				.flatMap(
					(call) => source.stringsOf(firstLocalesOf(call)[0] ?? call.node, call.scope) ?? ['']
				)
		);
	return new Set(starts).size === 1 ? locales.find((name) => name === starts[0]) : undefined;
}

/** The instance and the routing that choose a language as the app has done. */
export function instanceOf(facts: Facts): Instance {
	const { app, project, setup, habits, defaultLocale, usesList, urlDecides } = facts;
	const pairs = Object.entries(habits.locales ?? {});
	const names = pairs.map(([name]) => name);
	const isWhole =
		pairs.every(([name, catalog]) => name === catalog) &&
		`${usesList ? names : names.toSorted()}` ===
			`${usesList ? project.locales : project.locales.toSorted()}`;
	const common = { defaultLocale, locales: isWhole ? undefined : habits.locales, isLoose: true };
	const { formats } = setup;

	if (!app.hasPaths) {
		const detectors = habits.asksBrowser ? ['fromNavigator'] : [];
		const detect = habits.asksBrowser ? [new Verbatim('fromNavigator()')] : undefined;
		return { ...common, detectors, options: { detect, formats } };
	}
	const routing = {
		...(urlDecides ? { links: 'auto', trailingSlash: trailingSlashOf(app) } : { prefix: 'never' }),
		detect: habits.asksBrowser || urlDecides ? undefined : ['url', 'cookie'],
		cookie: habits.cookie && habits.cookie !== 'locale' ? { name: habits.cookie } : undefined
	};
	return { ...common, options: { formats }, routing };
}
