const isBreak = (character: string): boolean => character === '\n' || character === '\r';
const isBlank = (character: string): boolean => character === ' ' || character === '\t';

/** A match for each would take seconds on a file of blank lines. */
function forEachLineEnd(text: string, visit: (end: string, next: number) => void): void {
	for (let at = 0; at < text.length; at++) {
		if (text[at] === '\n') visit('\n', at + 1);
		else if (text[at] !== '\r') continue;
		else if (text[at + 1] === '\n') visit('\r\n', ++at + 1);
		else visit('\r', at + 1);
	}
}

/** The line end that a text uses most. */
export function lineEndOf(text: string): string {
	if (!text.includes('\r')) return '\n';
	const counts: Record<string, number> = { '\n': 0, '\r\n': 0, '\r': 0 };
	forEachLineEnd(text, (end) => counts[end]++);
	return Object.keys(counts).reduce((best, end) => (counts[end] > counts[best] ? end : best));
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

/** Converts between offsets and line numbers, which count from 1. */
export class LineIndex {
	readonly #starts: Uint32Array;

	constructor(text: string) {
		let lines = 1;
		forEachLineEnd(text, () => lines++);
		this.#starts = new Uint32Array(lines);
		let line = 1;
		forEachLineEnd(text, (_, next) => (this.#starts[line++] = next));
	}

	lineAt(offset: number): number {
		let [low, high] = [0, this.#starts.length];
		while (high - low > 1) {
			const middle = (low + high) >> 1;
			if (this.#starts[middle] <= offset) low = middle;
			else high = middle;
		}
		return low + 1;
	}

	startOf(line: number): number {
		return this.#starts[line - 1];
	}
}
