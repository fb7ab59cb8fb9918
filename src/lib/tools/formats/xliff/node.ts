/** As much of the DOM as XLIFF needs. xmldom's nodes have it, and so do those of `readPlainXml`. */
export interface Node {
	readonly nodeType: number;
	readonly nodeValue: string | null;
	readonly textContent: string | null;
	readonly localName: string | null;
	readonly parentNode: Node | null;
}

export interface Element extends Node {
	readonly tagName: string;
	readonly attributes: ArrayLike<{ name: string; value: string }>;
	readonly childNodes: ArrayLike<Node>;
	/** Of its start tag, from 1. */
	readonly lineNumber?: number;
	readonly columnNumber?: number;
	getAttribute(name: string): string | null;
	hasAttribute(name: string): boolean;
	getElementsByTagNameNS(namespace: '*', localName: string): ArrayLike<Element>;
}

export const ELEMENT_NODE = 1;
export const TEXT_NODE = 3;
const CDATA_SECTION_NODE = 4;

export const isElement = (node: Node): node is Element => node.nodeType === ELEMENT_NODE;

export const isText = ({ nodeType }: Node): boolean =>
	nodeType === TEXT_NODE || nodeType === CDATA_SECTION_NODE;
