import { createRandom } from './random.js';

const WORDS = 1500;
const vocabularies = new Map();

function vocabularyOf(locale) {
	if (!vocabularies.has(locale)) {
		const { pick, between, next } = createRandom(locale);
		const syllable = () =>
			pick('bcdfghklmnprstvw') + pick('aeiou') + (next() < 0.3 ? pick('lnrst') : '');
		const syllables = Array.from({ length: 200 }, syllable);
		// As in any language, the commonest words are the shortest.
		const word = (_, rank) =>
			Array.from({ length: rank < 20 ? between(1, 2) : between(2, 3) }, () => pick(syllables));
		vocabularies.set(
			locale,
			Array.from({ length: WORDS }, word).map((parts) => parts.join(''))
		);
	}
	return vocabularies.get(locale);
}

/**
 * Writes in a made-up language of the locale's own. Its words follow Zipf's law, so that the text
 * compresses about as well as real text does.
 * @returns {(count: number) => string[]}
 */
export function createWriter(locale, seed) {
	const words = vocabularyOf(locale);
	const { next } = createRandom(`${locale} ${seed}`);
	return (count) => Array.from({ length: count }, () => words[Math.floor(WORDS ** next()) - 1]);
}
