import type { Command } from 'commander';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { count, listed, saveAndReport } from '../output.js';

export function removeCommand(program: Command): void {
	program
		.command('remove')
		.description('remove a key or a subtree from every locale')
		.argument('<keys...>')
		.option('-l, --locale <locale>', 'remove it from this locale only')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('remove nav.blog', 'remove promo --locale de --dry-run'))
		.action(async (names: string[], { locale }, command: Command) => {
			await editProject(command, async (project) => {
				const removed = [...new Set(names)].flatMap((name) => project.remove(name, { locale }));
				const gone = new Set(removed.filter((key) => !project.entries().has(key)));
				const stillUsed = (gone.size ? await project.scan() : []).flatMap(({ file, uses }) =>
					uses.filter(({ key }) => gone.has(key)).map(({ line, key }) => ({ file, line, key }))
				);
				await saveAndReport(command, project, { removed, stillUsed }, [
					`${count(removed.length, 'key')} removed:`,
					...listed(removed),
					...(stillUsed.length ? ['The code still asks for:'] : []),
					...listed(stillUsed.map(({ file, line, key }) => `${file}:${line}  ${key}`))
				]);
			});
		});
}
