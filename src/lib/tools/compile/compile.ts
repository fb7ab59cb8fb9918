import type { CompiledCatalog } from '../../runtime/core/catalog/compiled-catalog.js';
import type { Finding } from '../catalog/finding.js';
import { ProjectError } from '../catalog/project-error.js';
import { tracked } from '../project/progress.js';
import type { OpenProject } from '../tasks/open-project.js';
import { codeNeedsOf } from './code-needs.js';
import { collisionsIn } from './collisions.js';
import { Compiler, type FoldedFile } from './compiler.js';
import { describeFindings, verdictOn, type Verdict } from './verdict.js';

export interface CompileOptions {
	/** By default, all. */
	locales?: string[];
	/** Makes every warning an error. By default, as the config says. */
	strict?: boolean;
}

export interface CompileResult {
	/** By locale. Each is plain JSON with its fallbacks in it. */
	catalogs: Record<string, CompiledCatalog>;
	/** The translations that fell back, and the faults in those that did not. */
	warnings: Finding[];
}

/** A compiler for the project as it is now. */
export async function compilerOf(
	project: OpenProject,
	isDevelopment = false,
	folded?: Map<string, FoldedFile>
): Promise<Compiler> {
	const { pseudo } = project.config;
	const isAskedFor = isDevelopment || pseudo === 'build' || process.env.RUNEGLOT_PSEUDO === '1';
	return new Compiler(project, codeNeedsOf(await project.scan()), {
		pseudo: !!pseudo && isAskedFor,
		folded
	});
}

/** Checks the code, the source locale and `locales` as a build does. */
export async function examine(
	project: OpenProject,
	compiler: Compiler,
	{ locales, strict }: CompileOptions = {}
): Promise<Verdict> {
	const findings = await project.check({
		locales: locales && [project.sourceLocale, ...locales],
		// A text is literal while it is being written, and that must not stop a build.
		literals: false,
		strict: false
	});
	return verdictOn([...collisionsIn(project, compiler.needs), ...findings], project, strict);
}

/** Gives no catalog if there are errors. */
export async function tryToCompile(
	project: OpenProject,
	options: CompileOptions
): Promise<CompileResult & Verdict> {
	const compiler = await compilerOf(project);
	const locales = (options.locales?.length ? options.locales : compiler.locales).map((name) =>
		compiler.locales.includes(name) ? name : project.locale(name)
	);
	const verdict = await examine(project, compiler, {
		...options,
		locales: locales.filter((locale) => project.locales.includes(locale))
	});
	const catalogs = verdict.errors.length
		? []
		: Array.from(tracked('Compiling', locales), (each) => [each, compiler.catalog(each)]);
	return { ...verdict, catalogs: Object.fromEntries(catalogs) };
}

/** Compiles the catalogs for a loader to fetch. Throws a `ProjectError` for what fails a build. */
export async function compileCatalogs(
	project: OpenProject,
	options: CompileOptions = {}
): Promise<CompileResult> {
	const { errors, ...result } = await tryToCompile(project, options);
	if (errors.length) throw new ProjectError('invalid-message', describeFindings(errors));
	return result;
}
