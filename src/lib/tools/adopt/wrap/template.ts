import type { Text } from '../../scan/literals/literal.js';
import { quoted, type Style } from '../source/style.js';

/** What is special in the message that a text is written into. */
export interface Setting {
	style: Style;
	/** In a descriptor, `{name}` is a slot. */
	hasSlots: boolean;
	/** In a plural, `#` is the count. */
	isInPlural: boolean;
}

// What looks like nothing, or like a plain space, is spelled out for the reviewer.
const UNSEEN =
	/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u00a0\u00ad\u2000-\u200b\u200e\u200f\u202a-\u202f\u2060-\u2069\ufeff]/u;
const ESCAPES: Record<string, string | undefined> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const spelledOut = (character: string): string =>
	ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Text for the inside of a message's template, where it shows exactly as it is. */
export function inTemplate(
	{ text, folds }: Text,
	{ style, hasSlots, isInPlural }: Setting
): string {
	const special = [
		String.raw`[\\\x60]|\$(?=\{|$)|<(?=/?[a-zA-Z\d][^\s<>]*\s*/?>|/script|!--)`,
		UNSEEN.source,
		...(hasSlots ? [String.raw`\{(?=[\p{L}_][\p{L}\p{N}_]*\})`] : []),
		...(isInPlural ? ['#'] : [])
	];
	// A template drops a line break at its ends, where a branch may well have one.
	const laidOut = folds && isInPlural ? text.replace(/[ \t]*[\r\n]\s*/g, ' ') : text;
	return laidOut.replace(new RegExp(special.join('|'), 'gu'), (found, index: number) => {
		if ('<{#'.includes(found)) return `\${${quoted(found, style.quote)}}`;
		// Only a slot can turn a last `$` into the start of a `${`.
		if (found === '$' && index === laidOut.length - 1 && !hasSlots) return found;
		if ('\\`$'.includes(found)) return `\\${found}`;
		return folds && /[\t\r\n]/.test(found) ? found : spelledOut(found);
	});
}
