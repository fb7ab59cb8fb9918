import type { Span } from '../../../scan/scanner.js';

/** Puts other code in the place of some. What it prints may hold further edits. */
export interface Edit extends Span {
	print(): string;
}

/** Prints stretches of a file with the edits in them. Unlike splices, edits may nest and reorder. */
export class Printer {
	readonly #code: string;
	readonly #edits: Edit[] = [];

	constructor(code: string) {
		this.#code = code;
	}

	add(edit: Edit): void {
		this.#edits.push(edit);
		this.#edits.sort((a, b) => a.start - b.start || b.end - a.end);
	}

	print({ start, end }: Span = { start: 0, end: this.#code.length }): string {
		let [text, position] = ['', start];
		for (const edit of this.#edits) {
			if (edit.start < position || edit.end > end) continue;
			text += this.#code.slice(position, edit.start) + edit.print();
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

	indentAt(index: number): string {
		const start = this.#code.lastIndexOf('\n', index - 1) + 1;
		return /^[ \t]*/.exec(this.#code.slice(start, index))![0];
	}
}
