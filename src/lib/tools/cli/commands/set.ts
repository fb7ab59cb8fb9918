import { Option, type Command } from 'commander';
import type { EntryChange } from '../../api/index.js';
import { ProjectError } from '../../catalog/project-error.js';
import { findingLines } from '../findings.js';
import { dryRunOption, examples, jsonOption, repeated } from '../options.js';
import { editAndTranslate } from '../translating.js';

export function setCommand(program: Command): void {
	program
		.command('set')
		.description('add or change a message')
		.argument('<key>')
		.argument('[text]', 'ICU text; leave it out to change only the description')
		.option('-d, --description <text>', 'a note for translators; an empty one removes it')
		.option('-l, --locale <locale>', 'the locale to set (default: the source)', repeated)
		.addOption(new Option('--all', 'set the same text in every locale').conflicts('locale'))
		.addOption(
			new Option('--plural', 'make a plural of {count} from "apple" or "apple|apples"').conflicts([
				'locale',
				'all'
			])
		)
		.addOption(
			new Option('--translate', 'machine-translate it into every locale').conflicts([
				'locale',
				'all'
			])
		)
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples(
				'set nav.home "Home" --description "The link to the start page"',
				'set nav.home "Startseite" --locale de',
				'set brand "Acme" --all',
				'set apples apple --plural --translate',
				'set discount -- "-10%"'
			)
		)
		.action(async (key: string, text: string | undefined, options, command: Command) => {
			const { description } = options;
			if (text === undefined && description === undefined) {
				throw new ProjectError('usage', 'Give a text after the key, or a --description.');
			}
			if (text === undefined && options.plural) {
				throw new ProjectError('usage', 'Give the word to make a plural of after the key.');
			}
			await editAndTranslate(command, options.translate && { keys: [key] }, async (project) => {
				const named: string[] = options.all
					? project.locales
					: (options.locale ?? [project.sourceLocale]);
				const chosen = named.map((name) => project.locale(name));
				const locales = project.locales.filter((locale) => chosen.includes(locale));
				let change: EntryChange = { text };
				if (options.plural) {
					const { makePlural } = await import('../../translate/plural.js');
					change = await makePlural(
						project,
						{ key, text: text!, description },
						!!options.translate
					);
				}
				for (const locale of text === undefined ? [project.sourceLocale] : locales) {
					project.set(locale, key, { ...change, description });
				}

				const found = await project.check({ locales, code: false, strict: false });
				const findings = found.filter((finding) => finding.key === key);
				const lines = findingLines(findings, project.root);
				return { data: { key, locales, findings }, lines, resume: 'translate' };
			});
		});
}
