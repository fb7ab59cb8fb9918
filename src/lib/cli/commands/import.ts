import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { ImportResult } from '../../config/index.js';
import { errorsIn, findingLines } from '../findings.js';
import { dryRunOption, examples, jsonOption, openProject } from '../options.js';
import { inline, saveAndReport } from '../output.js';

export function importCommand(program: Command): void {
	program
		.command('import')
		.description("take in a translator's file, leaving out the entries that have an error")
		.argument('<files...>')
		.option('-l, --locale <locale>', 'its locale (default: the one in the file or its name)')
		.option('-f, --format <name>', 'its format (default: the one for its extension)')
		.option('--encoding <name>', 'its code page, if it is not Unicode')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples('import de.xlf', 'import sheet.csv --locale fr --encoding windows-1252')
		)
		.action(async (paths: string[], { locale, format, encoding }, command: Command) => {
			const project = await openProject(command);
			const files: (ImportResult & { file: string })[] = [];
			for (const file of paths) {
				files.push({
					file,
					...(await project.import(resolve(file), { locale, format, encoding }))
				});
			}
			if (files.some(({ findings, rejected }) => rejected.length || errorsIn(findings))) {
				process.exitCode = 1;
			}
			const lines = files.flatMap(({ file, locale, imported, rejected, unchanged, findings }) => [
				...findingLines(findings, project.root),
				`${inline(file)} (${locale}): ${imported.length} imported, ${unchanged} unchanged, ${rejected.length} rejected.`
			]);
			await saveAndReport(command, project, { files }, lines);
		});
}
