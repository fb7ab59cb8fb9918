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

/**
 * In ICU an apostrophe before `{` or `<` starts a quote, so `d'{city}` prints `d{city}`. This finds
 * the quotes that were meant as punctuation. Every `swallowed` finding has the same mended text.
 */
export function checkApostrophes(text: string, source?: MessageShape): MessageFinding[] {
	const findings: MessageFinding[] = [];
	const edits = new Map<number, string>();
	const hasPlural = /,\s*(plural|selectordinal)\s*,/.test(text);

	for (let at = text.indexOf("'"); at >= 0; at = text.indexOf("'", at + 1)) {
		const next = text[at + 1];
		if (edits.has(at)) continue;
		if (next === "'") at++;
		if (!next || !(hasPlural ? '{}<>#' : '{}<>').includes(next)) continue;

		const close = closingOf(text, at + 2);
		const quoted = text.slice(at + 1, close < 0 ? undefined : close);
		const followsWord = LETTER.test(text[at - 1] ?? '');
		const [start, argument, tag] = OPENS_PLACEHOLDER.exec(quoted) ?? [];
		// A deliberate quote ends right after the last character that it has to protect.
		const isTight = close >= 0 && /[{}<>#]$/.test(quoted);
		const isNeeded =
			source?.arguments.some(({ name }) => name === argument) || source?.tags.includes(tag);
		const hidden = argument ? `{${argument}}` : (start ?? '#');

		if (start ? isNeeded || !isTight : next === '#' && followsWord && !isTight) {
			const isPair = !followsWord && close >= 0 && !/[\p{L}\p{N}{<]/u.test(text[close + 1] ?? '');
			edits.set(at, followsWord ? '’' : "''");
			if (isPair) edits.set(close, "''");
			const word = /\p{L}{0,20}$/u.exec(text.slice(Math.max(0, at - 20), at))![0];
			const right = followsWord ? `${word}’${hidden}` : `''${hidden}${isPair ? "''" : ''}`;
			findings.push({
				code: 'swallowed',
				severity: 'error',
				message: `the apostrophe before ${hidden} hides it. Write ${right}.`,
				offset: at
			});
			continue;
		}
		if (!source && !followsWord && argument && quoted === hidden) {
			findings.push({
				code: 'quoted-placeholder',
				severity: 'warning',
				message: `'${hidden}' prints ${hidden}, not its value. Write ''${hidden}'' for the value in quotes, or '{'${argument}'}' for the braces.`,
				offset: at
			});
		}
		if (close < 0) break;
		at = close;
	}

	const mended = edits.size ? text.replace(/'/g, (mark, at) => edits.get(at) ?? mark) : text;
	for (const finding of findings) if (finding.code === 'swallowed') finding.mended = mended;
	return findings;
}
