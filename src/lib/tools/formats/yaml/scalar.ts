import { stringify } from 'yaml';

const UNPRINTABLE = /[^\P{Cc}\n]|[\u2028\u2029\uFEFF\uFFFE\uFFFF\p{Cs}]/u;

const doubleQuoted = (text: string): string =>
	JSON.stringify(text).replace(
		new RegExp(UNPRINTABLE, 'gu'),
		(character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
	);

/**
 * A text on one line, in the given quotes if it can be. Without them it is still quoted wherever
 * YAML 1.1 would not read it as text, for the sake of other tools.
 */
export function inlineScalar(text: string, quote?: string): string {
	if (quote === '"' || text.includes('\n') || UNPRINTABLE.test(text)) return doubleQuoted(text);
	if (quote === "'") return `'${text.replaceAll("'", "''")}'`;
	const plain = stringify(text, { version: '1.1', lineWidth: 0 }) === text + '\n';
	const isSafe = plain && !/^(<<|=|---|\.\.\.|\u00A0)/.test(text) && !leavesBraceOpen(text);
	return isSafe ? text : doubleQuoted(text);
}

export const leavesBraceOpen = (text: string): boolean =>
	text.split('{').length > text.split('}').length;

/** A text as a `|` block, unless its spaces or characters would not survive in one. */
export function blockScalar(text: string, newLine: string): string | undefined {
	if (!/^\S/.test(text) || /(\s\n| )$|\n +\n/.test(text) || UNPRINTABLE.test(text)) return;
	const lines = text.replace(/\n$/, '').split('\n');
	const body = lines.map((line) => (line ? newLine + line : newLine.replace(/ +$/, '')));
	return (text.endsWith('\n') ? '|' : '|-') + body.join('');
}
