import { randomUUID } from 'node:crypto';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFiles } from '../project/save/write-files.js';
import { bytesAt } from '../project/snapshot.js';
import { LOCAL_FOLDER, LOCAL_IGNORE } from '../project/state-folder.js';
import type { Task } from './task.js';

/** A service's valid reply, with what is needed to tell whether it is still wanted. */
export interface Translation extends Pick<Task, 'locale' | 'before'> {
	key: string;
	source: string;
	text: string;
}

/** Translations, and the file that holds them until they are in the catalogs. */
export interface Receipt {
	path: string;
	translations: Translation[];
}

const VERSION = 1;
// It holds JSON, under a name that formatters and linters leave alone.
const EXTENSION = '.log';

const folderIn = (root: string): string => join(root, LOCAL_FOLDER, 'translated');

/** Puts a batch on disk, at a cost that does not grow with the catalogs. */
export function keep(root: string, translations: Translation[]): Receipt {
	const path = join(folderIn(root), `${Date.now()}-${randomUUID()}${EXTENSION}`);
	const writes = [{ path, bytes: JSON.stringify({ version: VERSION, translations }) }];
	const ignore = join(root, LOCAL_IGNORE.file);
	if (!existsSync(ignore)) writes.unshift({ path: ignore, bytes: LOCAL_IGNORE.text });
	writeFiles(writes, root);
	return { path, translations };
}

export const release = ({ path }: Receipt): void => rmSync(path, { force: true });

/** What other runs have received and not saved, the oldest first. */
export function leftIn(root: string): Receipt[] {
	const folder = folderIn(root);
	const names = existsSync(folder) ? readdirSync(folder).sort() : [];
	return names
		.filter((name) => name.endsWith(EXTENSION))
		.flatMap((name) => read(join(folder, name)));
}

/** The messages of a file that cannot be read are still missing, and so are sent again. */
function read(path: string): Receipt[] {
	try {
		const { version, translations } = JSON.parse(bytesAt(path)?.toString() ?? '');
		return version === VERSION && translations.every(isTranslation) ? [{ path, translations }] : [];
	} catch {
		return [];
	}
}

const isTranslation = ({ locale, key, source, text }: Translation): boolean =>
	[locale, key, source, text].every((field) => typeof field === 'string');
