import { statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { ProjectError } from '../../catalog/project-error.js';
import { dryRunOption, examples, jsonOption, openProject, repeated } from '../options.js';
import { count, report } from '../output.js';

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
		.addOption(dryRunOption())
		.addOption(jsonOption())
		.addHelpText(
			'after',
			examples('export --format xliff --missing', 'export --format csv --locale de --out de.csv')
		)
		.action(async ({ format, locale: locales, missing, out }, command: Command) => {
			const project = await openProject(command);
			const exported = await project.export({ format, locales, missing });
			const isFolder = statSync(out, { throwIfNoEntry: false })?.isDirectory() ?? !extname(out);
			if ((out === '-' || !isFolder) && exported.length > 1) {
				const message = `${count(exported.length, 'locale')} do not fit in one file. Choose one with --locale, or give --out a folder.`;
				throw new ProjectError('usage', message);
			}
			if (out === '-') return void process.stdout.write(exported[0].content);

			const files = exported.map((each) => ({
				...each,
				file: isFolder ? join(out, each.name) : out
			}));
			const catalog = files.find(({ file }) => project.isCatalog(resolve(file)));
			if (catalog) {
				const message = `${catalog.file}  this is where a catalog of the project belongs. Give --out another path.`;
				throw new ProjectError('unsafe', message);
			}

			const { writeFiles } = await import('../../project/save/write-files.js');
			const { bytesAt, sameBytes } = await import('../../project/snapshot.js');
			const writes = files
				.map(({ file, content }) => ({ path: resolve(file), bytes: Buffer.from(content) }))
				.filter(({ path, bytes }) => !sameBytes(bytesAt(path), bytes));
			const { dryRun } = project;
			if (!dryRun) writeFiles(writes, project.root);
			const summary = files.map(({ file, locale, count }) => ({ file, locale, count }));
			report(command, { files: summary, dryRun }, () =>
				files.map(
					(each) =>
						`${dryRun ? 'would write' : 'wrote'} ${each.file} (${count(each.count, 'message')})`
				)
			);
		});
}
