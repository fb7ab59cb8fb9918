import { choice } from '../../formats/icu/compose.js';
import { casesOf, type Case, type Locales } from './cases.js';
import { isChoice, piecesOf, within, type Choice, type Piece } from './pieces.js';

/** What a reader sees for one set of values: pieces with no choice among them. */
export interface Sentence {
	pieces: Piece[];
	/** The choice whose branch it is. */
	parent?: Choice;
}

export interface SplitMessage {
	sentences: Sentence[];
	/** The whole message from the ICU text of each sentence. */
	join(textOf: (sentence: Sentence) => string): string;
}

const MAX_SENTENCES = 250;

/**
 * DeepL cannot read ICU, and a fragment such as "her" has no translation. So every choice is moved
 * to the outside, with the target's plural forms, which leaves a whole sentence in each branch.
 */
export function intoSentences(text: string, locales: Locales): SplitMessage | { error: string } {
	const sentences: Sentence[] = [];

	const split = (pieces: Piece[], parent?: Choice): SplitMessage['join'] => {
		const choices = within(pieces).filter(isChoice);
		// Only `#` can show a count less its offset, and only the innermost plural has a `#`.
		const next = choices.find(({ offset }) => !offset) ?? choices[0];
		if (!next || sentences.length > MAX_SENTENCES) {
			const sentence = { pieces, parent };
			sentences.push(sentence);
			return (textOf) => textOf(sentence);
		}
		const twins = choices.filter(({ id }) => id === next.id);
		const branches = casesOf(twins, locales).map((each) => ({
			selector: each.selector,
			join: split(decide(pieces, next, each), next)
		}));
		return (textOf) =>
			choice(
				next.name,
				next.kind,
				branches.map(({ selector, join }) => [selector, join(textOf)]),
				next.offset
			);
	};

	const pieces = piecesOf(text);
	const withOffsets = within(pieces).filter((piece) => isChoice(piece) && piece.offset);
	const advice = 'Split the message, or translate it by hand.';
	if (new Set(withOffsets.map((piece) => (piece as Choice).id)).size > 1) {
		return { error: `two plurals with an offset cannot be made into whole sentences. ${advice}` };
	}
	const join = split(pieces);
	return sentences.length > MAX_SENTENCES
		? { error: `its choices make more than ${MAX_SENTENCES} sentences. ${advice}` }
		: { sentences, join };
}

/** Replaces a choice by one of its branches wherever it stands, and its count by a sample. */
function decide(pieces: Piece[], decided: Choice, taken: Case): Piece[] {
	const { sample, isOnly } = taken;
	return pieces.flatMap((piece): Piece[] => {
		if (typeof piece === 'string') return [piece];
		if (piece.kind === 'tag') return [{ ...piece, content: decide(piece.content, decided, taken) }];
		if (piece.kind === 'value') {
			const isCount = piece.of ? piece.of === decided.id : piece.name === decided.name;
			if (!isCount || sample === undefined) return [piece];
			return [{ ...piece, isOnly, sample: piece.of ? sample : sample + decided.offset }];
		}
		if (piece.id === decided.id) return decide(taken.pick(piece), decided, taken);
		const branches = [...piece.branches].map(
			([selector, branch]) => [selector, decide(branch, decided, taken)] as const
		);
		return [{ ...piece, branches: new Map(branches) }];
	});
}
