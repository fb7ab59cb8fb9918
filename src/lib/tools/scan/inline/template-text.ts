import { parseExpressionAt, type TemplateLiteral } from 'acorn';

/**
 * The runs of text in a template. A line break with the indentation around it is one space, or
 * nothing at either end or after a backslash, so that reformatting the code keeps the message.
 * An escaped `\n` is kept. A run with a malformed escape is undefined.
 */
export function templateText({ quasis }: TemplateLiteral): (string | undefined)[] {
	return quasis.map(({ value: { raw, cooked } }, position) => {
		if (typeof cooked !== 'string' || !raw.includes('\n')) return cooked ?? undefined;
		const folded = raw.replace(/\\\n[ \t]*|\\[^]|[ \t\n]+/g, (found, index: number) => {
			if (!found.includes('\n')) return found;
			const isFirst = position === 0 && index === 0;
			const isLast = position === quasis.length - 1 && index + found.length === raw.length;
			// Kept as a continuation, so that a `$` before it and a `{` after it stay apart.
			if (found.startsWith('\\')) return '\\\n';
			return isFirst || isLast ? '' : ' ';
		});
		const template = parseExpressionAt(`\`${folded}\``, 0, { ecmaVersion: 'latest' });
		return (template as TemplateLiteral).quasis[0].value.cooked!;
	});
}
