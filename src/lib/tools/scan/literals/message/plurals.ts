import { everydayCounts } from '../../../../runtime/core/check/plural-forms.js';
import { referenceOf } from '../../inline/placeholder-name.js';
import type { Piece, Plural } from '../literal.js';
import type { Source } from '../source.js';
import type { CountTest } from './count-test.js';
import type { Draft, Fork } from './expression.js';
import { ownText } from './words.js';

const IRREGULAR = /^(is are|was were|has have|this these|it (them|they)|person people)$/i;

/**
 * Turns the forks that choose between a singular and a plural into plurals of whole words. Each
 * takes in its count where that stands just before, and the later forks on the same count.
 */
export function settlePlurals(source: Source, unjoined: Draft[]): Piece[] {
	const drafts = joinTexts(unjoined);
	const countOf = ({ test }: Fork): string => source.textOf(test.count);
	const isCount = (draft: Draft | undefined, fork: Fork): boolean =>
		draft?.kind === 'value' && source.textOf(draft.node) === countOf(fork);

	const isPlural = (fork: Fork, index: number): boolean => {
		const [singular, plural] = [ownText(fork.singular).trim(), ownText(fork.plural).trim()];
		const before = textAt(drafts, index - 1);
		if (/\p{L}$/u.test(before) && /^\p{Ll}*$/u.test(singular + plural)) return true;
		if (before.trim() === '' && isCount(drafts[index - (before ? 2 : 1)], fork)) return true;
		if (fork.plural.some((piece) => isCount(piece, fork))) return true;
		return IRREGULAR.test(`${singular} ${plural}`) || isInflected(singular, plural);
	};
	const counts = new Set(
		drafts.flatMap((draft, index) =>
			draft.kind === 'fork' && isPlural(draft, index) ? countOf(draft) : []
		)
	);

	const pieces: Piece[] = [];
	for (let index = 0; index < drafts.length; index++) {
		const fork = drafts[index];
		if (fork.kind !== 'fork') pieces.push(fork);
		else if (!counts.has(countOf(fork))) pieces.push(fork.otherwise);
		else {
			const isSame = (other: Fork): boolean =>
				countOf(other) === countOf(fork) && other.test.isZeroSingular === fork.test.isZeroSingular;
			const last = lastOfGroup(drafts, index, isSame);
			const lead = takeLead(pieces, (piece) => isCount(piece, fork) && canRepeat(piece));
			const group = [...lead, ...drafts.slice(index, last + 1), ...takeWordEnd(drafts, last + 1)];
			pieces.push(pluralOf(group, fork.test, source.context.sourceLocale ?? 'en'));
			index = last;
		}
	}
	return joinTexts(pieces);
}

/** Whether two texts differ only in the ends of their words, as `entry` and `entries` do. */
function isInflected(singular: string, plural: string): boolean {
	const [few, many] = [singular.split(' '), plural.split(' ')];
	const isAlike = (word: string, index: number): boolean =>
		word === many[index] ||
		(/^\p{L}{3,}$/u.test(word) &&
			many[index].startsWith(word.slice(0, Math.max(3, word.length - 2))));
	return singular !== plural && few.length === many.length && few.every(isAlike);
}

function textAt(drafts: Draft[], index: number): string {
	const draft = drafts[index];
	return draft?.kind === 'text' ? draft.text : '';
}

/** Each branch repeats what the plural takes in, so none of that may have effects. */
const canRepeat = (draft: Draft): boolean =>
	draft.kind === 'text' || (draft.kind === 'value' && referenceOf(draft.node) !== undefined);

function lastOfGroup(drafts: Draft[], first: number, isSame: (fork: Fork) => boolean): number {
	let last = first;
	for (let index = first + 1; index < drafts.length; index++) {
		const draft = drafts[index];
		if (draft.kind === 'fork' && isSame(draft)) last = index;
		else if (!canRepeat(draft)) break;
	}
	return last;
}

/** Takes the count and the few words after it off the end of `pieces`, or else a begun word. */
function takeLead(pieces: Piece[], isCount: (piece: Piece) => boolean): Piece[] {
	const last = pieces.at(-1);
	if (last?.kind !== 'text') return last && isCount(last) ? pieces.splice(-1) : [];
	const isPhrase = /^\s*([\p{L}\p{N}-]+(\s+|$)){0,4}$/u.test(last.text);
	if (isPhrase && pieces.length > 1 && isCount(pieces.at(-2)!)) return pieces.splice(-2);
	const start = last.text.search(/(?<!\p{L})\p{L}*$/u);
	pieces[pieces.length - 1] = { ...last, text: last.text.slice(0, start) };
	return [{ kind: 'text', text: last.text.slice(start) }];
}

/** Takes the rest of a word off the start of the text at `index`. */
function takeWordEnd(drafts: Draft[], index: number): Piece[] {
	const next = drafts[index];
	if (next?.kind !== 'text') return [];
	const end = next.text.search(/\P{L}|$/u);
	drafts[index] = { ...next, text: next.text.slice(end) };
	return [{ kind: 'text', text: next.text.slice(0, end) }];
}

/** Has every form of the source language, and exact ones where the code disagrees with its rules. */
function pluralOf(group: Draft[], { count, isZeroSingular }: CountTest, locale: string): Plural {
	const [singular, plural] = (['singular', 'plural'] as const).map((side) =>
		joinTexts(group.flatMap((draft) => (draft.kind === 'fork' ? draft[side] : draft)))
	);
	const textFor = (number: number): Piece[] =>
		number === 1 || (number === 0 && isZeroSingular) ? singular : plural;

	const exact: Plural['branches'] = [];
	const forms: Plural['branches'] = [];
	for (const [form, numbers] of everydayCounts(locale, 'cardinal') ?? [['other', [1, 0]]]) {
		const isForOne = form !== 'other' && numbers.every((number) => number <= 1);
		const usual = isForOne ? textFor(numbers[0]) : plural;
		if (form !== 'other') forms.push([form, usual]);
		for (const number of numbers)
			if (textFor(number) !== usual) exact.push([String(number), textFor(number)]);
	}
	return { kind: 'plural', count, branches: [...exact, ...forms, ['other', plural]] };
}

/** Joins neighbouring texts. A line break that is only layout gives way to text that is exact. */
function joinTexts<Each extends Draft>(drafts: Each[]): Each[] {
	const joined: Draft[] = [];
	for (const draft of drafts as Draft[]) {
		const last = joined.at(-1);
		if (draft.kind !== 'text') joined.push(draft);
		else if (last?.kind === 'text') {
			const folds = [last, draft].every((one) => one.folds || !/[\r\n]/.test(one.text));
			const texts = [last, draft].map((one) => (one.folds && !folds ? fold(one.text) : one.text));
			joined[joined.length - 1] = { kind: 'text', text: texts.join(''), folds };
		} else if (draft.text) joined.push(draft);
	}
	return joined as Each[];
}

export const fold = (text: string): string => text.replace(/[ \t]*[\r\n][ \t\r\n]*/g, ' ');
