const isBreak = (character: string): boolean => character === '\n' || character === '\r';
const isBlank = (character: string): boolean => character === ' ' || character === '\t';

const LF = 10;
const CR = 13;

/** Whether a character is the last of a line end. */
function endsLine(text: string, offset: number): boolean {
	const code = text.charCodeAt(offset);
	return code === LF || (code === CR && text.charCodeAt(offset + 1) !== LF);
}

/** The line end that a text uses most. A match for each would take seconds on a file of blank lines. */
export function lineEndOf(text: string): string {
	if (!text.includes('\r')) return '\n';
	let [lf, crlf, cr] = [0, 0, 0];
	for (let at = 0; at < text.length; at++) {
		if (!endsLine(text, at)) continue;
		if (text.charCodeAt(at) === CR) cr++;
		else if (at > 0 && text.charCodeAt(at - 1) === CR) crlf++;
		else lf++;
	}
	if (lf >= crlf && lf >= cr) return '\n';
	return crlf >= cr ? '\r\n' : '\r';
}

const PIECE_LENGTH = 16_384;

/**
 * Turns line ends into `\n`. It goes piece by piece, since one `replace` holds an object for each of
 * its matches, and millions of those keep the garbage collector busy for many seconds.
 */
export function withLineFeeds(text: string, ends: string[] = ['\r\n', '\r']): string {
	if (!text.includes('\r')) return text;
	const pieces: string[] = [];
	for (let start = 0; start < text.length;) {
		let end = start + PIECE_LENGTH;
		if (text.startsWith('\r\n', end - 1)) end++;
		pieces.push(ends.reduce((piece, each) => piece.split(each).join('\n'), text.slice(start, end)));
		start = end;
	}
	return pieces.join('');
}

/** The blanks before `offset`, if nothing else precedes it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
	let start = offset;
	while (isBlank(text[start - 1])) start--;
	return start === 0 || isBreak(text[start - 1]) ? text.slice(start, offset) : undefined;
}

export function startOfLine(text: string, offset: number): number {
	while (offset > 0 && !isBreak(text[offset - 1])) offset--;
	return offset;
}

/** Where the line that holds `offset` ends, before its line end. */
export function endOfLine(text: string, offset: number): number {
	while (offset < text.length && !isBreak(text[offset])) offset++;
	return offset;
}

/** Where the line before the one that starts at `lineStart` ends, before its line end. */
export const endOfPreviousLine = (text: string, lineStart: number): number =>
	Math.max(0, lineStart - (text.startsWith('\r\n', lineStart - 2) ? 2 : 1));

export function startOfNextLine(text: string, offset: number): number {
	const end = endOfLine(text, offset);
	return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The lines directly above `offset` that match `pattern` once trimmed, and where they start. */
export function linesAbove(
	text: string,
	offset: number,
	pattern: RegExp
): { start: number; lines: string[] } {
	const lines: string[] = [];
	let start = startOfLine(text, offset);
	while (start > 0) {
		const previous = startOfLine(text, endOfPreviousLine(text, start));
		const line = text.slice(previous, start).trim();
		if (!pattern.test(line)) break;
		lines.push(line);
		start = previous;
	}
	return { start, lines: lines.reverse() };
}

const BLOCK_LENGTH = 32;

/** Converts between offsets and line numbers, which count from 1. */
export class LineIndex {
	readonly #text: string;
	/** The line on which each block of characters starts. A file may have too many lines to list. */
	readonly #lines: Uint32Array;

	constructor(text: string) {
		this.#text = text;
		this.#lines = new Uint32Array(Math.floor(text.length / BLOCK_LENGTH) + 1);
		this.#lines[0] = 1;
		for (let block = 1; block < this.#lines.length; block++) {
			this.#lines[block] = this.#lineFrom(block - 1, block * BLOCK_LENGTH);
		}
	}

	lineAt(offset: number): number {
		const inside = Math.max(0, Math.min(offset, this.#text.length));
		return this.#lineFrom(Math.floor(inside / BLOCK_LENGTH), inside);
	}

	startOf(line: number): number {
		let [low, high] = [0, this.#lines.length];
		while (high - low > 1) {
			const middle = (low + high) >> 1;
			if (this.#lines[middle] < line) low = middle;
			else high = middle;
		}
		let offset = low * BLOCK_LENGTH;
		for (let left = line - this.#lines[low]; left > 0 && offset < this.#text.length; offset++) {
			if (endsLine(this.#text, offset)) left--;
		}
		return offset;
	}

	/** The line of an offset, counted from the start of a block. */
	#lineFrom(block: number, offset: number): number {
		let line = this.#lines[block];
		for (let at = block * BLOCK_LENGTH; at < offset; at++) if (endsLine(this.#text, at)) line++;
		return line;
	}
}
