const UNESCAPED: Record<string, string> = {
	a: '\x07',
	b: '\b',
	f: '\f',
	n: '\n',
	r: '\r',
	t: '\t',
	v: '\v',
	'"': '"',
	'\\': '\\'
};
const ESCAPED = new Map(Object.entries(UNESCAPED).map(([letter, text]) => [text, '\\' + letter]));

const TOKEN = /([^"\\]+)|((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)|"\s*("|$|#.*)/sy;

/** The text of the quoted strings that make up `source`, or undefined if it is anything else. */
export function unquote(source: string): string | undefined {
	if (source[0] !== '"') return;
	let text = '';
	TOKEN.lastIndex = 1;
	for (let token; (token = TOKEN.exec(source));) {
		const [, plain, bytes, letter, next] = token;
		if (plain) text += plain;
		else if (bytes) text += decodeBytes(bytes);
		else if (letter) {
			if (!UNESCAPED[letter]) return;
			text += UNESCAPED[letter];
		} else if (next !== '"') return text;
	}
}

function decodeBytes(escapes: string): string {
	const codes = escapes.split('\\').slice(1);
	const bytes = Buffer.from(
		codes.map((code) => (code[0] === 'x' ? parseInt(code.slice(1), 16) : parseInt(code, 8)))
	);
	const text = bytes.toString();
	return text.includes('\uFFFD') ? bytes.toString('latin1') : text;
}

const quote = (text: string): string =>
	`"${text.replace(/[\p{Cc}"\\]/gu, (character) => ESCAPED.get(character) ?? character)}"`;

/** A keyword and its string, broken after each line break in it as gettext does. */
export function keywordLines(keyword: string, text: string): string[] {
	const lines = text.split(/(?<=\n)/).map(quote);
	return lines.length > 1 ? [`${keyword} ""`, ...lines] : [`${keyword} ${lines[0]}`];
}
