import type { ParseError } from '../message/parse-error.js';
import type { MessageFinding } from './finding.js';

const FIXES: [reason: RegExp, fix: string][] = [
	[/other clause/, 'Add an other {…} branch: that word is not translated.'],
	[/argument type/, 'Use number, date, time, plural, selectordinal or select, in English.'],
	[/duplicate/, 'Remove one of the two branches.'],
	[/selector|options/, 'Write each branch as a name and its text in braces: one {…} other {…}.'],
	[/skeleton|style/, 'Write a format name, or a skeleton such as ::currency/EUR or ::yMMMd.'],
	[/closing brace/, "Close every { with a }, or write a literal brace as '{'."]
];
const USUAL_FIX = "Write an argument as {name}, or a literal brace as '{'.";

export function syntaxFinding(text: string, { code, message, offset }: ParseError): MessageFinding {
	if (code === 'limit') {
		return { code, severity: 'error', message: `${message}. Split it into several messages.` };
	}
	const rest = [...text.slice(offset, offset + 24)].slice(0, 20).join('').replace(/\s+/g, ' ');
	const fix = text.startsWith('{{', offset)
		? 'Write an argument in single braces: {name}.'
		: (FIXES.find(([reason]) => reason.test(message))?.[1] ?? USUAL_FIX);
	return {
		code,
		severity: 'error',
		message: `not valid ICU: ${message.replace(/\.$/, '')} at ${rest ? `"${rest}"` : 'the end'}. ${fix}`,
		offset
	};
}
