import { Option, type Command } from 'commander';
import { ProjectError } from '../../config/project-error.js';
import { findingLines } from '../findings.js';
import { dryRunOption, examples, jsonOption, openProject, repeated } from '../options.js';
import { saveAndReport } from '../output.js';

export function setCommand(program: Command): void {
	program
		.command('set')
		.description('add or change a message')
		.argument('<key>')
		.argument('[text]', 'ICU text; leave it out to change only the description')
		.option('-d, --description <text>', 'a note for translators; an empty one removes it')
		.option('-l, --locale <locale>', 'the locale to set (default: the source)', repeated)
		.addOption(new Option('--all', 'set the same text in every locale').conflicts('locale'))
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples(
				'set nav.home "Home" --description "The link to the start page"',
				'set nav.home "Startseite" --locale de',
				'set brand "Acme" --all',
				'set discount -- "-10%"'
			)
		)
		.action(async (key: string, text: string | undefined, options, command: Command) => {
			const { description } = options;
			if (text === undefined && description === undefined) {
				throw new ProjectError('usage', 'Give a text after the key, or a --description.');
			}
			const project = await openProject(command);
			const named: string[] = options.all
				? project.locales
				: (options.locale ?? [project.sourceLocale]);
			const chosen = named.map((name) => project.locale(name));
			const locales = project.locales.filter((locale) => chosen.includes(locale));
			for (const locale of text === undefined ? [project.sourceLocale] : locales) {
				project.set(locale, key, { text, description });
			}

			const found = await project.check({ locales, code: false, strict: false });
			const findings = found.filter((finding) => finding.key === key);
			await saveAndReport(
				command,
				project,
				{ key, locales, findings },
				findingLines(findings, project.root)
			);
		});
}
