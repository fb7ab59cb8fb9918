import type { Command } from 'commander';
import { dryRunOption, examples, jsonOption, openProject } from '../options.js';
import { changeLines, report } from '../output.js';

export function generateCommand(program: Command): void {
	program
		.command('generate')
		.description('write the types of virtual:runeglot, as the Vite plugin does')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('generate && svelte-check'))
		.action(async (_, command: Command) => {
			const project = await openProject(command);
			const { generateTypes } = await import('../../compile/types.js');
			const changes = await generateTypes(project);
			const { dryRun } = project;
			report(command, { changes, dryRun }, () => changeLines(changes, dryRun));
		});
}
