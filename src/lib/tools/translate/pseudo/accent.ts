import type { MessageNode } from '../../../runtime/core/message/message.js';
import { mapText } from './map-text.js';

const PLAIN = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ACCENTED = 'áƀçďéƒğĥíĵķļɱñóþǫřšţúṽŵẋýžÅƁÇĎÉƑĞĤÎĴĶĻṀÑÖÞǪŘŠŢÛṼŴẊÝŽ';
const GROWTH = 0.35;

const LETTER = /\p{L}\p{M}*/gu;
const VOWEL = /[aeiouy]\p{M}*/giu;

/**
 * Repeats letters, evenly over the text. Padding at the end would be simpler, but longer words are
 * what breaks a narrow column.
 */
function stretch(text: string): string {
	const letters = text.match(LETTER)?.length ?? 0;
	const vowels = text.match(VOWEL)?.length ?? 0;
	// A text in another script has few Latin vowels, or none.
	const [pattern, count] = vowels * 5 >= letters ? [VOWEL, vowels] : [LETTER, letters];
	const share = (text.length * GROWTH) / count;
	let seen = 0;
	return text.replace(pattern, (letter) => {
		const before = Math.round(share * seen++);
		return letter.repeat(1 + Math.round(share * seen) - before);
	});
}

const accentText = (text: string): string =>
	stretch(text).replace(/[a-zA-Z]/g, (letter) => ACCENTED[PLAIN.indexOf(letter)]);

/** Accents and lengthens a message. The brackets show where it is cut off or glued to another. */
export function accent(nodes: MessageNode[]): MessageNode[] {
	if (!nodes.some((node) => node !== '')) return nodes;
	const result = mapText(nodes, accentText);
	// Joined to the text beside them, so that a plain message stays one string.
	result.unshift(typeof result[0] === 'string' ? `[${result.shift() as string}` : '[');
	result.push(typeof result.at(-1) === 'string' ? `${result.pop() as string}]` : ']');
	return result;
}
