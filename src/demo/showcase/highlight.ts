export type Syntax = 'svelte' | 'catalog';

export interface Token {
	text: string;
	kind?: string;
}

const anyOf = (kinds: Record<string, RegExp>): RegExp => {
	const groups = Object.entries(kinds).map(([kind, { source }]) => `(?<${kind}>${source})`);
	return new RegExp(groups.join('|'), 'g');
};

// These know only as much as the site's own samples need.
const PATTERNS: Record<Syntax, RegExp> = {
	svelte: anyOf({
		call: /\b(?:t(?:\.rich|\.context)?|msg|plural|ordinal|format\.\w+|makeI18n|createRouting)(?=[(`])/,
		string: /'[^']*'|"[^"]*"/,
		tag: /<\/?[a-zA-Z]+|(?<![= ])>|\/>/,
		keyword: /\{[#/@:]\w+|\b(?:import|from|export|const|let|type|async|await|return|if|new)(?= )/
	}),
	catalog: anyOf({
		key: /^"[^"]*"(?=:)/,
		call: /(?<![,}] (?:=\d+|[a-z]+) )\{\w+(?:\}|, (?:plural|selectordinal|select),|, [^{}]*\})/,
		keyword: /(?<=[,}]) (?:=\d+|zero|one|two|few|many|other|female|male) \{|[{}]/,
		tag: /<\/?\w+>/,
		plain: /(?<="): "?|"?,?$/
	})
};

/** Splits a line of code, less its indentation, into tokens that spell it again. */
export function highlight(line: string, syntax: Syntax): Token[] {
	const tokens: Token[] = [];
	let end = 0;
	for (const { 0: text, index, groups } of line.matchAll(PATTERNS[syntax])) {
		tokens.push(
			{ text: line.slice(end, index), kind: syntax === 'catalog' ? 'prose' : undefined },
			{ text, kind: Object.keys(groups!).find((kind) => groups![kind]) }
		);
		end = index + text.length;
	}
	return [...tokens, { text: line.slice(end) }].filter(({ text }) => text);
}
