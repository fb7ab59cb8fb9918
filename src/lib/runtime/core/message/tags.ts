import { TAG, type MessageNode } from './message.js';

/** A tag as it stands in the text, before it is known whether it has a partner. */
export interface TagToken {
	source: string;
	name: string;
	kind: 'open' | 'close' | 'empty';
}

export type Token = MessageNode | TagToken;

const TAG_PATTERN = String.raw`<(/?)([a-zA-Z\d][-.\p{L}\p{N}_]*)\s*(/?)>`;

/** Quotes are matched first, since a quoted tag is text. */
const quoteOrTag = (quotable: string): RegExp =>
	new RegExp(`''|'([${quotable}](?:[^']+|'')*)'?|${TAG_PATTERN}`, 'gu');

const OUTSIDE_PLURAL = quoteOrTag('{}<>');
const INSIDE_PLURAL = quoteOrTag('{}<>#');

function tokenOf([source, quoted, slashBefore, name, slashAfter]: string[]): string | TagToken {
	if (source === "''") return "'";
	if (quoted !== undefined) return quoted.replaceAll("''", "'");
	if (slashBefore && slashAfter) return source;
	if (slashBefore) return { source, name, kind: 'close' };
	return { source, name, kind: slashAfter || name === 'br' ? 'empty' : 'open' };
}

/** Splits the source of a run of text into tags and unquoted text. */
export function tokenize(source: string, inPlural: boolean): (string | TagToken)[] {
	const tokens: (string | TagToken)[] = [];
	let end = 0;
	for (const match of source.matchAll(inPlural ? INSIDE_PLURAL : OUTSIDE_PLURAL)) {
		tokens.push(source.slice(end, match.index), tokenOf(match));
		end = match.index + match[0].length;
	}
	tokens.push(source.slice(end));
	return tokens;
}

const isTagToken = (token: Token): token is TagToken =>
	typeof token === 'object' && !Array.isArray(token);

/** Pairs each closing tag with the nearest open tag of its name. A tag left alone is text. */
export function pairTags(tokens: Token[]): MessageNode[] {
	const pending: Token[] = [];
	// By name, where in `pending` the tags stand that are still open.
	const openings = new Map<string, number[]>();

	/** Makes nodes of tokens that can no longer be paired, and joins neighbouring text. */
	const settle = (run: Token[]): MessageNode[] => {
		const nodes: MessageNode[] = [];
		for (const token of run) {
			if (isTagToken(token)) openings.get(token.name)?.pop();
			const node = isTagToken(token) ? token.source : token;
			if (typeof node === 'string' && typeof nodes.at(-1) === 'string') {
				nodes[nodes.length - 1] += node;
			} else if (node !== '') {
				nodes.push(node);
			}
		}
		return nodes;
	};

	const open = (token: TagToken): void => {
		const places = openings.get(token.name) ?? [];
		openings.set(token.name, places);
		places.push(pending.length);
		pending.push(token);
	};

	const close = ({ name, source }: TagToken): void => {
		const start = openings.get(name)?.pop();
		if (start !== undefined) pending[start] = [name, TAG, settle(pending.splice(start + 1))];
		// The `<br>` of `<br></br>` was already a whole tag.
		else if (name !== 'br') pending.push(source);
	};

	for (const token of tokens) {
		if (!isTagToken(token)) pending.push(token);
		else if (token.kind === 'open') open(token);
		else if (token.kind === 'close') close(token);
		else pending.push([token.name, TAG, []]);
	}
	return settle(pending);
}
