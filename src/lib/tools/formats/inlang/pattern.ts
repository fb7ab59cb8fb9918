import { unsupported } from '../unsupported.js';

/** `{#name}`, `{/name}` or `{#name/}`. */
export interface Markup {
	kind: 'open' | 'close' | 'empty';
	name: string;
	/** Its options and attributes as the file spells them, with the space before them. */
	options: string;
}

export type Token = string | { kind: 'variable'; name: string } | Markup;

// A brace that nothing closes is text. Between two bars, a closing one is text too.
const SYNTAX = /\\([{}\\])|\{((?:[^|}]|\|(?:[^|\\]|\\.)*\|)*)\}/gs;
const MARKUP = /^([#/])\s*([a-zA-Z\d][-.\p{L}\p{N}_]*)([\s@].*)?$/su;
const VARIABLE = /^\s*[\p{L}\p{M}\p{N}_$][-.$ \p{L}\p{M}\p{N}_]*$/u;

export function tokenize(pattern: string): Token[] {
	const tokens: Token[] = [];
	let end = 0;
	for (const { 0: whole, 1: escaped, 2: inside, index } of pattern.matchAll(SYNTAX)) {
		tokens.push(pattern.slice(end, index), escaped ?? placeholder(inside));
		end = index + whole.length;
	}
	return [...tokens, pattern.slice(end)];
}

function placeholder(inside: string): Token {
	if (VARIABLE.test(inside)) return { kind: 'variable', name: inside };
	const slash = inside.trimEnd().endsWith('/');
	const tag = slash ? inside.trimEnd().slice(0, -1) : inside;
	const [, sign, name, options = ''] = MARKUP.exec(tag.trimEnd()) ?? [];
	if (sign === '/') return { kind: 'close', name, options };
	if (sign === '#') return { kind: slash ? 'empty' : 'open', name, options };
	throw unsupported(
		`{${inside.slice(0, 40)}} is no variable or markup of inlang's. Write {name}, or \\\\{ and \\\\} for braces. A plural or a select needs "match".`
	);
}

/** ICU would show a tag without its partner as text, where inlang shows nothing. */
export function checkPairs(tokens: Token[]): void {
	const open: string[] = [];
	for (const token of tokens) {
		if (typeof token === 'string' || token.name === 'br') continue;
		if (token.kind === 'open') open.push(token.name);
		if (token.kind === 'close' && open.pop() !== token.name) throw unpaired(token.name);
	}
	if (open.length) throw unpaired(open[0]);
}

const unpaired = (name: string): Error =>
	unsupported(`Its markup does not pair up. Write {#${name}}…{/${name}}, or {#${name}/} alone.`);

/** A backslash needs another only where it would escape what follows, which may be a placeholder. */
export const escape = (text: string): string => text.replace(/[{}]|\\(?=[{}\\]|$)/g, '\\$&');
