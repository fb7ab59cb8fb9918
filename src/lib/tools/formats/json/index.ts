import type { Entry } from '../../catalog/entry.js';
import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { nodesOf } from '../icu/nodes.js';
import { lineEndOf } from '../text/lines.js';
import { readTree } from '../tree/read.js';
import { writeTree } from '../tree/write.js';
import { applyJsonEdit } from './apply.js';
import { parseJson } from './parse.js';
import { readPlainJson } from './plain.js';

export function read(text: string): ReadResult {
	const entries = readPlainJson(text);
	const result: ReadResult = entries ? { entries, problems: [] } : readTree(parseJson(text));
	const foreign = text.includes('{{') && result.entries.find(isI18next);
	if (foreign) {
		result.problems.push({
			code: 'ambiguous',
			message:
				"{{name}} is i18next's syntax. For an i18next file set `format: 'i18next'`; in ICU write {name}.",
			line: foreign.line,
			key: foreign.key
		});
	}
	return result;
}

/** ICU has double braces too, as in `other {{name}}`, so the text must also fail to parse. */
function isI18next({ key, text }: Entry): boolean {
	const message = text || key;
	if (!message.includes('{{')) return false;
	return /^[^{]*\{\{-?\s*[\w.]+\s*(,[^{}]*)?\}\}/.test(message) && !nodesOf(message);
}

/** The text to edit: a file with nothing but comments in it gets its braces. */
export function withRootObject(previous = ''): string {
	if (parseJson(previous).valueStart < previous.length) return previous;
	const eol = lineEndOf(previous);
	return (previous.trim() && previous.trimEnd() + eol) + '{}' + eol;
}

export function write(entries: WrittenEntry[], _: FormatContext, previous?: string): string {
	if (previous !== undefined && !entries.length && !previous.includes('{')) return previous;
	return writeTree({ parse: parseJson, apply: applyJsonEdit }, entries, withRootObject(previous));
}
