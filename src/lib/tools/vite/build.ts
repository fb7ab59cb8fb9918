import { resolve } from 'node:path';
import type { Logger, ResolvedConfig } from 'vite';
import type { Project } from '../api/project.js';
import { ProjectError } from '../catalog/project-error.js';
import { compilerOf, examine } from '../compile/compile.js';
import type { Compiler } from '../compile/compiler.js';
import { describeFindings, fallsBack, type Verdict } from '../compile/verdict.js';
import type { ScanResult } from '../scan/scanner.js';
import { foldBesideFiles } from './fold.js';
import { kitAppOf, type KitApp } from './kit.js';
import type { PluginOptions } from './options.js';
import { ModuleGraph } from './routes/module-graph.js';
import { packagesOutsideSources } from './routes/outside-sources.js';
import { needsOfApp, type AppNeeds } from './routes/route-needs.js';
import { splitByRoute, type Split } from './routes/split.js';
import { checkKitOptions } from './routing/checks.js';
import { adaptForVercel } from './routing/vercel.js';
import { noteKinds, type MessageKind } from './trim/message-kinds.js';

/** All that the plugin works out once for a build. */
export interface Build {
	compiler: Compiler;
	/** By absolute path. */
	scans: Map<string, ScanResult>;
	/** Those of the catalogs, and of the texts in the modules that were transformed so far. */
	kinds: Set<MessageKind>;
	app?: KitApp;
	/** Whether some module imports runeglot/kit. */
	usesRouting: boolean;
	/** Present, with `split`, when messages are split by route. */
	needs?: AppNeeds;
	split?: Split;
}

/** Checks and compiles the project. Throws for what fails a build, and logs what does not. */
export async function prepareBuild(
	project: Project,
	vite: ResolvedConfig,
	{ strict, split = project.config.split }: PluginOptions
): Promise<Build> {
	const warn = (message: string): void => vite.logger.warn(`[runeglot] ${message}`);
	const plain = await compilerOf(project);
	announce(await examine(project, plain, { strict }), vite.logger);

	const scanned = await project.scan();
	const scans = new Map(scanned.map((scan) => [resolve(project.root, scan.file), scan]));
	const graph = new ModuleGraph(project, scans, vite.resolve.alias);
	const modules = (await graph.reach([...scans.keys()])).map(({ module }) => module);
	packagesOutsideSources(
		modules.filter(({ path }) => !scans.has(path)),
		project.root
	).forEach(warn);

	// A library's components meet an instance that this build knows nothing of.
	const { folded, notes } = await foldBesideFiles(
		vite.build?.lib ? [] : modules,
		graph,
		project,
		plain
	);
	notes.forEach(warn);
	const compiler = folded.size > 0 ? await compilerOf(project, false, folded) : plain;

	const kinds = new Set<MessageKind>();
	for (const locale of compiler.locales) noteKinds(compiler.catalog(locale).messages, kinds);

	const app = await kitAppOf(vite);
	const build: Build = { compiler, scans, kinds, app, usesRouting: graph.usesRouting };
	if (!app) return build;
	if (graph.usesRouting) {
		checkKitOptions(app, warn);
		adaptForVercel(app, vite.root, warn);
	}
	// The hash router has no routing, and so no other way.
	if (split !== 'route' || app.options.router?.type === 'hash') return build;
	const needs = await needsOfApp(app, graph, compiler);
	const obstacle = obstacleTo(app, graph);
	if (!obstacle) return { ...build, needs, split: splitByRoute(compiler, needs, kinds) };
	warn(
		`Messages are not split by route, so a visitor gets all of a locale: ${obstacle} To keep it so, set split: 'locale' in the config.`
	);
	return build;
}

/** Logs the warnings, and throws the errors. */
function announce({ errors, warnings }: Verdict, logger: Logger): void {
	const groups = {
		'Warnings:': warnings.filter((each) => !fallsBack(each)),
		'These translations cannot be shown, and fall back to another locale:':
			warnings.filter(fallsBack)
	};
	for (const [heading, findings] of Object.entries(groups)) {
		if (findings.length > 0) logger.warn(`[runeglot] ${heading}\n${describeFindings(findings)}`);
	}
	if (errors.length > 0) throw new ProjectError('invalid-message', `\n${describeFindings(errors)}`);
}

/** Why an app cannot have its messages split by route, with the fix. */
function obstacleTo({ bundleStrategy }: KitApp, { usesRouting }: ModuleGraph): string | undefined {
	if (bundleStrategy !== 'split') {
		return `output.bundleStrategy is '${bundleStrategy}', which has no files for routes. Use 'split'.`;
	}
	if (!usesRouting) {
		return "only runeglot's routing knows which route is visited, and no module imports it. Call createRouting, with prefix: 'never' to keep the URLs as they are.";
	}
}
