import { DOMParser } from '@xmldom/xmldom';
import { FileError } from '../../catalog/file-error.js';
import { LineIndex, withLineFeeds } from '../text/lines.js';
import { isElement, type Element } from './node.js';
import { readPlainXml } from './plain.js';

export const childrenOf = (element: Element | undefined, name: string): Element[] =>
	Array.from(element?.childNodes ?? []).filter(
		(node): node is Element => isElement(node) && node.localName === name
	);

const MARKUP = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<(\/?)(?:[^>"']|"[^"]*"|'[^']*')*>/gs;

/** An XML file, and where its elements stand in its text. */
export class XmlFile {
	readonly text: string;
	readonly root: Element;
	#lines?: LineIndex;

	/** The parser expands only XML's own five entities, and fetches nothing. */
	constructor(text: string) {
		if (!text.trim()) {
			throw new FileError('file-syntax', 'The file is empty. Export it again, or delete it.');
		}
		this.text = text;
		// xmldom's default would also turn U+2028 and others that XML 1.0 keeps into line breaks.
		const source = withLineFeeds(text);
		this.root = readPlainXml(source) ?? readAnyXml(source);
	}

	/** The offsets of an element's start tag and end tag, which are one tag in `<empty/>`. */
	spanOf({ lineNumber, columnNumber }: Element): {
		start: number;
		inner: number;
		close: number;
		end: number;
	} {
		this.#lines ??= new LineIndex(this.text);
		const start = this.#lines.startOf(lineNumber!) + columnNumber! - 1;
		let inner = 0;
		let depth = 0;
		MARKUP.lastIndex = start;
		for (;;) {
			const { 0: tag, 1: slash, index } = MARKUP.exec(this.text)!;
			inner ||= MARKUP.lastIndex;
			if (slash !== undefined && !tag.endsWith('/>')) depth += slash ? -1 : 1;
			if (!depth) return { start, inner, close: index, end: MARKUP.lastIndex };
		}
	}
}

function readAnyXml(text: string): Element {
	let failure: FileError | undefined;
	const parser = new DOMParser({
		normalizeLineEndings: (source) => source,
		onError(_, message, { locator }) {
			if (message.includes('replacement character')) return;
			const fix = /entity/i.test(message)
				? 'Write & as &amp;, and the text itself in place of an entity of your own.'
				: 'Close each element, and write < as &lt;.';
			const cause = message.split('\n')[0];
			failure ??= new FileError('file-syntax', `Not valid XML: ${cause}. ${fix}`, {
				line: locator?.lineNumber
			});
			throw failure;
		}
	});
	try {
		// A blank line before the declaration is not allowed, but is harmless.
		const source = text.replace(/^\s+<\?xml\s/, (start) => start.replace('xml', 'xm_'));
		return parser.parseFromString(source, 'text/xml').documentElement!;
	} catch (error) {
		throw failure ?? error;
	}
}

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const reference = (character: string): string =>
	ENTITIES[character] ?? `&#${character.charCodeAt(0)};`;

/** The characters that no XML 1.0 file can hold, not even as a reference. */
export const FORBIDDEN = /[^\t\n\r -\uFFFD]/g;

function escape(text: string, pattern: RegExp): string {
	const [forbidden] = text.match(FORBIDDEN) ?? [];
	if (!forbidden) return text.replace(pattern, reference);
	const message = `XML cannot hold the control character in ${JSON.stringify(text.slice(0, 60))}. Remove it.`;
	throw new FileError('unsupported', message);
}

export const escapeText = (text: string): string => escape(text, /[&<>\r\x85\u2028\u2029]/g);
export const escapeAttribute = (text: string): string =>
	escape(text, /[&<>"\t\n\r\x85\u2028\u2029]/g);

/** A start tag with some attributes set, and those that are undefined removed. */
export function withAttributes(
	tag: string,
	attributes: Record<string, string | undefined>
): string {
	const pending = new Map(Object.entries(attributes));
	const print = (name: string): string => {
		const value = pending.get(name);
		pending.delete(name);
		return value === undefined ? '' : ` ${name}="${escapeAttribute(value)}"`;
	};
	return tag
		.replace(/(?<!\s)\s+([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g, (old, name) =>
			pending.has(name) ? print(name) : old
		)
		.replace(/(?<!\s)\s*\/?>$/, (end) => [...pending.keys()].map(print).join('') + end);
}
