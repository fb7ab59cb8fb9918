import { resolve } from 'node:path';
import type { Command } from 'commander';
import type { ImportAllResult } from '../../api/index.js';
import { editProject } from '../editing.js';
import { errorsIn, findingLines } from '../findings.js';
import { dryRunOption, examples, jsonOption } from '../options.js';
import { count, inline, listed, paint, saveAndReport } from '../output.js';

export function importCommand(program: Command): void {
	program
		.command('import')
		.description("take in a translator's file, leaving out the entries that have an error")
		.argument('<files...>', 'files, or folders of them')
		.option('-l, --locale <locale>', 'its locale (default: the one in the file or its name)')
		.option('-f, --format <name>', 'its format (default: the one for its extension)')
		.option('--encoding <name>', 'its code page, if it is not Unicode')
		.option('--fix', 'mend what has only one way to be mended')
		.option('--force', "take the file's text where the project's has changed too")
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples(
				'import de.xlf',
				'import runeglot-export --fix',
				'import sheet.csv --locale fr --encoding windows-1252'
			)
		)
		.action(async (paths: string[], { locale, format, encoding, fix, force }, command: Command) => {
			await editProject(command, async (project) => {
				const options = { locale, format, encoding, fix, force };
				const result = await project.importAll(
					paths.map((path) => resolve(path)),
					options
				);
				const { files, refused, skipped } = result;
				const hasErrors = files.some(
					({ findings, rejected }) => rejected.length || errorsIn(findings)
				);
				if (hasErrors || refused.length) process.exitCode = 1;
				await saveAndReport(command, project, result, [
					...files.flatMap((each) => fileLines(each, project.root)),
					...refused.map(({ message }) => `${inline(message)}  ${paint('red', '[not imported]')}`),
					...(skipped.length ? ['Skipped, since they are no catalogs:', ...listed(skipped)] : [])
				]);
			});
		});
}

function fileLines(result: ImportAllResult['files'][number], root: string): string[] {
	const { file, locale, imported, rejected, unchanged, kept, replaced, fixed, findings } = result;
	return [
		...findingLines(findings, root, { mender: 'import' }),
		`${inline(file)} (${locale}): ${imported.length} imported, ${unchanged} unchanged, ${rejected.length} rejected.`,
		...(fixed.length ? [`Mended ${count(fixed.length, 'finding')}.`] : []),
		...(kept.length ? ['Changed in the project since the export, and kept:', ...listed(kept)] : []),
		...(replaced.length ? ['Replaced, and perhaps not seen by the translator:'] : []),
		...listed(replaced.map(({ key, text }) => `${key}  ${JSON.stringify(text)}`))
	];
}
