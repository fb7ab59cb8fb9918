import { Argument, type Command } from 'commander';
import { describeFinding } from '../../catalog/finding.js';
import type { MigrateResult } from '../../adopt/migrate/migrate.js';
import { draftLines } from '../draft-lines.js';
import { dryRunOption, examples, jsonOption, repeated } from '../options.js';
import { count, inline, paint, report } from '../output.js';

export function migrateCommand(program: Command): void {
	program
		.command('migrate')
		.description('move an app from svelte-i18n')
		.addArgument(
			new Argument('<library>', 'the library that the app uses').choices(['svelte-i18n'])
		)
		.option('--native', 'also rewrite $_, $date and the like to t and format')
		.option(
			'--catalogs <path>',
			'where the catalogs are, if they are not found; repeatable',
			repeated
		)
		.option('--source-locale <locale>', "the source locale (default: init's fallbackLocale)")
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples(
				'migrate svelte-i18n',
				'migrate svelte-i18n --native --dry-run',
				"migrate svelte-i18n --catalogs 'static/lang/{locale}.json'"
			)
		)
		.action(async (_library: string, _, command: Command) => {
			const {
				root,
				config,
				native,
				catalogs,
				sourceLocale,
				dryRun = false
			} = command.optsWithGlobals();
			const { migrate } = await import('../../adopt/migrate/migrate.js');
			const result = await migrate({
				root,
				configFile: config,
				native,
				catalogs,
				sourceLocale,
				dryRun
			});
			report(command, { ...result, dryRun }, () => [
				...draftLines(result, dryRun),
				...(native
					? [`${count(result.calls, 'call')} ${dryRun ? 'would be ' : ''}rewritten.`]
					: []),
				...noteLines(result),
				...packageLines(result)
			]);
		});
}

const noteLines = ({ notes }: MigrateResult): string[] => [
	...(notes.length ? ['', 'Left for you to look at:'] : []),
	...notes.map((note) => `  ${inline(describeFinding(note))}  ${paint('yellow', `[${note.code}]`)}`)
];

const packageLines = ({ commands }: MigrateResult): string[] =>
	commands.length > 0 ? ['', 'Then run:', ...commands.map((line) => `  ${line}`)] : [];
