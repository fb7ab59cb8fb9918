import { resolve } from 'node:path';
import type { ResolvedConfig } from 'vite';
import { compilerOf, examine } from '../compile/compile.js';
import type { Compiler } from '../compile/compiler.js';
import { describeFindings, fallsBack } from '../compile/verdict.js';
import { ProjectError } from '../catalog/project-error.js';
import type { Project } from '../api/project.js';
import type { ScanResult } from '../scan/scanner.js';
import { kitAppOf } from './kit.js';
import type { PluginOptions } from './options.js';
import { ModuleGraph } from './routes/module-graph.js';
import { needsOfApp } from './routes/route-needs.js';
import { splitByRoute, type Split } from './routes/split.js';

/** All that the plugin works out once for a build. */
export interface Build {
	compiler: Compiler;
	/** By absolute path. */
	scans: Map<string, ScanResult>;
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
	const app = kitAppOf(vite);
	if (split !== 'route' || !app?.isSplit) return { compiler, scans };

	const graph = new ModuleGraph(project, scans, vite.resolve.alias);
	const needs = await needsOfApp(app, graph, compiler);
	// Only the routing knows which route is being visited.
	return { compiler, scans, split: graph.usesRouting ? splitByRoute(compiler, needs) : undefined };
}
