import { endOfPreviousLine, indentAt, lineEndOf, startOfLine } from '../text/lines.js';
import { applySplices, type Splice } from '../text/splice.js';
import type { Element } from './node.js';
import { withAttributes, type XmlFile } from './xml.js';

/** Changes elements of an XML file in its text, in the layout that it has. */
export class XmlEditor {
	/** One level of indentation. */
	readonly step: string;
	readonly #xml: XmlFile;
	readonly #eol: string;
	readonly #splices: Splice[] = [];

	constructor(xml: XmlFile) {
		this.#xml = xml;
		this.#eol = lineEndOf(xml.text);
		this.step = /^[ \t]+(?=<)/m.exec(xml.text)?.[0] ?? '  ';
	}

	startTagOf(element: Element): string {
		const { start, inner } = this.#xml.spanOf(element);
		return this.#xml.text.slice(start, inner);
	}

	setAttributes(element: Element, attributes: Record<string, string | undefined>): void {
		const { start, inner } = this.#xml.spanOf(element);
		this.#splices.push([start, inner, withAttributes(this.startTagOf(element), attributes)]);
	}

	/** Puts lines in the place of some elements. With no lines, their own lines go too. */
	replace(elements: Element[], lines: string[]): void {
		const { text } = this.#xml;
		elements.forEach((element, index) => {
			const { start, end } = this.#xml.spanOf(element);
			const ownLine = indentAt(text, start) !== undefined;
			const from = ownLine ? endOfPreviousLine(text, startOfLine(text, start)) : start;
			this.#splices.push([from, end, index ? '' : this.#print(lines, start)]);
		});
	}

	insertAfter(element: Element, lines: string[]): void {
		const { start, end } = this.#xml.spanOf(element);
		this.#splices.push([end, end, this.#print(lines, start)]);
	}

	/** Adds lines as the first children of an element. */
	prepend(element: Element, lines: string[]): void {
		const { start, inner, end } = this.#xml.spanOf(element);
		const children = this.#print(
			lines.map((line) => this.step + line),
			start
		);
		if (inner < end) this.#splices.push([inner, inner, children]);
		else
			this.#splices.push([
				end - 2,
				end,
				`>${children}${this.#print([`</${element.tagName}>`], start)}`
			]);
	}

	toString(): string {
		return applySplices(this.#xml.text, this.#splices);
	}

	/** Lines that start as the one at `offset` does. */
	#print(lines: string[], offset: number): string {
		const indent = indentAt(this.#xml.text, offset);
		return lines
			.map((line) => line.replaceAll('\n', this.#eol))
			.map((line) => (indent === undefined ? line.trimStart() : this.#eol + indent + line))
			.join('');
	}
}
