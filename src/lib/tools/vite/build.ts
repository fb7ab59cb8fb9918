import { resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { compilerOf, examine } from '../compile/compile.js';
import type { Compiler } from '../compile/compiler.js';
import { describeFindings, fallsBack } from '../compile/verdict.js';
import { ProjectError } from '../catalog/project-error.js';
import type { Project } from '../api/project.js';
import type { ScanResult } from '../scan/scanner.js';
import { kitAppOf, type KitApp } from './kit.js';
import type { PluginOptions } from './options.js';
import { ModuleGraph } from './routes/module-graph.js';
import { needsOfApp } from './routes/route-needs.js';
import { splitByRoute, type Split } from './routes/split.js';

/** All that the plugin works out once for a build. */
export interface Build {
	compiler: Compiler;
	/** By absolute path. */
	scans: Map<string, ScanResult>;
	app?: KitApp;
	split?: Split;
}

/** Checks and compiles the project. Throws for what fails a build, and logs what does not. */
export async function prepareBuild(
	project: Project,
	vite: ResolvedConfig,
	{ strict, split = project.config.split }: PluginOptions
): Promise<Build> {
	const compiler = await compilerOf(project);
	const { errors, warnings } = await examine(project, compiler, { strict });
	const lesser = warnings.filter((each) => !fallsBack(each));
	for (const [heading, findings] of [
		['Warnings:', lesser],
		[
			'These translations cannot be shown, and fall back to another locale:',
			warnings.filter(fallsBack)
		]
	] as const) {
		if (findings.length) vite.logger.warn(`[runeglot] ${heading}\n${describeFindings(findings)}`);
	}
	if (errors.length) throw new ProjectError('invalid-message', `\n${describeFindings(errors)}`);

	const scanned = await project.scan();
	const scans = new Map(scanned.map((scan) => [resolve(project.root, scan.file), scan]));
	const app = await kitAppOf(vite);
	if (split !== 'route' || !app) return { compiler, scans, app };

	const graph = new ModuleGraph(project, scans, vite.resolve.alias);
	const needs = await needsOfApp(app, graph, compiler);
	const obstacle = obstacleTo(app, graph);
	if (!obstacle) return { compiler, scans, app, split: splitByRoute(compiler, needs) };
	vite.logger.warn(
		`[runeglot] Messages are not split by route, so a visitor gets all of a locale: ${obstacle} To keep it so, set split: 'locale' in the config.`
	);
	return { compiler, scans, app };
}

/** Why an app cannot have its messages split by route, with the fix. */
function obstacleTo({ bundleStrategy }: KitApp, { usesRouting }: ModuleGraph): string | undefined {
	if (bundleStrategy !== 'split') {
		return `output.bundleStrategy is '${bundleStrategy}', which has no files for routes. Use 'split'.`;
	}
	if (!usesRouting) {
		return "only runeglot's routing knows which route is visited, and no page or hook imports it. Call createRouting, with prefix: 'never' to keep the URLs as they are.";
	}
}
