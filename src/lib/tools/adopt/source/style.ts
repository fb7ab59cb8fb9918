/** How a file is written. */
export interface Style {
	quote: "'" | '"';
	hasSemicolons: boolean;
	/** One level. */
	indent: string;
	newline: string;
}

/** That of the code in our own templates, and of `sv create`. */
const OURS: Style = { quote: "'", hasSemicolons: true, indent: '\t', newline: '\n' };

const IMPORT_END = /(?:\bfrom|\bimport)\s*(["'])[^"'\n]*\1(;?)/;
const ONE_LINE_STATEMENT = /^\s*(?:export\s+)?(?:const|let)\s.*[\w'")\]](;?)[ \t]*$/m;

/** @param fallback For whatever the code does not show. */
export function styleOf(code: string, fallback: Style = OURS): Style {
	const firstImport = IMPORT_END.exec(code);
	const ending = firstImport?.[2] ?? ONE_LINE_STATEMENT.exec(code)?.[1];
	return {
		quote: (firstImport?.[1] as Style['quote'] | undefined) ?? fallback.quote,
		hasSemicolons: ending === undefined ? fallback.hasSemicolons : ending === ';',
		indent: /^(\t| +)(?=[^\s*])/m.exec(code)?.[1] ?? fallback.indent,
		newline: /\r?\n/.exec(code)?.[0] ?? fallback.newline
	};
}

/** A string literal. */
export function quoted(text: string, quote: Style['quote'] = "'"): string {
	const json = JSON.stringify(text).replace(/<\/(?=script)/gi, '<\\/');
	if (quote === '"') return json;
	const inner = json.slice(1, -1).replace(/\\.|'/g, (found) => {
		if (found === "'") return "\\'";
		return found === '\\"' ? '"' : found;
	});
	return `'${inner}'`;
}

const TOKEN = /\/\/.*|\/\*[^]*?\*\/|`(?:\\.|[^`\\])*`|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|;$/gm;

/** Code that is written in our style (tabs, single quotes, semicolons), in another. */
export function restyle(code: string, { quote, hasSemicolons, indent, newline }: Style): string {
	return code
		.replace(TOKEN, (token) => {
			if (token === ';') return hasSemicolons ? token : '';
			const isPlainString = /^'[^"\\]*'$/.test(token);
			return isPlainString ? quote + token.slice(1, -1) + quote : token;
		})
		.replace(/^\t+/gm, (tabs) => indent.repeat(tabs.length))
		.replace(/\r?\n/g, newline);
}
