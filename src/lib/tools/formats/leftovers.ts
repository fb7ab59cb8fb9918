import { FileError } from '../catalog/file-error.js';
import { LineIndex } from './text/lines.js';

/**
 * Stops at what a merge, or a copy from a chat, has left in a file. Some formats would take it for
 * messages, and the others name the wrong cause.
 */
export function rejectLeftovers(text: string): void {
	const reject = (offset: number, message: string): never => {
		throw new FileError('file-syntax', message, { line: new LineIndex(text).lineAt(offset) });
	};
	const conflict = text.includes('<<<<<<< ') ? text.search(/^<{7} /m) : -1;
	if (conflict >= 0 && /^>{7} /m.test(text)) {
		reject(conflict, "Git's markers are in the file. Resolve the merge conflict.");
	}
	if (text.trimStart().startsWith('```')) {
		reject(
			text.indexOf('```'),
			'The file is wrapped in a Markdown code block. Remove the ``` lines.'
		);
	}
}
