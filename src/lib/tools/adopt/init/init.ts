import { generateTypes } from '../../compile/types.js';
import { isLocaleName } from '../../catalog/locale-name.js';
import { ProjectError } from '../../catalog/project-error.js';
import type { FileChange } from '../../project/save/save.js';
import { App } from '../source/app.js';
import type { Unformatted } from '../source/draft.js';
import { packageManagerOf } from '../source/package-manager.js';
import { SAMPLE, stageCatalogs, type CatalogOptions } from './catalogs.js';
import { clientInitStep, handleStep, rerouteStep } from './hooks.js';
import { i18nModuleStep } from './i18n-module.js';
import { loadStep, localizeStep } from './layout.js';
import { mountStep } from './mount.js';
import { findPathTests } from './path-tests.js';
import { Plan, type ManualStep, type Step } from './plan.js';
import { viteConfigStep } from './vite-config.js';

export interface InitOptions extends CatalogOptions {
	root?: string;
}

export interface InitResult {
	app: App['kind'];
	sourceLocale: string;
	locales: string[];
	/** What a page imports `t` from. */
	module: string;
	/** Whether the source catalog has the sample message, `hello`. */
	hasSample: boolean;
	/** The command that installs runeglot, unless package.json lists it. */
	install?: string;
	changes: FileChange[];
	/** Of the code, in a dry run. */
	diff?: string;
	unformatted: Unformatted[];
	manual: ManualStep[];
	/** Where the app tests `url.pathname`, as `file:line`. */
	pathTests: string[];
}

/** What joins the instance to the app. */
function stepsOf(app: App): ((app: App, module: string) => Step)[] {
	if (app.hasPaths) return [rerouteStep, handleStep, loadStep, localizeStep];
	return [app.kind === 'sveltekit' ? clientInitStep : mountStep];
}

/** Sets an app up. It only adds to what is there, so a second run finds nothing to do. */
export async function init({ root, locales, catalogs, dryRun }: InitOptions): Promise<InitResult> {
	const junk = locales.find((locale) => !isLocaleName(locale));
	if (junk !== undefined) {
		throw new ProjectError(
			'usage',
			`"${junk}" is not a language tag. Give one such as de or pt-BR.`
		);
	}
	const app = new App(root);
	const isKit = app.kind === 'sveltekit';
	const plan = new Plan(app);
	const project = await stageCatalogs(app, { locales, catalogs, dryRun });

	// Code that imports what is not there yet would break an app that works.
	const [plugin, module] = [viteConfigStep(app), i18nModuleStep(app, project.sourceLocale)];
	const unready = [plugin, module].filter((step) => !plan.add(step)).map(({ file }) => file);
	let obstacle = unready.length
		? `it needs the change to ${unready.join(' and ')} first`
		: undefined;
	if (isKit && app.movesFiles) obstacle = "SvelteKit's `files` option may have moved it";
	for (const step of stepsOf(app)) plan.add(step(app, module.file), obstacle);

	const unformatted = await app.draft.format();
	const changes = [...app.draft.changes, ...(await project.save({ dryRun: true }))];
	// Before the other writes, since it refuses to replace a person's file of that name.
	changes.push(...(await generateTypes(project)));
	if (!dryRun) {
		app.draft.commit();
		await project.save();
	}
	return {
		app: app.kind,
		sourceLocale: project.sourceLocale,
		locales: project.locales,
		module: app.specifier(module.file, isKit ? 'src/routes/+page.svelte' : 'src/App.svelte'),
		hasSample: project.entries().get('hello')?.text === SAMPLE,
		install: app.dependsOn('runeglot')
			? undefined
			: (await packageManagerOf(app.root)).add('runeglot'),
		changes,
		diff: dryRun ? app.draft.diff() : undefined,
		unformatted,
		manual: plan.manual,
		pathTests: app.hasPaths && changes.length > 0 ? findPathTests(app) : []
	};
}
