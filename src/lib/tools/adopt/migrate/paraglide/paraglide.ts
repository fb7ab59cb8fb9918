import { ProjectError } from '../../../catalog/project-error.js';
import { listCode } from '../../source/app-files.js';
import { App } from '../../source/app.js';
import type { ConfigOptions } from '../config.js';
import { CatalogTexts } from '../move/catalog-texts.js';
import { finish, judgeCatalogs, noteDirection } from '../move/finish.js';
import { htmlToRich } from '../move/html/to-rich.js';
import { InstanceModule, locateModule } from '../move/instance-module.js';
import { joinApp } from '../move/join.js';
import { Move } from '../move/move.js';
import { allowUnknownKeys } from '../move/unknown-keys.js';
import { packageChanges, type MigrateResult } from '../result.js';
import { requireVersions } from '../versions.js';
import { compiledIn, removeCompiled, removeCompiler } from './build.js';
import { COMPONENT_PACKAGE, rewriteComponents } from './component.js';
import { runtimeDefinitions } from './definitions.js';
import { fillTemplate, replaceMiddleware, replaceReroute } from './hooks.js';
import { generatedModules, pointImports, settleImports } from './imports.js';
import { rewriteMessages, type MessageContext } from './messages.js';
import { COMPILE, PACKAGE, readOptions } from './options.js';
import { awaitOtherLocales, findOtherLocales, loaderOf } from './other-locales.js';
import { makeReactive } from './reactivity.js';
import { rewriteRuntime } from './runtime.js';
import { openSettings } from './settings.js';
import { strategyOf } from './strategy.js';

export interface ParaglideOptions extends Pick<ConfigOptions, 'root' | 'configFile'> {
	dryRun?: boolean;
}

const LEAVING = [PACKAGE, COMPONENT_PACKAGE];
const USES_MODULE = /\b(m|[gs]etLocale|getTextDirection|localizeHref|localizeUrl)\b/;

/** Moves an app from Paraglide 2 or 3. Its catalogs stay where they are, in their format. */
export async function migrateParaglide(given: ParaglideOptions): Promise<MigrateResult> {
	const app = new App(given.root);
	const files = await listCode(app.root);
	const survey = new Move(app, files);
	requireVersion2(app);
	if (hasMoved(survey))
		return {
			changes: [],
			calls: 0,
			notes: [],
			unformatted: [],
			...(await packageChanges(app, LEAVING))
		};
	await requireVersions(app, ['svelte', 'vite', '@sveltejs/kit']);
	const options = readOptions(survey);
	survey.requireNoRefusal();

	const { outdir } = options;
	const move = new Move(
		app,
		files.filter(
			(file) => !file.startsWith(`${outdir}/`) && !file.startsWith(`${options.project}/`)
		)
	);
	const generated = generatedModules(outdir);
	const { project, locales, baseLocale } = await openSettings(app, options.project, given);
	for (const { message, file, line } of project.problems.filter(({ fatal }) => fatal))
		move.refuse({ code: 'catalogs', message, file, line });
	move.requireParsed(generated);
	move.requireNoRefusal();

	const texts = new CatalogTexts(project);
	const strategy = strategyOf(move, options, baseLocale);
	const definitions = runtimeDefinitions(app, baseLocale, options, strategy);
	const module = new InstanceModule(app, locateModule(app), definitions);
	removeCompiler(move);
	pointImports(move, module, generated);
	fillTemplate(move, baseLocale);
	move.edit(/paraglideMiddleware/, (source) => replaceMiddleware(source, module));
	if (strategy.usesUrl) move.edit(/\breroute\b/, (source) => replaceReroute(source, module));

	const others = findOtherLocales(move, module, locales);
	definitions.loadNamedLocales = loaderOf(others.inBrowser);
	const context: MessageContext = { move, module, texts, hasUnknownKeys: false };
	move.edit(/paraglide-js-svelte/, (source) => rewriteComponents(move, source, module, texts));
	makeReactive(move, module);
	const isReactive = !move.hasNoted('not-reactive') && !move.hasNoted('legacy');
	if (!isReactive && move.filesWith(/\bsetLocale\b/).length > 0) module.want('setLocale');
	move.edit(/\bm\b/, (source) => rewriteMessages(source, context));
	if (context.hasUnknownKeys) allowUnknownKeys(move, project);
	move.edit(USES_MODULE, (source) => rewriteRuntime(move, source, module, strategy));
	htmlToRich(move, module, texts);
	settleImports(move, module);

	// A message that a module asks for as it is imported cannot wait either.
	const loadsAll = others.areNamed || module.wants('startIn') || move.hasNoted('not-reactive');
	joinApp(move, module.file, { loadsAll });
	if (others.inBrowser.length > 0) awaitOtherLocales(move, module);
	if (strategy.readsStorage) module.want('storedChoice');
	const all = [...new Set([...project.locales, ...locales])];
	const isWhole =
		all.length === locales.length &&
		(!module.wants('locales') || `${locales}` === `${[baseLocale, ...all.slice(1).sort()]}`);
	module.write({
		...strategy,
		locales: isWhole ? undefined : Object.fromEntries(locales.map((name) => [name, name]))
	});
	noteDirection(move, locales, module.file);
	await judgeCatalogs(move, texts, locales);

	const hasCompiled = compiledIn(app, outdir).length > 0;
	const result = await finish(move, texts, { dryRun: given.dryRun, leaving: LEAVING });
	if (hasCompiled) result.changes.push({ file: outdir, action: 'delete' });
	if (!given.dryRun) removeCompiled(app, outdir);
	return result;
}

function requireVersion2(app: App): void {
	if ((app.versionOf(PACKAGE)?.[0] ?? 2) >= 2 && !app.dependsOn('@inlang/paraglide-sveltekit'))
		return;
	throw new ProjectError(
		'usage',
		`package.json  Nothing was changed. First upgrade ${PACKAGE} to version 2 or 3, which need no @inlang/paraglide-sveltekit.`
	);
}

const hasMoved = (move: Move): boolean =>
	move.filesWith(/virtual:runeglot/).length > 0 &&
	move.filesWith(/paraglideVitePlugin/).length === 0 &&
	move.app.text('package.json').search(COMPILE) < 0;
