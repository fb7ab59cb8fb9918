import type { Element, Node } from '@xmldom/xmldom';
import { FileError } from '../../catalog/file-error.js';
import type { Version } from './version.js';
import { childrenOf, escapeText, FORBIDDEN, isElement } from './xml.js';

const MAX_DEPTH = 50;

function keepsSpace(node: Node | null): boolean {
	for (; node && isElement(node); node = node.parentNode) {
		if (node.hasAttribute('xml:space')) return node.getAttribute('xml:space') === 'preserve';
	}
	return false;
}

/** Whether a text looks as if a formatter had put it on lines of its own. */
export const looksIndented = (text: string): boolean =>
	/^[ \t]*\n/.test(text) && !text.slice(text.lastIndexOf('\n')).trim();

/** The text of a `<source>` or `<target>`, with inline codes as the text that they stand for. */
export function contentOf(element: Element): string {
	const text = textIn(element, 0);
	return looksIndented(text) && !keepsSpace(element) ? text.trim() : text;
}

function textIn(element: Element, depth: number): string {
	if (depth > MAX_DEPTH)
		throw new FileError('limit', 'Inline elements nest too deep. Flatten them.');
	return Array.from(element.childNodes, (node) => {
		if (isElement(node)) return inlineText(node, depth + 1);
		return node.nodeType === node.TEXT_NODE || node.nodeType === node.CDATA_SECTION_NODE
			? node.nodeValue
			: '';
	}).join('');
}

function inlineText(element: Element, depth: number): string {
	const name = element.localName!;
	const first = (...names: string[]): string | undefined =>
		names.map((attribute) => element.getAttribute(attribute)).find(Boolean) ?? undefined;

	const hex = /^(?:x-cp-)?([\da-f]{4})$/i.exec(first('hex', 'ctype') ?? '')?.[1];
	if (hex) return String.fromCharCode(parseInt(hex, 16));
	const content = textIn(element, depth);
	// Marks only annotate, and the codes of XLIFF 1.2 hold the original text.
	if (/^(mrk|sm|em)$/.test(name) || (/^(ph|bpt|ept|it|sub)$/.test(name) && content)) return content;

	const data = (attribute: string): string | undefined => originalData(element, attribute, depth);
	const whole = data('dataRef') ?? first('disp', 'equiv-text', 'equiv');
	if (whole && /^(x|bx|ex|ph|sc|ec)$/.test(name)) return whole;
	const start = data('dataRefStart') ?? first('dispStart', 'equivStart');
	const end = data('dataRefEnd') ?? first('dispEnd', 'equivEnd');
	if (start && end) return start + content + end;
	throw new FileError(
		'unsupported',
		`<${name}> does not say which text it stands for. Write that text in its place, with < as &lt;.`
	);
}

/** The text that a code of XLIFF 2.0 points to, in the `<originalData>` of its unit. */
function originalData(code: Element, attribute: string, depth: number): string | undefined {
	const id = code.getAttribute(attribute);
	if (!id) return;
	let unit: Node | null = code;
	while (unit && unit.localName !== 'unit') {
		// Data that pointed to more data could multiply without bound.
		if (unit.localName === 'data') return;
		unit = unit.parentNode;
	}
	const [store] = childrenOf((unit as Element | null) ?? undefined, 'originalData');
	const data = childrenOf(store, 'data').find((each) => each.getAttribute('id') === id);
	return data && textIn(data, depth);
}

export function printContent(text: string, version: Version): string {
	const controls = text.match(FORBIDDEN) ?? [];
	return text
		.split(FORBIDDEN)
		.map((run, index) => {
			const hex = controls[index]?.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
			return escapeText(run) + (hex ? version.control(hex, index + 1) : '');
		})
		.join('');
}
