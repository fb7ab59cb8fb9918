/**
 * Finds where the results of calls stand in the page. `t` marks nothing, so they are known by their
 * text alone: the longest results choose first, and equal ones share a spot.
 */
import type { Call } from '../calls.js';
import { PageText } from './page-text.js';

/** A translated text in the page: a range, or else an attribute. */
export interface Spot {
	/** The latest call of each message that gives this text. */
	calls: Call[];
	element: Element;
	range?: Range;
	attribute?: string;
}

interface Stretch {
	start: number;
	end: number;
}

/** How many text nodes a snippet may put between two fragments of a message. */
const MAX_NODES_BETWEEN = 12;

const LETTER = /\p{L}/u;
const WITHOUT_SPACES = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}]/u;

const isSpacedLetter = (sign = ''): boolean => LETTER.test(sign) && !WITHOUT_SPACES.test(sign);

const cutsWord = (text: string, index: number): boolean =>
	isSpacedLetter(text[index - 1]) && isSpacedLetter(text[index]);

/** Whether a text may be taken for a message where it is only part of a node. */
const mayBePart = ({ fragments, path }: Call): boolean =>
	path !== undefined && fragments.some((fragment) => LETTER.test(fragment));

/** The stretches of a call's fragments, if the rest follow a first one that stands at `start`. */
function chainFrom(
	page: PageText,
	[first, ...rest]: string[],
	start: number
): Stretch[] | undefined {
	const chain = [{ start, end: start + first.length }];
	for (const fragment of rest) {
		const { end } = chain.at(-1)!;
		const next = page.text.indexOf(fragment, end);
		if (next < 0 || page.nodesBetween(end - 1, next) > MAX_NODES_BETWEEN) return;
		// A later start is nearer, so this one is another message's.
		if (chain.length === 1 && page.text.slice(end, next).includes(first)) return;
		chain.push({ start: next, end: next + fragment.length });
	}
	return chain;
}

function* occurrencesOf(page: PageText, call: Call): Generator<Stretch[]> {
	const { text } = page;
	const [first] = call.fragments;
	if (!first) return;
	for (let start = text.indexOf(first); start >= 0; start = text.indexOf(first, start + 1)) {
		const chain = chainFrom(page, call.fragments, start);
		if (!chain || cutsWord(text, start) || cutsWord(text, chain.at(-1)!.end)) continue;
		const isWhole = page.pieceAt(start).text.trim() === first;
		if (isWhole || mayBePart(call)) yield chain;
	}
}

function spotOf(page: PageText, chain: Stretch[], calls: Call[]): Spot {
	const [{ start }, { end }] = [chain[0], chain.at(-1)!];
	const [first, last] = [page.pieceAt(start), page.pieceAt(end - 1)];
	if (first.attribute) return { calls, element: first.node as Element, attribute: first.attribute };
	const range = new Range();
	range.setStart(first.node, start - first.start);
	range.setEnd(last.node, end - last.start);
	return { calls, element: elementOf(range.commonAncestorContainer), range };
}

function elementOf(node: Node): Element {
	if (node instanceof Element) return node;
	return node instanceof ShadowRoot ? node.host : elementOf(node.parentNode!);
}

/**
 * In the order of the document, the attributes last.
 * @param calls The latest last.
 */
export function findSpots(calls: Call[]): Spot[] {
	const page = new PageText();
	const matches = new Map<string, { chain: Stretch[]; length: number; calls: Map<string, Call> }>();
	for (const call of calls) {
		for (const chain of occurrencesOf(page, call)) {
			const name = JSON.stringify(chain);
			const length = call.fragments.join('').length;
			if (!matches.has(name)) matches.set(name, { chain, length, calls: new Map() });
			matches.get(name)!.calls.set(call.ids.join('\0'), call);
		}
	}

	const taken = new Uint8Array(page.text.length);
	const winners = [];
	for (const match of [...matches.values()].sort((a, b) => b.length - a.length)) {
		if (match.chain.some(({ start, end }) => taken.subarray(start, end).includes(1))) continue;
		for (const { start, end } of match.chain) taken.fill(1, start, end);
		winners.push(match);
	}
	return winners
		.sort((a, b) => a.chain[0].start - b.chain[0].start)
		.map(({ chain, calls }) => spotOf(page, chain, [...calls.values()]));
}

export const boxesOf = ({ range, element }: Spot): DOMRect[] => {
	const boxes = [...(range ?? element).getClientRects()];
	// The text of a closed `<select>` has no box of its own.
	const select = element.matches('option:checked') && element.closest('select');
	return select && !boxes.length ? [select.getBoundingClientRect()] : boxes;
};

const CONTROL =
	'a, button, label, select, summary, [role="button"], [role="menuitem"], [role="tab"]';

/** The spot that a press on `target` means: the element's nearest text, or else one around it. */
export function spotAt(spots: Spot[], target: Element, x: number, y: number): Spot | undefined {
	const distanceTo = (spot: Spot): number =>
		Math.min(
			...boxesOf(spot).map(({ left, right, top, bottom }) =>
				Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom))
			)
		);
	const lengthOf = ({ range }: Spot): number => range?.toString().length ?? 0;
	const nearest = (some: Spot[]): Spot | undefined =>
		some
			.filter((spot) => boxesOf(spot).length)
			.sort((a, b) => distanceTo(a) - distanceTo(b) || lengthOf(a) - lengthOf(b))
			.at(0);

	const texts = spots.filter(({ range }) => range);
	// A button in a rich text has a message of its own, though its padding lies within the other.
	const own = nearest(texts.filter(({ element }) => element === target));
	if (own) return own;
	const under = nearest(texts.filter(({ element }) => element.contains(target)));
	if (under && distanceTo(under) === 0) return under;

	const control = target.closest(CONTROL);
	const within = texts.filter(({ element }) => target.contains(element));
	return (
		nearest(spots.filter(({ element }) => element === target)) ??
		(within.length === 1 ? nearest(within) : undefined) ??
		nearest(texts.filter(({ element }) => control?.contains(element))) ??
		nearest(spots.filter(({ element }) => element === control))
	);
}
