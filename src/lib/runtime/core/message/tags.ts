import { TAG, type MessageNode } from './message.js';

/** A tag as it stands in the text, before it is known whether it has a partner. */
export interface TagToken {
	source: string;
	name: string;
	kind: 'open' | 'close' | 'empty';
}

export type Token = MessageNode | TagToken;

// Quotes are matched first, since a quoted tag is text. `'#` only opens a quote in a plural.
const TAG_PATTERN = String.raw`<(/?)([a-zA-Z\d][-.\p{L}\p{N}_]*)\s*(/?)>`;
const [OUTSIDE_PLURAL, INSIDE_PLURAL] = ['', '#'].map(
	(pound) => new RegExp(`''|'([{}<>${pound}](?:[^']+|'')*)'?|${TAG_PATTERN}`, 'gu')
);

/** Splits the source of a run of text into tags and unquoted text. */
export function tokenize(source: string, inPlural: boolean): (string | TagToken)[] {
	const tokens: (string | TagToken)[] = [];
	let end = 0;
	for (const match of source.matchAll(inPlural ? INSIDE_PLURAL : OUTSIDE_PLURAL)) {
		const [whole, quoted, closes, name, empty] = match;
		tokens.push(source.slice(end, match.index));
		end = match.index + whole.length;
		if (!name) tokens.push(quoted?.replaceAll("''", "'") ?? "'");
		else if (closes && empty) tokens.push(whole);
		else {
			const kind = closes ? 'close' : empty || name === 'br' ? 'empty' : 'open';
			tokens.push({ source: whole, name, kind });
		}
	}
	tokens.push(source.slice(end));
	return tokens;
}

const isTagToken = (token: Token): token is TagToken =>
	typeof token === 'object' && !Array.isArray(token);

/** Pairs each closing tag with the nearest open tag of its name. A tag left alone is text. */
export function pairTags(tokens: Token[]): MessageNode[] {
	const pending: Token[] = [];
	const openings = new Map<string, number[]>();

	const settle = (run: Token[]): MessageNode[] => {
		const nodes: MessageNode[] = [];
		for (const token of run) {
			if (isTagToken(token)) openings.get(token.name)?.pop();
			const node = isTagToken(token) ? token.source : token;
			if (typeof node === 'string' && typeof nodes.at(-1) === 'string') {
				nodes[nodes.length - 1] += node;
			} else if (node !== '') nodes.push(node);
		}
		return nodes;
	};

	for (const token of tokens) {
		if (!isTagToken(token)) pending.push(token);
		else if (token.kind === 'empty') pending.push([token.name, TAG, []]);
		else if (token.kind === 'open') {
			if (!openings.has(token.name)) openings.set(token.name, []);
			openings.get(token.name)!.push(pending.push(token) - 1);
		} else {
			const start = openings.get(token.name)?.pop();
			if (start !== undefined) {
				pending[start] = [token.name, TAG, settle(pending.splice(start + 1))];
			} else if (token.name !== 'br') pending.push(token.source);
		}
	}
	return settle(pending);
}
