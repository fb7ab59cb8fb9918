import type { Project } from '../../../api/project.js';
import { ProjectError } from '../../../catalog/project-error.js';
import { listCode } from '../../source/app-files.js';
import { App } from '../../source/app.js';
import { dependentsOf } from '../advice.js';
import { filesAt } from '../catalogs.js';
import { configure, type ConfigOptions } from '../config.js';
import { CatalogTexts } from '../move/catalog-texts.js';
import { choosingDefinitions } from '../move/choosing.js';
import { finish, judgeCatalogs, noteDirection } from '../move/finish.js';
import { htmlToRich } from '../move/html/to-rich.js';
import { InstanceModule, locateModule } from '../move/instance-module.js';
import { joinApp } from '../move/join.js';
import { Move } from '../move/move.js';
import { allowUnknownKeys, UNKNOWN_KEY } from '../move/unknown-keys.js';
import { Messages } from '../native/messages.js';
import { rewriteCalls } from '../native/rewrite.js';
import { ORIGINAL, STORES } from '../package-exports.js';
import type { MigrateResult } from '../result.js';
import { isTest, loadedBy, readSetup, type Setup } from '../setup.js';
import { requireVersions } from '../versions.js';
import { respellMessages } from './catalogs.js';
import { habitsOf } from './habits.js';
import { instanceOf, startingLocale } from './instance.js';
import { judgeBy } from './judge.js';
import { removeSetup } from './remove-setup.js';
import { rewriteState } from './state.js';
import { moveToStores } from './stores-module.js';

export interface CompiledOptions extends ConfigOptions {
	dryRun?: boolean;
	/** Gives each locale its own URLs, as `init` does. By default they stay as they are. */
	localizesUrls?: boolean;
}

const IMPORTS_PACKAGE = /\b(from|import)\s*\(?\s*['"](runeglot\/)?svelte-i18n['"]/;
const SETS_UP = /\b(register|addMessages|init|locale|handleSvelteI18n)\b/;
const HAS_STATE = /\b(init|locales?|waitLocale|isLoading|i18n)\b/;

/**
 * Moves an app from svelte-i18n, or from the drop-in, to one instance with compiled catalogs. A later
 * run rewrites the calls of components that have left legacy mode since.
 */
export async function migrateCompiled(options: CompiledOptions): Promise<MigrateResult> {
	const app = new App(options.root);
	const move = new Move(app, await listCode(app.root));
	const isFirstRun = move.filesWith(IMPORTS_PACKAGE).length > 0;
	if (!isFirstRun && move.filesWith(/virtual:runeglot/).length === 0) {
		throw new ProjectError(
			'usage',
			`No code in ${app.root} imports svelte-i18n. Run this in the app's folder, or name it with --root. \`runeglot init\` sets up an app that has no translations yet.`
		);
	}
	await requireVersions(app, ['svelte', 'vite', '@sveltejs/kit']);
	move.requireParsed(/svelte-i18n/);
	move.requireNoRefusal();

	const setup = readSetup(move.sources(SETS_UP));
	const { project, obstacle, notes } = await configure(app, setup, options);
	move.note(...notes);
	refuseWritten(move, setup);
	move.requireNoRefusal();
	if (!project) throw new ProjectError('usage', `Nothing was changed, since ${obstacle}`);
	const texts = new CatalogTexts(project);
	await requireCatalogFiles(move, setup, texts);

	const habits = habitsOf(move, project);
	const locales = habits.locales ? Object.keys(habits.locales) : project.locales;
	const fallback =
		locales.find((name) => name === setup.fallbackLocale) ??
		locales.find((name) => (habits.locales?.[name] ?? name) === project.sourceLocale) ??
		locales[0];
	const defaultLocale = startingLocale(move, locales) ?? fallback;
	const urlDecides = Boolean(options.localizesUrls) && app.hasPaths;
	const usesList = move.filesWith(/\$locales\b|\(locales\)/).length > 0;
	if (isFirstRun) await respellMessages(move, texts, setup);
	move.edit(SETS_UP, (source) => removeSetup(move, source, { defaultLocale, urlDecides }));

	const module = new InstanceModule(app, locateModule(app), choosingDefinitions(fallback));
	const stores =
		move.filesWith(new RegExp(`createStores[^;]*['"]${STORES}`))[0] ??
		`src/lib/i18n-stores${app.extension}`;
	const judge = judgeBy(texts, setup.readsTags ?? false);
	const messages = new Messages({ project }, setup);
	const namesLocale = move.filesWith(/\$?\b(_|t|format)\)?\([^()]*\blocale\s*[:,}]/).length > 0;
	const isOurs = (file: string): boolean => file === stores || file === module.file;
	move.edit(
		HAS_STATE,
		(source) => isOurs(source.file) || rewriteState(source, { move, module, locales })
	);
	move.edit(/\$[\w$]+\(|\bget\(/, (source) => {
		if (isOurs(source.file)) return;
		const compiled = { stores: app.specifier(stores, source.file), judge };
		const result = rewriteCalls(source, {
			messages,
			module: module.specifierIn(source.file),
			compiled
		});
		move.calls += result.calls;
		// The other calls that stay on a store need nobody.
		move.note(...result.notes.filter(({ code }) => code === 'legacy' || code === 'mention'));
	});
	htmlToRich(move, module, texts);

	module.write(instanceOf({ app, project, setup, habits, defaultLocale, usesList, urlDecides }));
	moveToStores(move, module, stores);
	joinApp(move, module.file, {
		loadsAll: module.wants('chooseLocale') || namesLocale,
		writesLinks: urlDecides
	});
	if (isFirstRun) noteDirection(move, locales, module.file);
	await noteImportedCatalogs(move, project);
	const catalogs = habits.locales ? Object.values(habits.locales) : locales;
	const unknown = await judgeCatalogs(move, texts, catalogs);
	for (const { file, line } of unknown) move.noteOnOriginal({ ...UNKNOWN_KEY, file, line });
	if (unknown.length > 0) allowUnknownKeys(move, project);

	const dependents = dependentsOf(app);
	for (const name of dependents) {
		const message = `${name} imports svelte-i18n itself, and would not see the app's locale. In the Vite config, alias svelte-i18n to a module that exports createStores(i18n).`;
		move.note({ code: 'dependent', message, file: 'package.json' });
	}
	return finish(move, texts, {
		dryRun: options.dryRun,
		leaving: dependents.length > 0 ? [] : [ORIGINAL]
	});
}

function refuseWritten(move: Move, { written }: Setup): void {
	const message =
		'these messages are written in the code, where a build does not compile them. Move them to a JSON file for each locale, and import that.';
	for (const { file, line } of written) move.refuse({ code: 'catalogs', message, file, line });
}

/** The calls that add messages are about to be removed, so all that they add must be in the catalogs. */
async function requireCatalogFiles(
	move: Move,
	setup: Setup,
	{ project }: CatalogTexts
): Promise<void> {
	if (setup.formats === null) {
		const message =
			'the options of init cannot be read from the code. Write them, and their formats, as an object in the call.';
		move.refuse({ code: 'formats', message, ...setup.init! });
	}
	for (const { message, file, line } of project.problems.filter(({ fatal }) => fatal))
		move.refuse({ code: 'catalogs', message, file, line });

	const adding = move.sources(/\b(register|addMessages)\b/).flatMap((source) =>
		source
			.all('CallExpression')
			.filter(({ node, scope }) =>
				/^(register|addMessages)$/.test(source.calleeOf(node, scope) ?? '')
			)
			.map(({ node }) => ({ source, node }))
	);
	for (const { source, node } of adding.filter((each) => !isTest(each.source.file))) {
		const files = await filesAt(project.root, loadedBy(source));
		if (files.some((file) => project.files.some((each) => each.file === file))) continue;
		if (/\bfetch\(/.test(source.code)) {
			move.refuseAt(
				source,
				node,
				'these messages are fetched from somewhere other than the catalogs, and a build cannot compile them. Put them in the catalogs, or stay on the drop-in.'
			);
		}
	}
	move.requireNoRefusal();
}

/** A list of the languages, say, that is made from the files themselves. */
async function noteImportedCatalogs(move: Move, { root, files }: Project): Promise<void> {
	const message =
		'this still loads whole catalogs, which the browser then gets beside its own messages. Use locale.list for the locales, and t.raw for a subtree.';
	for (const source of move.sources(/\.(json|ya?ml)\b/)) {
		if (isTest(source.file) || !source.file.startsWith('src/') || /\bserver\b/.test(source.file))
			continue;
		const loaded = await filesAt(root, loadedBy(source));
		if (files.some(({ file }) => loaded.includes(file)))
			move.note({ code: 'catalogs', message, file: source.file });
	}
}
