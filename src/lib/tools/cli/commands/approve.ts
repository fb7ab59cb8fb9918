import type { Command } from 'commander';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { count, listed, saveAndReport } from '../output.js';
import { skippedLines } from '../translating.js';
import { keyOption } from './translate.js';

export function approveCommand(program: Command): void {
	program
		.command('approve')
		.description('accept machine translations and others that await review')
		.argument('[locales...]', 'the locales to approve (default: all)')
		.addOption(keyOption())
		.option('--stale', 'also accept translations whose source has changed')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('approve de', 'approve de fr --key checkout', 'approve --stale'))
		.action(async (locales: string[], options, command: Command) => {
			await editProject(command, async (project) => {
				const { approve } = await import('../../api/index.js');
				const result = approve(project, { locales, keys: options.key, stale: options.stale });
				const { approved, failed, stale } = result;
				if (failed.length) process.exitCode = 1;
				await saveAndReport(command, project, result, [
					...(failed.length ? ['Not approved, since they have an error:'] : []),
					...skippedLines(failed),
					...(stale.length ? ['Their source has changed. Accept them with --key or --stale:'] : []),
					...listed(stale.map(({ locale, key }) => `${locale}  ${key}`)),
					`${count(approved.length, 'message')} ${project.dryRun ? 'would be ' : ''}approved.`
				]);
			});
		});
}
