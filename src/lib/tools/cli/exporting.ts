import { accessSync, constants, statSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import type { ExportedFile, Project } from '../api/index.js';
import { commandLine } from '../catalog/command-line.js';
import { ProjectError } from '../catalog/project-error.js';
import { writeFiles } from '../project/save/write-files.js';
import { bytesAt, sameBytes } from '../project/snapshot.js';
import { stateFolderOf } from '../project/state-folder.js';
import { underLock } from './editing.js';
import { errorsIn } from './findings.js';
import { openProject } from './options.js';
import { count, report } from './output.js';

interface ExportFlags {
	format: string;
	locale?: string[];
	missing?: boolean;
	out: string;
	force?: boolean;
}

/** Writes the files for translators, and notes in the project what was sent. */
export async function runExport(command: Command, flags: ExportFlags): Promise<void> {
	const project = await openProject(command);
	if (![project.root, stateFolderOf(project)].every(isWritable)) {
		const write = await prepare(command, project, flags);
		write();
		console.error(
			'The project is read only, so what was sent is not noted. An import of JSON or YAML needs that to keep later edits.'
		);
		return;
	}
	await underLock(project, async () => {
		const write = await prepare(command, project, flags);
		// A kill between the two must not leave a file of which the project knows nothing.
		await project.save();
		write();
	});
}

function isWritable(folder: string): boolean {
	try {
		accessSync(folder, constants.W_OK);
		return true;
	} catch (error) {
		return (error as NodeJS.ErrnoException).code === 'ENOENT';
	}
}

/** Makes the files and sees that they may be written. Gives what writes them. */
async function prepare(
	command: Command,
	project: Project,
	flags: ExportFlags
): Promise<() => void> {
	const { format, locale: locales, missing, out, force } = flags;
	const exported = await project.export({ format, locales, missing });
	const isFolder = statSync(out, { throwIfNoEntry: false })?.isDirectory() ?? !extname(out);
	if ((out === '-' || !isFolder) && exported.length > 1) {
		const message = `${count(exported.length, 'locale')} do not fit in one file. Choose one with --locale, or give --out a folder.`;
		throw new ProjectError('usage', message);
	}
	if (out === '-') return () => process.stdout.write(exported[0].content);

	const files = exported.map((each) => ({ ...each, file: isFolder ? join(out, each.name) : out }));
	const catalog = files.find(({ file }) => project.isCatalog(resolve(file)));
	if (catalog) {
		const message = `${catalog.file}  this is where a catalog of the project belongs. Give --out another path.`;
		throw new ProjectError('unsafe', message);
	}

	const writes = files
		.map((each) => ({ ...each, path: resolve(each.file), bytes: Buffer.from(each.content) }))
		.filter(({ path, bytes }) => !sameBytes(bytesAt(path), bytes));
	const inTheWay = writes.filter(({ path }) => bytesAt(path)?.length);
	if (inTheWay.length && !force) await requireNoWork(await openProject(command), inTheWay);

	const { dryRun } = project;
	const summary = files.map(({ file, locale, count }) => ({ file, locale, count }));
	return () => {
		if (!dryRun) writeFiles(writes, project.root);
		report(command, { files: summary, dryRun }, () =>
			files.map(
				(each) =>
					`${dryRun ? 'would write' : 'wrote'} ${each.file} (${count(each.count, 'message')})`
			)
		);
	};
}

type Destination = Pick<ExportedFile, 'locale'> & { file: string };

/** @param trial A copy of the project that is never saved. */
async function requireNoWork(trial: Project, files: Destination[]): Promise<void> {
	const lines: string[] = [];
	for (const each of files) {
		const work = await workIn(trial, each);
		if (work) lines.push(`${each.file}  ${work}`);
	}
	if (!lines.length) return;
	const last = 'Nothing was written. Give --out another path, or add --force to write over them.';
	throw new ProjectError('exists', [...lines, last].join('\n'));
}

/** A file holds work if importing it would change or reject anything. */
async function workIn(trial: Project, { file, locale }: Destination): Promise<string | undefined> {
	try {
		const { imported, rejected, findings } = await trial.import(resolve(file), { locale });
		const named = locale === trial.sourceLocale ? ['--locale', locale] : [];
		const command = commandLine('import', file, ...named);
		if (imported.length) {
			return `has ${count(imported.length, 'change')} that the project lacks. Run ${command} first.`;
		}
		const faulty = rejected.length || errorsIn(findings);
		if (faulty) return `has ${count(faulty, 'text')} that ${command} leaves out. It tells why.`;
	} catch (error) {
		if (!(error instanceof ProjectError)) throw error;
		return `is there already, and cannot be read as an export of ${locale}.`;
	}
}
