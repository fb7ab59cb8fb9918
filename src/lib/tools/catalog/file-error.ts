import type { FileProblem } from './format.js';

/** Stops the reading or writing of a file. The message names the cause and the fix. */
export class FileError extends Error implements FileProblem {
	readonly code: FileProblem['code'];
	readonly line?: number;
	readonly key?: string;

	constructor(
		code: FileProblem['code'],
		message: string,
		place: { line?: number; key?: string } = {}
	) {
		super(message);
		this.code = code;
		this.line = place.line;
		this.key = place.key;
	}
}

/** The problem that a `FileError` stands for. Any other error is a fault, and is thrown on. */
export function fatalProblemOf(error: unknown): FileProblem {
	if (!(error instanceof FileError)) throw error;
	const { code, message, line, key } = error;
	return { code, message, ...(line && { line }), ...(key && { key }), fatal: true };
}
