import { ELEMENT_NODE, isElement, TEXT_NODE, type Element, type Node } from './node.js';

const NAME = String.raw`(?:[A-Za-z_][\w.-]*:)?[A-Za-z_][\w.-]*`;
const SPACE = String.raw`[ \t\n]`;
const START_TAG = new RegExp(
	String.raw`<(${NAME})((?:${SPACE}+${NAME}=(?:"[^"<]*"|'[^'<]*'))*)${SPACE}*(/?)>`,
	'y'
);
const ATTRIBUTE = /([^\s=]+)=("[^"]*"|'[^']*')/g;
const DECLARATION =
	/^<\?xml version=(["'])1\.0\1(?: encoding=(["'])[A-Za-z][\w-]*\2)?(?: standalone=(["'])(?:yes|no)\3)? ?\?>/;
const COMMENT_OR_DATA = /<!--[^-]*(?:-[^-]+)*-->|<!\[CDATA\[([^]*?)\]\]>/y;
const REFERENCE = /&(?:(amp|lt|gt|quot|apos);|#(\d{1,6}|x[\da-fA-F]{1,5});)?/g;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const MAX_DEPTH = 100;

interface Attribute {
	name: string;
	value: string;
}

const NO_ATTRIBUTES: Attribute[] = [];

const attributesIn = (tag: string): Attribute[] =>
	[...tag.matchAll(ATTRIBUTE)].map(([, name, quoted]) => ({
		name,
		value: unescape(quoted.slice(1, -1).replace(/[\t\n]/g, ' '))
	}));

class PlainText implements Node {
	readonly nodeType = TEXT_NODE;
	readonly localName = null;
	readonly nodeValue: string;
	readonly parentNode: Node;

	constructor(value: string, parent: Node) {
		this.nodeValue = value;
		this.parentNode = parent;
	}

	get textContent(): string {
		return this.nodeValue;
	}
}

class PlainElement implements Element {
	readonly nodeType = ELEMENT_NODE;
	readonly nodeValue = null;
	readonly tagName: string;
	readonly attributes: Attribute[];
	readonly parentNode: PlainElement | null;
	childNodes: Node[] = [];
	lineNumber = 0;
	columnNumber = 0;

	constructor(tagName: string, attributes: string, parent: PlainElement | null) {
		this.tagName = tagName;
		this.parentNode = parent;
		this.attributes = attributes ? attributesIn(attributes) : NO_ATTRIBUTES;
	}

	get localName(): string {
		return this.tagName.slice(this.tagName.indexOf(':') + 1);
	}

	get textContent(): string {
		return this.childNodes.map(({ textContent }) => textContent).join('');
	}

	getAttribute(wanted: string): string | null {
		return this.attributes.find(({ name }) => name === wanted)?.value ?? null;
	}

	hasAttribute(name: string): boolean {
		return this.getAttribute(name) !== null;
	}

	getElementsByTagNameNS(_: '*', localName: string): Element[] {
		const found: Element[] = [];
		const search = (parent: Element): void => {
			for (const child of Array.from(parent.childNodes).filter(isElement)) {
				if (child.localName === localName) found.push(child);
				search(child);
			}
		};
		search(this);
		return found;
	}

	/** Whether no attribute is there twice, and each prefix is declared. */
	get isSound(): boolean {
		const { attributes } = this;
		return (
			this.#declares(this.tagName) &&
			attributes.every(
				({ name }, index) =>
					this.#declares(name) && attributes.findIndex((other) => other.name === name) === index
			)
		);
	}

	#declares(name: string): boolean {
		if (!name.includes(':') || /^xml(ns)?:/.test(name)) return true;
		if (this.getAttribute(`xmlns:${name.split(':')[0]}`)) return true;
		return !!this.parentNode && this.parentNode.#declares(name);
	}
}

class NotPlain extends Error {}

function unescape(text: string): string {
	if (!text.includes('&')) return text;
	return text.replace(REFERENCE, (_, name?: string, number?: string) => {
		if (name) return ENTITIES[name];
		if (!number) throw new NotPlain();
		return String.fromCodePoint(Number(number.replace('x', '0x')));
	});
}

/**
 * The root of a well-formed file with nothing unusual in it, as nearly all are. Its tree takes a
 * fraction of the time and the memory of xmldom's, to which any other file is left.
 * @param source With `\n` for each line end.
 */
export function readPlainXml(source: string): Element | undefined {
	try {
		return parse(source);
	} catch (error) {
		// A pattern may run out of stack on a huge tag or comment.
		if (!(error instanceof NotPlain || error instanceof RangeError)) throw error;
	}
}

function parse(source: string): Element {
	let root: PlainElement | undefined;
	const open: PlainElement[] = [];
	let offset = DECLARATION.exec(source)?.[0].length ?? 0;
	let [line, lineStart, lineEnd] = [1, 0, source.indexOf('\n')];

	const take = (pattern: RegExp): RegExpExecArray => {
		pattern.lastIndex = offset;
		const match = pattern.exec(source);
		if (!match) throw new NotPlain();
		offset = pattern.lastIndex;
		return match;
	};

	const openElement = (parent?: PlainElement): void => {
		for (; lineEnd >= 0 && lineEnd < offset; line++) {
			lineStart = lineEnd + 1;
			lineEnd = source.indexOf('\n', lineStart);
		}
		const columnNumber = offset - lineStart + 1;
		const [, name, attributes, slash] = take(START_TAG);
		const element = new PlainElement(name, attributes, parent ?? null);
		element.lineNumber = line;
		element.columnNumber = columnNumber;
		if ((root && !parent) || open.length > MAX_DEPTH || !element.isSound) throw new NotPlain();
		root ??= element;
		parent?.childNodes.push(element);
		if (!slash) open.push(element);
	};

	const closeElement = (element?: PlainElement): void => {
		if (!element || !source.startsWith(`</${element.tagName}>`, offset)) throw new NotPlain();
		offset += element.tagName.length + 3;
		// An array that has grown keeps room for sixteen more.
		element.childNodes = element.childNodes.slice();
	};

	while (offset < source.length) {
		const parent = open.at(-1);
		if (source[offset] !== '<') {
			const end = source.indexOf('<', offset);
			const text = source.slice(offset, end < 0 ? undefined : end);
			if (parent) parent.childNodes.push(new PlainText(unescape(text), parent));
			else if (/[^ \t\n]/.test(text)) throw new NotPlain();
			offset += text.length;
		} else if (source[offset + 1] === '!') {
			const [, data] = take(COMMENT_OR_DATA);
			if (data !== undefined && !parent) throw new NotPlain();
			if (data) parent!.childNodes.push(new PlainText(data, parent!));
		} else if (source[offset + 1] === '/') closeElement(open.pop());
		else openElement(parent);
	}
	if (!root || open.length) throw new NotPlain();
	return root;
}
