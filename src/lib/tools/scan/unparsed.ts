import type { ScanResult } from './scanner.js';
import { lineFinder } from './syntax/lines.js';

/**
 * The result for a file that does not parse, such as one that needs a preprocessor. Its keys must
 * not be pruned or left out of a route, so anything that looks like a string or an import counts.
 */
export function guessUnparsed(code: string, reason: string, index: number): ScanResult {
	const line = lineFinder(code)(index);
	const all = (pattern: RegExp): string[] => [
		...new Set(Array.from(code.matchAll(pattern), (match) => match[1]))
	];
	const message = `This file cannot be parsed (${reason}), so its messages cannot be read. Mend the syntax.`;
	return {
		uses: [],
		messages: [],
		problems: [],
		unparsed: { line, message },
		unreadable: [{ line, code: `a syntax error: ${reason}` }],
		literals: all(/['"`]([^'"`\n]+)(?=['"`])/g),
		prefixes: all(/['"`]([^'"`\s{]+?)(?=\$?\{|['"]\s*\+)/g),
		imports: all(/\b(?:from|import)[\s(]*['"]([^'"\n]+)['"]/g).map((source) => ({
			source,
			kind: 'static'
		}))
	};
}
