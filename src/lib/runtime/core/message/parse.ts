import {
	parse,
	TYPE,
	type DateElement,
	type Location,
	type MessageFormatElement,
	type NumberElement,
	type PluralElement,
	type SelectElement,
	type TimeElement
} from '@formatjs/icu-messageformat-parser';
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
	type PluralNode,
	type Style,
	type StyledNode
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

	const simple = parseBareArguments(text);
	if (simple) return simple;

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
		nodes = convert(elements, { ignoreTags, inPlural: false });
	} catch (error) {
		throw toParseError(error);
	}
	checkDepth(nodes, 0);
	return nodes;
}

/** Most messages that are not plain have only bare arguments, and need not wake the parser. */
function parseBareArguments(text: string): MessageNode[] | undefined {
	// The group makes every second piece an argument's name.
	const pieces = text.split(/\{([a-z]\w*)\}/i);
	if (pieces.some((piece) => /[{<']/.test(piece))) return undefined;
	return pieces
		.map((piece, index): MessageNode => (index % 2 === 1 ? [piece] : piece))
		.filter((node) => node !== '');
}

interface Context {
	ignoreTags: boolean;
	inPlural: boolean;
}

const convert = (elements: MessageFormatElement[], context: Context): MessageNode[] =>
	pairTags(elements.flatMap((element) => tokensOf(element, context)));

function tokensOf(element: MessageFormatElement, context: Context): Token[] {
	switch (element.type) {
		case TYPE.literal:
			if (context.ignoreTags || !element.value.includes('<')) return [element.value];
			return tokenize(element.rawValue!, context.inPlural);
		case TYPE.pound:
			return [COUNT];
		case TYPE.number:
			return [styledNode(element, NUMBER)];
		case TYPE.date:
			return [styledNode(element, DATE)];
		case TYPE.time:
			return [styledNode(element, TIME)];
		case TYPE.select:
			return [[element.value, SELECT, branchesOf(element, { ...context, inPlural: false })]];
		case TYPE.plural:
			return [pluralNode(element, context)];
		default:
			return [[element.value]];
	}
}

function styledNode(
	{ value: name, style }: NumberElement | DateElement | TimeElement,
	kind: StyledNode[1]
): StyledNode {
	if (!style) return [name, kind];
	return [name, kind, typeof style === 'string' ? styleOf(style) : (style.parsedOptions as Style)];
}

/** A format's name, or `Intl` options such as `dateStyle=long`, which no skeleton stands for. */
function styleOf(text: string): Style {
	const pairs = text.split(/\s+/).map((pair) => pair.split('='));
	if (pairs.some((pair) => pair.length !== 2)) return text;
	return Object.fromEntries(
		pairs.map(([name, value]) => [
			name,
			/^(true|false|0|[1-9]\d*)$/.test(value) ? JSON.parse(value) : value
		])
	);
}

function pluralNode(element: PluralElement, context: Context): PluralNode {
	const { value: name, pluralType, offset } = element;
	const kind = pluralType === 'ordinal' ? ORDINAL : PLURAL;
	const branches = branchesOf(element, { ...context, inPlural: true });
	return offset === 0 ? [name, kind, branches] : [name, kind, branches, offset];
}

const branchesOf = ({ options }: SelectElement | PluralElement, context: Context): Branches =>
	Object.fromEntries(
		Object.entries(options).map(([selector, branch]) => [
			selector.replace(/^=/, ''),
			convert(branch.value, context)
		])
	);

const tooDeep = (): ParseError => new ParseError('limit', `it nests deeper than ${MAX_DEPTH}`);

function toParseError(error: unknown): ParseError {
	const { message, location } = error as Error & { location?: Location };
	// The parser recurses, so nesting far past the limit overflows the stack before it is measured.
	if (/call stack|recursion/.test(message)) return tooDeep();
	if (!location) return new ParseError('syntax', message);
	// With a location, the message is a constant such as EXPECT_ARGUMENT_CLOSING_BRACE.
	const reason = message.toLowerCase().replaceAll('_', ' ');
	return new ParseError('syntax', reason, location.start.offset);
}

function checkDepth(nodes: MessageNode[], depth: number): void {
	if (depth > MAX_DEPTH) throw tooDeep();
	for (const node of nodes) {
		for (const inner of contentOf(node)) checkDepth(inner, depth + 1);
	}
}

/** The lists of nodes directly inside a node: a tag's content, or each branch. */
export function contentOf(node: MessageNode): MessageNode[][] {
	if (typeof node !== 'object') return [];
	switch (node[1]) {
		case TAG:
			return [node[2]];
		case SELECT:
		case PLURAL:
		case ORDINAL:
			return Object.values(node[2]);
		default:
			return [];
	}
}
