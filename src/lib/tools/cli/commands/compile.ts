import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import { errorsIn, findingLines, tally } from '../findings.js';
import { dryRunOption, examples, jsonOption, openProject } from '../options.js';
import { changeLines, report } from '../output.js';

export function compileCommand(program: Command): void {
	program
		.command('compile')
		.description('write compiled catalogs, for a loader to fetch')
		.argument('[locales...]', 'by default, all')
		.option('-o, --out <folder>', 'by default, locales in the static or public folder')
		.option('--strict', 'fail on warnings too')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('compile', 'compile de fr --out cdn/messages --strict'))
		.action(async (locales: string[], { out, strict }, command: Command) => {
			const project = await openProject(command);
			const { root, dryRun } = project;
			const { tryToCompile } = await import('../../compile/compile.js');
			const { writeOutput } = await import('../../compile/write-output.js');
			const served = existsSync(join(root, 'public')) ? 'public' : 'static';
			const folder = out ? resolve(out) : join(root, served, 'locales');

			const { catalogs, errors, warnings } = await tryToCompile(project, { locales, strict });
			const changes = writeOutput(
				project,
				Object.entries(catalogs).map(([locale, catalog]) => [
					join(folder, `${locale}.json`),
					`${JSON.stringify(catalog)}\n`
				])
			);
			const findings = [
				...errors.map((each) => ({ ...each, severity: 'error' as const })),
				...warnings.map((each) => ({ ...each, severity: 'warning' as const }))
			];
			report(command, { findings, changes, dryRun }, () => [
				...findingLines(findings, root),
				...(findings.length ? [tally(findings)] : []),
				...changeLines(changes, dryRun)
			]);
			if (errorsIn(findings)) process.exitCode = 1;
		});
}
