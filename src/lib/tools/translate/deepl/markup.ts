import { within, type Piece, type Tag, type Value } from './pieces.js';
import type { Sentence } from './sentences.js';

/** The XML elements of a sentence. DeepL leaves the content of `KEPT` alone. */
export const ELEMENTS = { KEPT: 'x', NUMBER: 'n', TAG: 't' };

/** A sentence's values and tags. An element's `id` is an index here. */
export const slotsOf = ({ pieces }: Sentence): (Value | Tag)[] => within(pieces) as (Value | Tag)[];

const escape = (text: string): string =>
	text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/**
 * A sentence as XML. A count is a number that DeepL reads, so that the words agree with it.
 * @param isGuarded For a second try, since the same request would get the same answer: numbers are
 * kept as they are too, and arguments are empty elements.
 */
export function toXml(sentence: Sentence, locale: string, isGuarded = false): string {
	const slots = slotsOf(sentence);
	const write = (piece: Piece): string => {
		if (typeof piece === 'string') return escape(piece);
		const slot = piece as Value | Tag;
		const element = (name: string, content: string): string =>
			`<${name} id="${slots.indexOf(slot)}"${content ? `>${content}</${name}>` : '/>'}`;
		if (slot.kind === 'tag') return element(ELEMENTS.TAG, slot.content.map(write).join(''));
		if (slot.sample === undefined) {
			return element(ELEMENTS.KEPT, isGuarded ? '' : escape(`{${slot.name}}`));
		}
		const options = { useGrouping: false, numberingSystem: 'latn' };
		const number = slot.sample.toLocaleString([locale, 'en'], options);
		return element(isGuarded ? ELEMENTS.KEPT : ELEMENTS.NUMBER, number);
	};
	return sentence.pieces.map(write).join('');
}

/** A sentence of only numbers, arguments and signs is not sent. */
export function hasWords({ pieces }: Pick<Sentence, 'pieces'>): boolean {
	return pieces.some((piece) =>
		typeof piece === 'string'
			? /\p{L}/u.test(piece)
			: piece.kind === 'tag' && hasWords({ pieces: piece.content })
	);
}

/** The characters that are sent for some sentences, without their markup. */
export function charactersOf(sentences: Sentence[]): number {
	const texts = new Set(sentences.filter(hasWords).map((sentence) => toXml(sentence, 'en')));
	return [...[...texts].join('').replace(/<[^>]*>|(&)\w+;/g, '$1')].length;
}
