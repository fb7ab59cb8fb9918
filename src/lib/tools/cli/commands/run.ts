import type { Command } from 'commander';
import { ProjectError } from '../../catalog/project-error.js';
import { didYouMean } from '../../catalog/similarity.js';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { saveAndReport } from '../output.js';

export function runCommand(program: Command): void {
	program
		.command('run')
		.description('run a pipeline from the config')
		.argument('<name>', 'its name under `pipelines`')
		.argument('[args...]', 'words for the pipeline; put -- before any that starts with a dash')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('run pull', 'run push de fr --dry-run'))
		.action(async (name: string, args: string[], _, command: Command) => {
			await editProject(command, async (project) => {
				const { pipelines } = project.config;
				if (!Object.hasOwn(pipelines, name)) {
					const names = Object.keys(pipelines);
					const known = names.length ? `It has: ${names.join(', ')}.` : 'Add it under `pipelines`.';
					const hint = didYouMean(name, names) || ` ${known}`;
					throw new ProjectError('usage', `The config has no pipeline "${name}".${hint}`);
				}
				const result = await pipelines[name](project, { args, dryRun: project.dryRun });
				await saveAndReport(
					command,
					project,
					{ result },
					typeof result === 'string' ? [result] : []
				);
			});
		});
}
