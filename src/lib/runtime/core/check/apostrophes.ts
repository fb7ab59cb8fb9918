import type { MessageFinding } from './finding.js';
import type { MessageShape } from './inspect.js';

const OPENS_PLACEHOLDER =
	/^(?:\{\s*([\p{L}\p{N}_]+)\s*[,}]|<\/?([a-zA-Z\d][-.\p{L}\p{N}_]*)\s*\/?>)/u;
const LETTER = /[\p{L}\p{M}\p{N}}>]/u;

/** The index of the apostrophe that ends a quote, or -1 when it runs to the end of the text. */
function closingOf(text: string, from: number): number {
	let index = text.indexOf("'", from);
	while (index >= 0 && text[index + 1] === "'") index = text.indexOf("'", index + 2);
	return index;
}

/** An apostrophe that starts a quote in ICU, with the text that it hides. */
interface Quote {
	start: number;
	/** The index of the closing apostrophe, or -1. */
	end: number;
	content: string;
	followsWord: boolean;
	/** The argument or tag that the content begins with, as it should be named to the translator. */
	placeholder?: string;
	argument?: string;
	tag?: string;
}

function quoteAt(text: string, start: number): Quote {
	const end = closingOf(text, start + 2);
	const content = text.slice(start + 1, end < 0 ? undefined : end);
	const [opening, argument, tag] = OPENS_PLACEHOLDER.exec(content) ?? [];
	const placeholder = argument ? `{${argument}}` : opening;
	const followsWord = LETTER.test(text[start - 1] ?? '');
	return { start, end, content, followsWord, placeholder, argument, tag };
}

/** Whether a quote's apostrophe was meant as punctuation. */
function isAccidental(quote: Quote, source?: MessageShape): boolean {
	// A deliberate quote ends right after the last character that it has to protect.
	const isTight = quote.end >= 0 && /[{}<>#]$/.test(quote.content);
	if (!quote.placeholder) return quote.content.startsWith('#') && quote.followsWord && !isTight;

	const isInSource =
		source?.arguments.some(({ name }) => name === quote.argument) ||
		source?.tags.some((name) => name === quote.tag);
	return isInSource || !isTight;
}

/** Whether the closing apostrophe is punctuation too, as in `say '{name}' twice`. */
const isQuotationMarks = (text: string, { end, followsWord }: Quote): boolean =>
	!followsWord && end >= 0 && !/[\p{L}\p{N}{<]/u.test(text[end + 1] ?? '');

function swallowedFinding(text: string, quote: Quote): MessageFinding {
	const { start, followsWord, placeholder = '#' } = quote;
	const [word] = /\p{L}{0,20}$/u.exec(text.slice(Math.max(0, start - 20), start))!;
	const closing = isQuotationMarks(text, quote) ? "''" : '';
	const right = followsWord ? `${word}’${placeholder}` : `''${placeholder}${closing}`;
	return {
		code: 'swallowed',
		severity: 'error',
		message: `the apostrophe before ${placeholder} hides it. Write ${right}.`,
		offset: start
	};
}

const quotedPlaceholderFinding = ({ start, placeholder, argument }: Quote): MessageFinding => ({
	code: 'quoted-placeholder',
	severity: 'warning',
	message: `'${placeholder}' prints ${placeholder}, not its value. Write ''${placeholder}'' for the value in quotes, or '{'${argument}'}' for the braces.`,
	offset: start
});

/**
 * In ICU an apostrophe before `{` or `<` starts a quote, so `d'{city}` prints `d{city}`. This finds
 * the quotes that were meant as punctuation. Every `swallowed` finding has the same mended text.
 */
export function checkApostrophes(text: string, source?: MessageShape): MessageFinding[] {
	const findings: MessageFinding[] = [];
	// By index, what to write in place of an apostrophe.
	const edits = new Map<number, string>();
	const hasPlural = /,\s*(plural|selectordinal)\s*,/.test(text);
	const quotable = hasPlural ? /[{}<>#]/ : /[{}<>]/;

	// Apostrophes before this index are doubled ones, or belong to a deliberate quote.
	let resumeAt = 0;
	for (const { index } of text.matchAll(/'/g)) {
		if (index < resumeAt || edits.has(index)) continue;
		const next = text[index + 1] ?? '';
		if (next === "'") resumeAt = index + 2;
		if (!quotable.test(next)) continue;

		const quote = quoteAt(text, index);
		if (isAccidental(quote, source)) {
			edits.set(quote.start, quote.followsWord ? '’' : "''");
			if (isQuotationMarks(text, quote)) edits.set(quote.end, "''");
			findings.push(swallowedFinding(text, quote));
			continue;
		}
		const isOnlyArgument = quote.argument && quote.content === quote.placeholder;
		if (isOnlyArgument && !source && !quote.followsWord) {
			findings.push(quotedPlaceholderFinding(quote));
		}
		if (quote.end < 0) break;
		resumeAt = quote.end + 1;
	}

	const mended = text.replace(/'/g, (mark, index) => edits.get(index) ?? mark);
	return findings.map((finding) =>
		finding.code === 'swallowed' ? { ...finding, mended } : finding
	);
}
