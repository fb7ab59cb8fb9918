import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from '../../catalog/file-error.js';
import { checkDepth, type Member } from '../tree/member.js';

const NO_MEMBERS: Member[] = [];

const FIXES: Record<string, string> = {
	CommaExpected: 'Add a comma before this, or write a quote inside a text as \\".',
	InvalidSymbol: 'Put names and texts in straight double quotes, and write one inside as \\".',
	UnexpectedEndOfString: 'Close the quote on this line, and write a line break as \\n.',
	InvalidCharacter: 'Write a tab as \\t, and remove other control characters.',
	InvalidEscapeCharacter: 'Write a backslash as \\\\.'
};

const LONG_BLANK = /(?<![/ \t])[ \t]{200}/;
const TEXT_COMMENT_OR_BLANK =
	/"[^"\\]*(?:\\.[^"\\]*)*"?|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)|(?<!\/)([ \t]{200}[ \t]*)/g;

/** The library collects blanks one by one, at 30 bytes each. A comment as long costs nothing. */
const withoutLongBlanks = (source: string): string =>
	LONG_BLANK.test(source)
		? source.replace(TEXT_COMMENT_OR_BLANK, (whole, blank?: string) =>
				blank ? `/*${blank.slice(4)}*/` : whole
			)
		: source;

/** Reads JSON, with comments and trailing commas, into a tree. An empty file is an empty map. */
export function parseJson(source: string): Member {
	const top: Member[] = [];
	const open: Member[] = [];
	let parent: Member | undefined;
	let [name, start, nameEnd, nameLine] = ['', 0, 0, 0];

	const add = (
		kind: Member['kind'],
		text: string,
		at: number,
		end: number,
		line: number
	): Member => {
		const siblings = parent?.members ?? top;
		const named = parent?.kind === 'map';
		const member: Member = {
			name: named ? name : `${siblings.length}`,
			kind,
			text,
			members: NO_MEMBERS,
			line: (named ? nameLine : line) + 1,
			start: named ? start : at,
			nameEnd: named ? nameEnd : at,
			valueStart: at,
			end
		};
		siblings.push(member);
		return member;
	};
	const begin = (kind: 'map' | 'list') => (offset: number, _: number, line: number) => {
		parent = add(kind, '', offset, offset, line);
		parent.members = [];
		checkDepth(open.push(parent), line + 1);
	};
	const finish = (offset: number): void => {
		open.pop()!.end = offset + 1;
		parent = open.at(-1);
	};

	visit(
		withoutLongBlanks(source),
		{
			onObjectBegin: begin('map'),
			onArrayBegin: begin('list'),
			onObjectEnd: finish,
			onArrayEnd: finish,
			onObjectProperty(property, offset, length, line) {
				name = property;
				start = offset;
				nameEnd = offset + length;
				nameLine = line;
			},
			onLiteralValue(value: unknown, offset, length, line) {
				const end = offset + length;
				if (typeof value === 'string') add('text', value, offset, end, line);
				else if (value === null) add('null', '', offset, end, line);
				else {
					const reason = `${source.slice(offset, end)} is not text. Put it in quotes.`;
					add('foreign', reason, offset, end, line);
				}
			},
			onError(error, _offset, _length, line, column) {
				const code = printParseErrorCode(error);
				const cause = code.replace(/\B[A-Z]/g, ' $&').toLowerCase();
				const fix = FIXES[code] ?? 'Check the quotes, commas and brackets up to here.';
				const message = `Not valid JSON: ${cause} at column ${column + 1}. ${fix}`;
				throw new FileError('file-syntax', message, { line: line + 1 });
			}
		},
		{ allowTrailingComma: true, allowEmptyContent: true }
	);

	const root = top[0] ?? add('map', '', source.length, source.length, 0);
	if (root.kind !== 'map') {
		const message = 'A catalog is a JSON object. Write it as { "key": "text" }.';
		throw new FileError('file-syntax', message, { line: root.line });
	}
	for (const member of root.members) {
		// An editor's pointer to a schema is no message.
		if (member.name === '$schema') Object.assign(member, { kind: 'foreign', text: '' });
	}
	return root;
}
