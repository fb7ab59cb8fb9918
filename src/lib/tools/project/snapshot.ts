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

/** Gives back `old` itself if neither the file nor one it leans on has changed, and nothing if it is gone. */
export async function readSnapshot(
	{ format, encoding }: CatalogSet,
	context: FormatContext & { related: Relations },
	old?: Snapshot
): Promise<Snapshot | undefined> {
	let bytes: Buffer | undefined;
	try {
		// The reader of files has the words for one that is too large.
		if (statSync(context.path).size > MAX_BYTES) return await readCatalogFile(format, context);
		bytes = readFileSync(context.path);
		const { related } = context;
		const isSame = sameBytes(bytes, old?.bytes);
		if (isSame && (!old!.asked || (await related.stillAnswers(old!.asked)))) return old;
		const read = await readCatalogBytes(format, context, bytes, encoding);
		return { ...read, bytes, asked: related.asked };
	} catch (error) {
		if (isAbsence(error)) return;
		const message = `the file could not be read as ${format.name}: ${(error as Error).message}`;
		const problems = [{ code: 'file-syntax' as const, message, fatal: true }];
		return { entries: [], problems, ...NO_TEXT, bytes };
	}
}
