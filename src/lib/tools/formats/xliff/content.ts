import { FileError } from '../../catalog/file-error.js';
import { isElement, isText, type Element, type Node } from './node.js';
import type { Version } from './version.js';
import { childrenOf, escapeText, FORBIDDEN, withAttributes } from './xml.js';

const MAX_DEPTH = 50;

/** An inline code, or one half of a pair. */
export interface Code {
	/** The name of its element. */
	element: string;
	/** What a target knows it by. That of a closing half starts with a slash. */
	id: string;
	/** What Angular calls it. */
	name: string;
	/** The text that it says it stands for. */
	text?: string;
	/** Whether `text` is the original, and not a description of it. */
	isOriginal: boolean;
	/** How to write it again, if it holds nothing. */
	xml: string;
}

/** What a `<source>` or `<target>` holds. */
export type Content = (string | Code)[];

export const codesIn = (content: Content): Code[] =>
	content.filter((piece) => typeof piece !== 'string');

function keepsSpace(node: Node | null): boolean {
	for (; node && isElement(node); node = node.parentNode) {
		if (node.hasAttribute('xml:space')) return node.getAttribute('xml:space') === 'preserve';
	}
	return false;
}

/** Whether a text looks as if a formatter had put it on lines of its own. */
export const looksIndented = (text: string): boolean =>
	/^[ \t]*\n/.test(text) && !text.slice(text.lastIndexOf('\n')).trim();

/** Content as text, for comparing: a code that says nothing stands as its id. */
export const roughTextOf = (content: Content): string =>
	content.map((piece) => (typeof piece === 'string' ? piece : (piece.text ?? piece.id))).join('');

export function contentOf(element: Element): Content {
	const content = piecesIn(element, 0);
	if (!looksIndented(roughTextOf(content)) || keepsSpace(element)) return content;
	const isFilled = (piece: Content[number]): boolean => typeof piece !== 'string' || !!piece.trim();
	const inner = content.slice(content.findIndex(isFilled), content.findLastIndex(isFilled) + 1);
	return inner.map((piece, index) => {
		if (typeof piece !== 'string') return piece;
		const started = index === 0 ? piece.trimStart() : piece;
		return index === inner.length - 1 ? started.trimEnd() : started;
	});
}

function piecesIn(element: Element, depth: number): Content {
	if (depth > MAX_DEPTH)
		throw new FileError('limit', 'Inline elements nest too deep. Flatten them.');
	return Array.from(element.childNodes).flatMap((node) => {
		if (isElement(node)) return inlinePieces(node, depth + 1);
		return isText(node) ? node.nodeValue! : [];
	});
}

function inlinePieces(element: Element, depth: number): Content {
	const kind = element.localName!;
	const first = (...names: string[]): string | undefined =>
		names.map((attribute) => element.getAttribute(attribute)).find(Boolean) ?? undefined;

	const hex = /^(?:x-cp-)?([\da-f]{4})$/i.exec(first('hex', 'ctype') ?? '')?.[1];
	if (hex) return [String.fromCharCode(parseInt(hex, 16))];
	const inner = piecesIn(element, depth);
	// Marks only annotate.
	if (/^(mrk|sm|em|sub)$/.test(kind)) return inner;

	const id = first('copyOf', 'startRef', 'id') ?? '';
	const attributes = Array.from(element.attributes, ({ name, value }) => [name, value]);
	const tag = (end: string): string =>
		withAttributes(`<${element.tagName}${end}`, Object.fromEntries(attributes));
	const code = (suffix: '' | 'Start' | 'End', xml: string): Code => {
		// The codes of XLIFF 1.2 hold the original text.
		const own = /^(ph|bpt|ept|it)$/.test(kind) ? roughTextOf(inner) : '';
		const original = own || originalData(element, `dataRef${suffix}`, depth);
		return {
			element: kind,
			id: suffix === 'End' || /^e(x|pt|c)$/.test(kind) ? `/${id}` : id,
			name: first(`equiv${suffix}`) ?? id,
			text: original ?? first(`disp${suffix}`, ...(suffix ? [] : ['equiv-text']), `equiv${suffix}`),
			isOriginal: !!original,
			xml
		};
	};
	if (/^(x|bx|ex|ph|sc|ec|bpt|ept|it)$/.test(kind)) return [code('', tag('/>'))];
	return [code('Start', tag('>')), ...inner, code('End', `</${element.tagName}>`)];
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
	return data && roughTextOf(piecesIn(data, depth));
}

/** Content with each code as the text that it stands for. A target's may leave that to the source. */
export function textOf(content: Content, source: Content): string {
	const standIn = ({ element, id, text }: Code): string => {
		const known = text ?? codesIn(source).find((code) => code.id === id)?.text;
		if (known !== undefined) return known;
		throw new FileError(
			'unsupported',
			`<${element}> does not say which text it stands for. Write that text in its place, with < as &lt;.`
		);
	};
	return content.map((piece) => (typeof piece === 'string' ? piece : standIn(piece))).join('');
}

export function printText(text: string, version: Version): string {
	const controls = text.match(FORBIDDEN) ?? [];
	return text
		.split(FORBIDDEN)
		.map((run, index) => {
			const hex = controls[index]?.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
			return escapeText(run) + (hex ? version.control(hex, index + 1) : '');
		})
		.join('');
}
