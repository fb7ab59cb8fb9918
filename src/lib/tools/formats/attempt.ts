import { FileError } from '../catalog/file-error.js';
import type { FileProblem } from '../catalog/format.js';

/** Reads one message. What stops that becomes a problem at its place, and the others go on. */
export function attempt(
	problems: FileProblem[],
	place: { key?: string; line: number },
	read: () => void
): void {
	try {
		read();
	} catch (error) {
		if (!(error instanceof FileError) || error.code === 'limit') throw error;
		problems.push({ code: error.code, message: error.message, ...place });
	}
}

/** Reads what serves only as a model. What is wrong in it is reported where it is read itself. */
export function ifReadable<Result>(read: () => Result): Result | undefined {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof FileError)) throw error;
	}
}
