import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { ImportResult } from '../../api/index.js';
import { ProjectError } from '../../catalog/project-error.js';
import { errorsIn, findingLines } from '../findings.js';
import { editProject } from '../editing.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { inline, saveAndReport } from '../output.js';

export function importCommand(program: Command): void {
	program
		.command('import')
		.description("take in a translator's file, leaving out the entries that have an error")
		.argument('<files...>', 'files, or a folder of them')
		.option('-l, --locale <locale>', 'its locale (default: the one in the file or its name)')
		.option('-f, --format <name>', 'its format (default: the one for its extension)')
		.option('--encoding <name>', 'its code page, if it is not Unicode')
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples(
				'import de.xlf',
				'import runeglot-export',
				'import sheet.csv --locale fr --encoding windows-1252'
			)
		)
		.action(async (paths: string[], { locale, format, encoding }, command: Command) => {
			await editProject(command, async (project) => {
				const files: (ImportResult & { file: string })[] = [];
				for (const file of paths.flatMap(filesAt)) {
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
		});
}

/** A folder stands for its files, less the hidden ones and the lock files of office programs. */
function filesAt(path: string): string[] {
	if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
	const files = readdirSync(path)
		.filter((name) => !/^[.~]/.test(name))
		.map((name) => join(path, name))
		.filter((file) => statSync(file).isFile());
	if (files.length) return files.sort();
	throw new ProjectError('unreadable', `${path}  this folder holds no file. Check the path.`);
}
