import type { Span } from '../../scan/scanner.js';
import { CannotEdit } from './cannot-edit.js';

/** New code. A function is asked when the file is printed, so it may print other stretches. */
export type Code = string | (() => string);

interface Edit extends Span {
	code: Code;
}

const isInsertion = ({ start, end }: Span): boolean => start === end;

/**
 * The edits of one file, by their places in its original text. Unlike splices, they may nest and
 * reorder: a replacement hides the edits inside it, and shows them again by calling `print`.
 */
export class Edits {
	readonly #code: string;
	readonly #edits: Edit[] = [];
	/** A replacement may print its own stretch, to wrap it. */
	readonly #printing = new Set<Edit>();
	#isSorted = true;

	constructor(code: string) {
		this.#code = code;
	}

	/** Of two replacements of the same stretch, the earlier is the outer. */
	replace({ start, end }: Span, code: Code): void {
		this.#edits.push({ start, end, code });
		this.#isSorted = false;
	}

	/** Insertions at one place keep their order, and lie outside any stretch that starts or ends there. */
	insert(index: number, code: Code): void {
		this.replace({ start: index, end: index }, code);
	}

	/** Like `insert`, but before the other insertions at that place. */
	insertFirst(index: number, code: Code): void {
		this.#edits.unshift({ start: index, end: index, code });
		this.#isSorted = false;
	}

	remove(span: Span): void {
		this.replace(span, '');
	}

	/** Removes a stretch, and its lines too if nothing else is on them. */
	removeLines({ start, end }: Span): void {
		const before = this.#code.slice(this.#lineStart(start), start).replace('\uFEFF', '');
		const after = /^[ \t]*\r?\n/.exec(this.#code.slice(end))?.[0];
		if (before.trim() || !after) this.remove({ start, end });
		else this.remove({ start: start - before.length, end: end + after.length });
	}

	/** A stretch with the edits in it, or else the whole file. */
	print(span?: Span): string {
		const { start, end } = span ?? { start: 0, end: this.#code.length };
		let text = '';
		let position = start;
		for (let index = this.#firstFrom(start); index < this.#edits.length; index++) {
			const edit = this.#edits[index];
			if (edit.start > end) break;
			const isAtEdge = span && isInsertion(edit) && (edit.start === start || edit.start === end);
			if (isAtEdge || edit.end > end || this.#printing.has(edit)) continue;
			if (edit.start < position) {
				if (edit.end > position) throw new CannotEdit('two of its edits would overlap');
				continue;
			}
			text += this.#code.slice(position, edit.start) + this.#codeOf(edit);
			position = edit.end;
		}
		return text + this.#code.slice(position, end);
	}

	/** A stretch that moves out to the line of `home`, with its later lines indented to match. */
	printAt(span: Span, home: number): string {
		const text = this.print(span);
		const [from, to] = [this.indentAt(span.start), this.indentAt(home)];
		// The line breaks in a template are part of its value.
		const hasLongTemplate = text.split('`').some((part, index) => index % 2 && part.includes('\n'));
		return hasLongTemplate ? text : text.replaceAll(`\n${from}`, `\n${to}`);
	}

	/** The indentation of the line that a place is on. */
	indentAt(index: number): string {
		return /^[ \t]*/.exec(this.#code.slice(this.#lineStart(index), index))![0];
	}

	#lineStart(index: number): number {
		return index === 0 ? 0 : this.#code.lastIndexOf('\n', index - 1) + 1;
	}

	#codeOf(edit: Edit): string {
		if (typeof edit.code === 'string') return edit.code;
		this.#printing.add(edit);
		const text = edit.code();
		this.#printing.delete(edit);
		return text;
	}

	#firstFrom(start: number): number {
		if (!this.#isSorted) {
			this.#edits.sort(
				(a, b) =>
					a.start - b.start || Number(isInsertion(b)) - Number(isInsertion(a)) || b.end - a.end
			);
			this.#isSorted = true;
		}
		let [low, high] = [0, this.#edits.length];
		while (low < high) {
			const middle = (low + high) >> 1;
			if (this.#edits[middle].start < start) low = middle + 1;
			else high = middle;
		}
		return low;
	}
}
