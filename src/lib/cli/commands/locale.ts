import type { Command } from 'commander';
import { dryRunOption, examples, jsonOption, openProject } from '../options.js';
import { saveAndReport } from '../output.js';

export function localeCommand(program: Command): void {
	const locale = program
		.command('locale')
		.description('add or remove a locale')
		.addHelpText('after', examples('locale add de pt-BR', 'locale remove fr'));

	locale
		.command('add')
		.description('create the catalogs of a new locale')
		.argument('<locales...>', 'language tags')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('locale add de', 'locale add pt-BR zh-Hant'))
		.action(async (locales: string[], _, command: Command) => {
			const project = await openProject(command);
			for (const each of locales) project.addLocale(each);
			await saveAndReport(command, project, { added: locales });
		});

	locale
		.command('remove')
		.description('delete the catalogs of a locale')
		.argument('<locales...>')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('locale remove fr --dry-run'))
		.action(async (locales: string[], _, command: Command) => {
			const project = await openProject(command);
			for (const each of locales) project.removeLocale(each);
			await saveAndReport(command, project, { removed: locales });
		});
}
