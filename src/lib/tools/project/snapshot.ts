import { readFileSync, statSync } from 'node:fs';
import { MAX_BYTES, readCatalogBytes, readCatalogFile, type CatalogFile } from '../catalog/file.js';
import type { FormatContext } from '../catalog/format.js';
import type { CatalogSet } from './catalog-set.js';
import type { Asked, Relations } from './related-files.js';

/** A catalog as it stands on disk. Its bytes tell, more surely than a date, if it has changed. */
export interface Snapshot extends CatalogFile {
	bytes?: Buffer;
	/** What its format took from other files. */
	asked?: Asked;
	/** Set while only its bytes are known, so that it shows no entries. */
	isUnparsed?: true;
}

const NO_TEXT = { text: '', encoding: 'utf-8', bom: false };

const isAbsence = (error: unknown): boolean =>
	['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!);

export const sameBytes = (a?: Buffer, b?: Buffer): boolean => (a && b ? a.equals(b) : a === b);

/** A file's bytes, or nothing if it is not there. */
export function bytesAt(path: string): Buffer | undefined {
	try {
		return readFileSync(path);
	} catch (error) {
		if (!isAbsence(error)) throw error;
	}
}

export const unparsed = (bytes: Buffer): Snapshot => ({
	entries: [],
	problems: [],
	...NO_TEXT,
	bytes,
	isUnparsed: true
});

type Context = FormatContext & { related: Relations };

/**
 * Gives back `old` itself if neither the file nor one it leans on has changed, and nothing if it is gone.
 * @param isLazy Leaves the parsing to `parseSnapshot`.
 */
export async function readSnapshot(
	set: CatalogSet,
	context: Context,
	old?: Snapshot,
	isLazy = false
): Promise<Snapshot | undefined> {
	let bytes: Buffer;
	try {
		// The reader of files has the words for one that is too large.
		if (statSync(context.path).size > MAX_BYTES) return await readCatalogFile(set.format, context);
		bytes = readFileSync(context.path);
	} catch (error) {
		return isAbsence(error) ? undefined : failed(set, error);
	}
	const isSame = sameBytes(bytes, old?.bytes);
	if (isSame && (!old!.asked || (await context.related.stillAnswers(old!.asked)))) return old;
	return isLazy ? unparsed(bytes) : parseSnapshot(set, context, bytes);
}

export async function parseSnapshot(
	set: CatalogSet,
	context: Context,
	bytes: Buffer
): Promise<Snapshot> {
	try {
		const read = await readCatalogBytes(set.format, context, bytes, set.encoding);
		return { ...read, bytes, asked: context.related.asked };
	} catch (error) {
		return { ...failed(set, error), bytes };
	}
}

function failed({ format }: CatalogSet, error: unknown): Snapshot {
	const message = `the file could not be read as ${format.name}: ${(error as Error).message}`;
	return { entries: [], problems: [{ code: 'file-syntax', message, fatal: true }], ...NO_TEXT };
}
