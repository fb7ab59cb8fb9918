import type { Command } from 'commander';
import { dryRunOption, examples, jsonOption, repeated } from '../options.js';

export function exportCommand(program: Command): void {
	program
		.command('export')
		.description('write a file for the translator of each locale')
		.requiredOption('-f, --format <name>', 'xliff, xliff2, po, csv, json, yaml, arb or your own')
		.option('-l, --locale <locale>', 'the locale to export (default: all)', repeated)
		.option('--missing', 'only what is untranslated or stale')
		.option(
			'-o, --out <path>',
			'a folder; for one locale also a file, or - to print',
			'runeglot-export'
		)
		.option('--force', 'write over files that hold work which was not imported')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples('export --format xliff --missing', 'export --format csv --locale de --out de.csv')
		)
		.action(async (options, command: Command) => {
			const { runExport } = await import('../exporting.js');
			await runExport(command, options);
		});
}
