import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import {
	COUNT,
	DATE,
	NUMBER,
	ORDINAL,
	PLURAL,
	SELECT,
	TAG,
	TIME,
	type Branches,
	type MessageNode,
	type Style
} from './message.js';
import { ParseError } from './parse-error.js';
import { pairTags, tokenize, type Token } from './tags.js';

export const MAX_LENGTH = 100_000;
const MAX_DEPTH = 50;
const SYNTAX = /[{<]|'['}>]/;

/** Whether a text means exactly what it spells, so that it needs no parsing. */
export const isPlain = (text: string): boolean => text.length <= MAX_LENGTH && !SYNTAX.test(text);

/**
 * Compiles ICU text, or throws a `ParseError`.
 * @param tag The BCP 47 tag that decides what `j` means in a date skeleton.
 * @param ignoreTags Reads every tag as text.
 */
export function parseMessage(text: string, tag = 'en', ignoreTags = false): MessageNode[] {
	if (text.length > MAX_LENGTH) {
		throw new ParseError('limit', `it is longer than ${MAX_LENGTH} characters`);
	}

	// Most messages that are not plain have only bare arguments, and need not wake the parser.
	const pieces = text.split(/\{([a-z]\w*)\}/i);
	if (!pieces.some((piece) => /[{<']/.test(piece))) {
		return pieces.flatMap<MessageNode>((piece, index) => (index % 2 ? [[piece]] : piece || []));
	}

	const convert = (elements: MessageFormatElement[], inPlural: boolean): MessageNode[] =>
		pairTags(elements.flatMap((element) => tokensOf(element, inPlural)));

	const tokensOf = (element: MessageFormatElement, inPlural: boolean): Token[] => {
		if (element.type === TYPE.pound) return [COUNT];
		const { type, value } = element;
		if (type === TYPE.literal) {
			return ignoreTags || !value.includes('<') ? [value] : tokenize(element.rawValue!, inPlural);
		}
		if (type === TYPE.select || type === TYPE.plural) {
			const branches: Branches = Object.fromEntries(
				Object.entries(element.options).map(([selector, branch]) => [
					selector.replace(/^=/, ''),
					convert(branch.value, type === TYPE.plural)
				])
			);
			if (type === TYPE.select) return [[value, SELECT, branches]];
			const kind = element.pluralType === 'ordinal' ? ORDINAL : PLURAL;
			return [element.offset ? [value, kind, branches, element.offset] : [value, kind, branches]];
		}
		if (type === TYPE.number || type === TYPE.date || type === TYPE.time) {
			const kind = type === TYPE.number ? NUMBER : type === TYPE.date ? DATE : TIME;
			const { style } = element;
			if (!style) return [[value, kind]];
			return [[value, kind, (typeof style === 'string' ? style : style.parsedOptions) as Style]];
		}
		return [[value]];
	};

	let nodes: MessageNode[];
	try {
		// The parser rejects numeric tags and anything that only looks like a tag, so tags are read
		// here instead, from the source of each run of text.
		const elements = parse(text, {
			ignoreTag: true,
			captureEscapes: true,
			captureLocation: true,
			locale: text.includes('::') ? new Intl.Locale(tag) : undefined
		});
		nodes = convert(elements, false);
	} catch (error) {
		const { message, location } = error as Error & { location?: { start: { offset: number } } };
		if (/call stack|recursion/.test(message)) throw tooDeep();
		const reason = location ? message.toLowerCase().replaceAll('_', ' ') : message;
		throw new ParseError('syntax', reason, location?.start.offset);
	}
	checkDepth(nodes, 0);
	return nodes;
}

const tooDeep = (): ParseError => new ParseError('limit', `it nests deeper than ${MAX_DEPTH}`);

function checkDepth(nodes: MessageNode[], depth: number): void {
	if (depth > MAX_DEPTH) throw tooDeep();
	for (const node of nodes) for (const inner of contentOf(node)) checkDepth(inner, depth + 1);
}

/** The lists of nodes directly inside a node: a tag's content, or each branch. */
export function contentOf(node: MessageNode): MessageNode[][] {
	if (typeof node !== 'object' || !node[1] || node[1] < SELECT) return [];
	return node[1] === TAG ? [node[2]] : Object.values(node[2] as Branches);
}
