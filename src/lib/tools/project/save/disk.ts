import { ProjectError } from '../../catalog/project-error.js';

/** What Windows answers while a virus scanner, an indexer or an editor has a file open. */
const PASSING = ['EPERM', 'EBUSY', 'EACCES'];
const PAUSES_MS = [1, 5, 10, 25, 50, 100, 200, 400, 800, 1600];

/** Repeats an operation on a file while another program is in its way, for three seconds. */
export function patiently(operation: () => void): void {
	for (const pause of PAUSES_MS) {
		try {
			return operation();
		} catch (error) {
			if (!PASSING.includes((error as NodeJS.ErrnoException).code!)) throw error;
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
		}
	}
	operation();
}

export const writeError = (path: string, cause: unknown): ProjectError =>
	new ProjectError(
		'write',
		`${path}  could not be written (${(cause as Error).message}). Check its permissions, the free space, and that no other program has it open. Then run the command again.`,
		{ cause }
	);
