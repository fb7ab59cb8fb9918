import type { Command } from 'commander';
import { errorsIn, findingLines } from '../findings.js';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { count, listed, saveAndReport } from '../output.js';

export function extractCommand(program: Command): void {
	program
		.command('extract')
		.description('add the keys and messages that the code has and the catalogs lack')
		.option('--prune', 'also remove the keys that no code uses')
		.option('--force', "prune even though some call's key is only known at run time")
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('extract', 'extract --prune --dry-run'))
		.action(async ({ prune, force }, command: Command) => {
			await editProject(command, async (project) => {
				const result = await project.extract({ prune, force });
				const { added, carried, removed, unused, findings } = result;
				const section = (title: string, items: string[]): string[] =>
					items.length
						? [`${title.replace('#', count(items.length, 'message'))}:`, ...listed(items)]
						: [];

				if (errorsIn(findings)) process.exitCode = 1;
				const hasCode = (await project.scan()).length > 0;
				const noCode = `No code matches ${project.config.sources.join(', ')}. Check \`sources\` in the config.`;
				await saveAndReport(command, project, result, [
					...(hasCode ? [] : [noCode]),
					...findingLines(findings, project.root),
					...section('# added', added),
					...section(
						'# reworded, with the old translations marked for review',
						carried.map(({ from, to, locales }) => `${from} → ${to} (${locales.join(', ')})`)
					),
					...section('# removed', removed),
					...section('# unused, which --prune removes', unused)
				]);
			});
		});
}
