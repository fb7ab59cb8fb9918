import { FileError } from '../../catalog/file-error.js';
import { LineIndex } from '../text/lines.js';
import { unquote } from './strings.js';

/** The parts of an entry, in the order in which gettext writes them. */
export const FIELDS = [
	'comments',
	'extracted',
	'references',
	'flags',
	'previous',
	'context',
	'id',
	'plural',
	'strings'
] as const;

export type Field = (typeof FIELDS)[number];

/** An entry as the file spells it. */
export interface PoMessage {
	extracted: string[];
	references: string[];
	flags: string[];
	context?: string;
	id: string;
	plural?: string;
	strings: string[];
}

export interface PoBlock {
	message: PoMessage;
	/** Whole lines, with their ends. */
	lines: { field: Field; start: number; end: number }[];
	/** The line of `msgid`. */
	line: number;
	obsolete: boolean;
}

const COMMENTS: Record<string, Field> = {
	'.': 'extracted',
	':': 'references',
	',': 'flags',
	'|': 'previous'
};
const KEYWORDS: Record<string, Field> = {
	msgctxt: 'context',
	msgid: 'id',
	msgid_plural: 'plural',
	msgstr: 'strings'
};
const FOLLOWS: Partial<Record<Field, (Field | undefined)[]>> = {
	context: [undefined],
	id: [undefined, 'context'],
	plural: ['id'],
	strings: ['id', 'plural', 'strings']
};

const LINE_OR_BLANK_LINES = /[ \t\r\n]*[\r\n]|[^\r\n]*(?:\r\n?|\n|$)/g;

const syntaxError = (message: string, line: number): FileError =>
	new FileError('file-syntax', message, { line });

/**
 * Splits a PO file into entries. The PO libraries keep neither places nor duplicates, and both are
 * needed: for messages, and for edits that leave the other lines alone.
 */
export function parsePo(text: string): PoBlock[] {
	const blocks: PoBlock[] = [];
	let block = emptyBlock();
	let last: Field | undefined;
	let line = 0;
	const lines = new LineIndex(text);

	const finish = (): void => {
		if (last === 'strings') blocks.push(block);
		else if (last && !block.obsolete) {
			throw syntaxError('This entry has no msgstr. Add msgstr "" after it.', block.line);
		}
		block = emptyBlock();
		last = undefined;
	};

	/** Takes a line that holds a keyword or continues a string. */
	const take = (content: string): Field => {
		const [head, keyword, index] = /^(?:(msg[a-z_]+)\s*(?:\[(\d+)\])?\s*)?/.exec(content)!;
		const field = keyword ? KEYWORDS[keyword] : last;
		const value = unquote(content.slice(head.length));
		if (!field || value === undefined) {
			throw syntaxError(
				'Not valid PO. A line is a # comment, or a keyword and a "text" with \\" for each quote and \\\\ for each backslash in it.',
				line
			);
		}
		if (keyword) {
			if (last === 'strings' && (field === 'context' || field === 'id')) finish();
			const { plural, strings } = block.message;
			const expected = plural === undefined ? 'msgstr' : `msgstr[${strings.length}]`;
			const fits =
				field !== 'strings' ||
				(plural === undefined ? !index && !strings.length : index === `${strings.length}`);
			if (!FOLLOWS[field]!.includes(last) || !fits) {
				const next = !last || last === 'context' || strings.length ? 'msgid' : expected;
				throw syntaxError(`${head.trim()} is out of place. Put ${next} here.`, line);
			}
			if (field === 'strings') strings.push('');
			if (field === 'id' || field === 'context') block.line = line;
		}
		const { message } = block;
		if (field === 'strings') message.strings[message.strings.length - 1] += value;
		else message[field as 'id'] = (message[field as 'id'] ?? '') + value;
		return (last = field);
	};

	for (const { 0: whole, index: start } of text.matchAll(LINE_OR_BLANK_LINES)) {
		const content = whole.trim();
		if (!content) {
			// Comments that stand apart are about the file, and outlive the entry below them.
			if (!last && block.lines.every(({ field }) => field === 'comments')) block.lines = [];
			continue;
		}
		line = lines.lineAt(start);
		let field: Field;
		if (content[0] !== '#') {
			if (block.obsolete) finish();
			field = take(content);
		} else if (/^#~\s*(msg|")/.test(content) && (block.obsolete || !last || last === 'strings')) {
			if (last && !block.obsolete) finish();
			try {
				field = take(content.slice(2).trimStart());
			} catch {
				// An obsolete entry is only a comment, so nothing in it is an error.
				field = 'comments';
			}
			block.obsolete = true;
		} else {
			if (last === 'strings') finish();
			field = COMMENTS[content[1]] ?? 'comments';
			addComment(block.message, field, content.slice(2));
		}
		block.lines.push({ field, start, end: start + whole.length });
	}
	finish();
	return blocks;
}

export const emptyMessage = (): PoMessage => ({
	extracted: [],
	references: [],
	flags: [],
	id: '',
	strings: []
});

const emptyBlock = (): PoBlock => ({
	message: emptyMessage(),
	lines: [],
	line: 0,
	obsolete: false
});

function addComment(message: PoMessage, field: Field, text: string): void {
	if (field === 'extracted') message.extracted.push(text.replace(/^ /, ''));
	if (field === 'flags')
		for (const [flag] of text.matchAll(/[^,\s][^,]*/g)) message.flags.push(flag.trim());
	if (field !== 'references') return;
	// gettext wraps a path that has spaces in directional isolates.
	for (const [reference] of text.matchAll(/(?:\u2068[^\u2068\u2069]*\u2069|\S)+/g)) {
		message.references.push(reference.replace(/[\u2068\u2069]/g, ''));
	}
}
