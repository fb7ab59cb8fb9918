/** The tag of the element that holds the editor. */
export const HOST = 'runeglot-editor';

const SKIPPED = `script, style, noscript, vite-error-overlay, #svelte-announcer, ${HOST}`;
const SHOWN_ATTRIBUTE =
	/^(alt|content|label|placeholder|title|aria-(label|description|placeholder|roledescription|valuetext)|data-(tip|tooltip|title|label|placeholder))$/;

/** The value of a text node, or of an element's attribute. */
export interface Piece {
	node: Node;
	attribute?: string;
	text: string;
	/** Its index in the page's text. */
	start: number;
}

/** All the text of the page as one string, which can be searched far quicker than its nodes. */
export class PageText {
	readonly text: string;
	readonly #pieces: Piece[] = [];

	constructor() {
		const texts: Omit<Piece, 'start'>[] = [];
		const attributes: typeof texts = [];
		const visit = (node: Node): void => {
			if (node instanceof Text && node.data.trim()) texts.push({ node, text: node.data });
			if (node instanceof Element) {
				if (node.matches(SKIPPED)) return;
				attributes.push(...attributesOf(node));
				if (node.shadowRoot) visit(node.shadowRoot);
			}
			node.childNodes.forEach(visit);
		};
		visit(document.documentElement);

		let start = 0;
		for (const piece of [...texts, ...attributes]) {
			this.#pieces.push({ ...piece, start });
			start += piece.text.length + 1;
		}
		// No message has this character, so none is found across two pieces.
		this.text = this.#pieces.map(({ text }) => text).join('\0');
	}

	pieceAt(index: number): Piece {
		return this.#pieces[this.#numberAt(index)];
	}

	/** How far apart two indexes are, in text nodes. An attribute is near only to itself. */
	nodesBetween(from: number, to: number): number {
		const distance = this.#numberAt(to) - this.#numberAt(from);
		return distance && this.pieceAt(to).attribute ? Infinity : distance;
	}

	#numberAt(index: number): number {
		let [low, high] = [0, this.#pieces.length - 1];
		while (low < high) {
			const middle = Math.ceil((low + high) / 2);
			if (this.#pieces[middle].start <= index) low = middle;
			else high = middle - 1;
		}
		return low;
	}
}

function attributesOf(node: Element): Omit<Piece, 'start'>[] {
	const isButton = node.matches('input:is([type="submit"], [type="button"], [type="reset"])');
	return [...node.attributes]
		.filter(({ name }) => SHOWN_ATTRIBUTE.test(name) || (isButton && name === 'value'))
		.map(({ name, value }) => ({ node, attribute: name, text: value }));
}
