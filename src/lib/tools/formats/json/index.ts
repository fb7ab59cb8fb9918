import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { lineEndOf } from '../text/lines.js';
import { readTree } from '../tree/read.js';
import { writeTree } from '../tree/write.js';
import { applyJsonEdit } from './apply.js';
import { parseJson } from './parse.js';
import { readPlainJson } from './plain.js';
import { suspectDialect } from './suspect.js';

export function read(text: string): ReadResult {
	const entries = readPlainJson(text);
	const result: ReadResult = entries ? { entries, problems: [] } : readTree(parseJson(text));
	const suspicion = suspectDialect(text, result.entries);
	if (suspicion) result.problems.push(suspicion);
	return result;
}

/** The text to edit: a file with nothing but comments in it gets its braces. */
export function withRootObject(previous = ''): string {
	if (/^\s*\{/.test(previous) || parseJson(previous).valueStart < previous.length) return previous;
	const eol = lineEndOf(previous);
	return (previous.trim() && previous.trimEnd() + eol) + '{}' + eol;
}

export function write(entries: WrittenEntry[], _: FormatContext, previous?: string): string {
	if (previous !== undefined && !entries.length && !previous.includes('{')) return previous;
	return writeTree({ parse: parseJson, apply: applyJsonEdit }, entries, withRootObject(previous));
}
