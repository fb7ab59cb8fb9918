import { FileError } from '../catalog/file-error.js';
import { LineIndex } from './text/lines.js';

/** Some formats would take Git's markers for messages, and the others name the wrong cause. */
export function rejectMergeConflict(text: string): void {
	const start = text.includes('<<<<<<< ') ? text.search(/^<{7} /m) : -1;
	if (start < 0 || !/^>{7} /m.test(text)) return;
	throw new FileError('file-syntax', "Git's markers are in the file. Resolve the merge conflict.", {
		line: new LineIndex(text).lineAt(start)
	});
}
