import type { Command } from 'commander';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { saveAndReport } from '../output.js';
import { editAndTranslate } from '../translating.js';

export function localeCommand(program: Command): void {
	const locale = program
		.command('locale')
		.description('add or remove a locale')
		.addHelpText('after', examples('locale add de pt-BR', 'locale remove fr'));

	locale
		.command('add')
		.description('create the catalogs of a new locale')
		.argument('<locales...>', 'language tags')
		.option('--translate', 'machine-translate every message into it')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('locale add de', 'locale add pt-BR zh-Hant --translate'))
		.action(async (locales: string[], options, command: Command) => {
			const isRegional = locales.some((each) => /[-_]/.test(each));
			const resume = `translate ${locales.join(' ')}${isRegional ? ' --inherited' : ''}`;
			await editAndTranslate(
				command,
				options.translate && { locales, inherited: true },
				(project) => {
					for (const each of locales) project.addLocale(each);
					return { data: { added: locales }, resume };
				}
			);
		});

	locale
		.command('remove')
		.description('delete the catalogs of a locale')
		.argument('<locales...>')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText('after', examples('locale remove fr --dry-run'))
		.action(async (locales: string[], _, command: Command) => {
			await editProject(command, async (project) => {
				for (const each of locales) project.removeLocale(each);
				await saveAndReport(command, project, { removed: locales });
			});
		});
}
