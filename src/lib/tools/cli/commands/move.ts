import type { Command } from 'commander';
import { describeFinding } from '../../catalog/finding.js';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { count, inline, listed, saveAndReport } from '../output.js';

export function moveCommand(program: Command): void {
	program
		.command('move')
		.description('rename a key or a subtree, in every locale and in the code')
		.argument('<from>')
		.argument('<to>')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('move home nav.home', 'move checkout cart.checkout --dry-run'))
		.action(async (from: string, to: string, _, command: Command) => {
			await editProject(command, async (project) => {
				const result = await project.move(from, to);
				const { moved, left } = result;
				await saveAndReport(command, project, result, [
					`${count(moved.length, 'key')} moved${moved.length ? ':' : '.'}`,
					...listed(moved.map((each) => `${each.from} → ${each.to}`)),
					...(left.length ? ['Left for you to look at:'] : []),
					...left.map((note) => `  ${inline(describeFinding(note))}`)
				]);
			});
		});
}
