import type { Piece } from '../literal.js';
import { isNotation } from './notation.js';

/** Stands for a value. */
const GAP = '\uFFFC';

/** Addresses, paths, names from code and the like, which read the same in every language. */
const TECHNICAL = [
	/:\/\/|^(mailto|tel|data|urn):./,
	/^[^@]+@[^@]+$/,
	/^[~.]*\/[\w.\uFFFC]|\\/,
	/^[-+~]{1,2}[a-z]/,
	/[\w\uFFFC][_=]|[_=][\w\uFFFC]/,
	/[\w\uFFFC*]\.[a-z][a-z\d]|([a-z]{2}|\])\.[\w\uFFFC]/,
	/^[a-z]{2,}[A-Z][a-z]/,
	/^(application|text|image|audio|video|font|multipart)\/./,
	/^(#|0x)[\da-f]+$|^0x[\da-f]+[.:]/i,
	/^(\.[a-z]{2,}|xn--.+)$/,
	/^(?=.*\d)[a-z\d]+([,/][a-z\d.]+){2,}$|^[a-z]+\d*(-[a-z\d]+)*-[a-z]*\d[a-z\d]*$/,
	/^(?=.*[\d:])[\da-f\uFFFC]*([:.,\-/]+[\da-f\uFFFC]*){2,}(%\w+)?$/i,
	/^(?=.*\d)[\da-f:]{4,}$/i,
	/^(?=.*\d)[a-z\d+/]{20,}/i,
	/^\w+\(.*[;)]$(?<!\(e?s\))/
];

// One Latin letter is a symbol or an initial. One character of Chinese is a word.
const WORD = /\p{L}[\p{L}\p{M}]|\p{Lo}|^\P{L}*e\.g\./u;
const CAPITALIZED = /\p{Lu}\p{Ll}|\p{Lo}/u;

/** As in `{n} URLs`, which other languages inflect in their own way. */
const COUNTED = /\uFFFC [A-Z]+s\b/;

/** The words of a message. Those of its tags and slots are left out. */
export const ownText = (pieces: Piece[]): string =>
	pieces
		.map((piece) => {
			if (piece.kind === 'text') return piece.text;
			if (piece.kind === 'plural') return ownText(piece.branches.at(-1)![1]);
			return piece.kind === 'value' ? GAP : ' ';
		})
		.join('');

/** A message in one line, for a report. */
export function excerptOf(pieces: Piece[]): string {
	const whole = pieces.map((piece) =>
		piece.kind === 'tag' ? ownText(piece.pieces) : ownText([piece])
	);
	const characters = [...whole.join('').replaceAll(GAP, '{…}').replace(/\s+/g, ' ').trim()];
	return characters.length > 60 ? `${characters.slice(0, 59).join('')}…` : characters.join('');
}

function classify(text: string): { words: string[]; technical: string[] } {
	const tokens = text.split(/\s+/).filter((token) => /[\p{L}\p{N}]/u.test(token));
	const isTechnical = (token: string): boolean => {
		// Scripts without spaces run words and addresses together.
		if (/\p{Lo}/u.test(token)) return false;
		const bare = token.replace(/^["'([]+|["'\],.:!?]+$/g, '');
		// The patterns backtrack, and nothing this long is a word.
		return bare.length > 200 || TECHNICAL.some((pattern) => pattern.test(bare));
	};
	const technical = new Set(tokens.filter(isTechnical));
	const words = tokens.filter((token) => !technical.has(token) && WORD.test(token));
	return { words, technical: [...technical] };
}

/** Whether a text has anything to translate, as a URL, a number and a line of code have not. */
export function hasWords(text: string): boolean {
	const { words, technical } = classify(text);
	if (words.every(isNotation)) return words.length > 0 && COUNTED.test(text);
	if (!technical.length || words.some((word) => CAPITALIZED.test(word))) return true;
	if (/^\s*\w+=/.test(text)) return false;
	// Two examples of what to type, as in `example.com or 10.0.0.1`
	if (words.includes('or')) return true;
	return words.filter((word) => /\p{Ll}/u.test(word)).length > technical.length;
}

/** Whether a text reads as a label or a sentence, wherever it may end up. */
export function isProse(text: string): boolean {
	const { words } = classify(text);
	if (words.some((word) => /\p{Lo}/u.test(word))) return true;
	return words.length > 1 && CAPITALIZED.test(words[0]) && !/<\/?\w+[\s>]|[{};]\s*$/m.test(text);
}

/** Whether a text may as well be an id, a constant or a list of classes. */
export function isToken(text: string): boolean {
	if (/^([a-z\d-]+|[A-Z\d-]+)$/.test(text)) return true;
	const names = text.trim().split(/\s+/);
	const joined = names.filter((name) => /\w[-:][\w[]/.test(name));
	return !/[^\sa-z\d:/.![\]-]/.test(text) && joined.length * 2 >= names.length;
}
