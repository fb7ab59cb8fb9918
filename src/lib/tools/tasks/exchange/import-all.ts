import { readdirSync, statSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { commandLine } from '../../catalog/command-line.js';
import { findLocale } from '../../catalog/locale-name.js';
import { ProjectError, type ProjectErrorCode } from '../../catalog/project-error.js';
import {
	findFormat,
	formatsOf,
	hasExtension,
	OTHER_SPREADSHEET
} from '../../project/find-format.js';
import { tracked } from '../../project/progress.js';
import type { Sources } from '../../project/sources.js';
import type { Store } from '../../project/store.js';
import { take, type ImportResult } from './import.js';
import { IncomingFile, namespacesOf, shownPath, type ImportOptions } from './incoming.js';
import { spellsOut } from './settle-locale.js';

export interface ImportAllResult {
	/** One for each file, and for each locale of a sheet with several. */
	files: (ImportResult & { file: string })[];
	/** What could not be taken from a folder or a sheet. Each message names its file and the fix. */
	refused: { file: string; code: ProjectErrorCode; message: string }[];
	/** The files of a folder that are no catalogs, such as a README. */
	skipped: string[];
}

/** What archives, office programs and package managers leave in a folder. */
const LITTER = /^[.~]|^(__MACOSX|node_modules|Thumbs\.db|desktop\.ini)$/i;
const NO_CATALOG =
	/^(readme|licen[cs]e|changelog|index|package(-lock)?|tsconfig|manifest)(\.\w+)?$|\.pot$/i;
/** A link may lead in a circle. */
const MAX_DEPTH = 6;

/** Takes in files and folders. A file that is named and cannot be taken stops it all. */
export async function importAll(
	store: Store,
	sources: Sources,
	paths: string[],
	options: Omit<ImportOptions, 'content'>
): Promise<ImportAllResult> {
	const result: ImportAllResult = { files: [], refused: [], skipped: [] };
	const refusals: ProjectError[] = [];
	const orRefuse = async (file: string, step: () => Promise<void>): Promise<void> => {
		const { revision } = store;
		try {
			await step();
		} catch (error) {
			// Half of a file must not be saved.
			if (!(error instanceof ProjectError) || store.revision !== revision) throw error;
			refusals.push(error);
			result.refused.push({ file, code: error.code, message: error.message });
		}
	};

	const takeFile = async (file: string, isInFolder: boolean): Promise<void> => {
		const incoming = new IncomingFile(store, sources, file, options);
		const takeLocale = async (column?: string): Promise<void> => {
			const opened = await incoming.open(column, isInFolder && !column);
			result.files.push({ file: incoming.file, ...take(store, sources, opened, options) });
		};
		const columns = await incoming.columns();
		if (!columns.length) return takeLocale();
		for (const column of columns) {
			await orRefuse(incoming.file, () =>
				takeLocale(requireColumn(store, incoming.file, column, columns))
			);
		}
	};

	for (const path of paths.map((each) => resolve(store.root, each))) {
		if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
			await takeFile(path, false);
			continue;
		}
		const { catalogs, others } = sortOut(store, filesUnder(path), options.format);
		if (!catalogs.length) {
			const message = `${shownPath(store.root, path)}  this folder holds no file in a known format. Check the path, or give --format.`;
			throw new ProjectError('unreadable', message);
		}
		result.skipped.push(...others.map((file) => shownPath(store.root, file)));
		for (const file of tracked('Importing', catalogs)) {
			await orRefuse(shownPath(store.root, file), () => takeFile(file, true));
		}
	}
	if (!result.files.length && refusals.length) {
		throw new ProjectError(refusals[0].code, refusals.map(({ message }) => message).join('\n'));
	}
	return result;
}

/** A column alone never creates a locale. */
function requireColumn(
	{ locales }: Store,
	file: string,
	column: string,
	columns: string[]
): string {
	if (findLocale(column, locales)) return column;
	const plain = locales.find((each) => spellsOut(column, each) && !findLocale(each, columns));
	if (plain) return plain;
	throw new ProjectError(
		'unknown-locale',
		`${file}  has a column for the locale "${column}", which the project does not have. To add that locale, run ${commandLine('import', file, '--locale', column)}.`
	);
}

function filesUnder(folder: string, depth = 0): string[] {
	const names = readdirSync(folder).filter((name) => !LITTER.test(name));
	return names.sort().flatMap((name) => {
		const path = join(folder, name);
		const stats = statSync(path, { throwIfNoEntry: false });
		if (stats?.isDirectory()) return depth < MAX_DEPTH ? filesUnder(path, depth + 1) : [];
		return stats?.isFile() ? [path] : [];
	});
}

function sortOut(
	store: Store,
	files: string[],
	format?: string
): { catalogs: string[]; others: string[] } {
	const namespaces = namespacesOf(store);
	const candidates = files.filter(
		(file) => !NO_CATALOG.test(basename(file)) || namespaces.includes(basename(file, extname(file)))
	);
	const formats = format
		? [findFormat(store.config, { format }, 'usage')]
		: formatsOf(store.config);
	const fitting = candidates.filter(
		(file) =>
			formats.some((each) => hasExtension(each, file)) || (!format && OTHER_SPREADSHEET.test(file))
	);
	// `--format` is also for files whose extension does not tell it.
	const catalogs = format && !fitting.length ? candidates : fitting;
	return { catalogs, others: files.filter((file) => !catalogs.includes(file)) };
}
