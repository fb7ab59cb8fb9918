import { stringOf, type Node } from '../../syntax/node.js';
import { fixedValue, fragmentsOf, isAtom, isElement, isInline, type Child } from './elements.js';

/** White space as HTML and Svelte see it: a no-break space is text. */
export const isSpace = (text: string): boolean => !/[^ \t\r\n]/.test(text);

export function isBlank(node: Child): boolean {
	if (node.type === 'Text') return isSpace(node.data);
	if (node.type !== 'ExpressionTag') return node.type === 'Comment';
	return isSpace(stringOf(node.expression as Node) ?? 'a value');
}

/** Whether a node is text or a value, with no element around it. */
export const isBare = (node: Child): boolean =>
	(node.type === 'Text' || node.type === 'ExpressionTag') && !isBlank(node);

/** Whether a node adds words to a sentence, as an icon or a field does not. */
export function hasContent(node: Child): boolean {
	if (node.type === 'Text') return /[\p{L}\p{N}]/u.test(node.data);
	if (node.type === 'ExpressionTag') return !isBlank(node);
	if (isAtom(node)) return false;
	const children = fragmentsOf(node).flatMap(({ nodes }) => nodes);
	if (!isElement(node)) return children.some(isBare);
	const isIcon =
		fixedValue(node, 'aria-hidden') === 'true' ||
		/icon|material-symbols/i.test(`${node.name} ${fixedValue(node, 'class')}`);
	return !isIcon && children.some(hasContent);
}

/**
 * The stretches of a fragment that may each be one sentence. One runs from bare text to bare text
 * with no block between, and takes in the elements with words at either end.
 */
export function stretchesOf(nodes: Child[]): Child[][] {
	const runs: Child[][] = [[]];
	for (const node of nodes) {
		if (isInline(node)) runs.at(-1)!.push(node);
		else runs.push([]);
	}
	return runs
		.filter((run) => run.some(isBare))
		.map((run) => {
			const [first, last] = [run.findIndex(isBare), run.findLastIndex(isBare)];
			const before = adjoining(run.slice(0, first).reverse(), false).reverse();
			const final = run[last];
			const isClosed = final.type === 'Text' && /[.?!:]\s*$/.test(final.data);
			return [
				...before,
				...run.slice(first, last + 1),
				...adjoining(run.slice(last + 1), isClosed)
			];
		});
}

/** @param isClosed Whether the sentence has ended, so that a button is no longer part of it. */
function adjoining(outwards: Child[], isClosed: boolean): Child[] {
	const isPart = (node: Child): boolean =>
		hasContent(node) && !(isClosed && isElement(node) && /button/i.test(node.name));
	const end = outwards.findIndex((node) => !isBlank(node) && !isPart(node));
	const near = end < 0 ? outwards : outwards.slice(0, end);
	return near.slice(0, near.findLastIndex(isPart) + 1);
}
