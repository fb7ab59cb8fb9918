// Svelte takes a block, a snippet or a component's content for SVG if its only elements are `<svg>`.
// There it drops white space that is not part of a longer text: `<svg /> {label}` has none.
import type { AST } from 'svelte/compiler';
import type { Span } from '../../scanner.js';
import { contains } from '../literal.js';
import type { Source, Syntax } from '../source.js';
import { fragmentsOf, isDeclaration, isElement, isInline, type Child } from './elements.js';
import { isBlank } from './stretches.js';

/** Whether Svelte renders nothing for a text node that is only white space. */
export function isDropped(source: Source, node: AST.Text): boolean {
	const fragment = source.parentOf(node) as AST.Fragment;
	if (!isBlank(node) || !passesForSvg(source, fragment, false)) return false;
	const index = fragment.nodes.indexOf(node);
	const neighbours = [fragment.nodes[index - 1], fragment.nodes[index + 1]];
	return node.data === ' ' || neighbours.some((one) => one?.type !== 'ExpressionTag');
}

/** The white space beside a text that would be dropped once the text is code. */
export function spacesAtRisk(source: Source, fragment: AST.Fragment, text: Span): Span[] {
	if (!passesForSvg(source, fragment, true)) return [];
	const shown = fragment.nodes.filter((node) => !isBlank(node) && !isDeclaration(node));
	const spaces: Span[] = [];
	for (const node of fragment.nodes) {
		if (node.type !== 'Text' || contains(text, node) || isDropped(source, node)) continue;
		const isBefore = node.start < text.start && text.start <= node.end;
		const isAfter = node.start <= text.end && text.end < node.end;
		if (isBefore && shown.some(({ end }) => end <= node.start))
			spaces.push({ start: node.start, end: text.start });
		if (isAfter && shown.some(({ start }) => start >= node.end))
			spaces.push({ start: text.end, end: node.end });
	}
	return spaces.filter((space) => !source.textOf(space).trim());
}

const isSvg = (node: Syntax): boolean => node.type === 'RegularElement' && node.name === 'svg';

const throughBlocks = (nodes: Child[]): Child[] =>
	nodes.flatMap((node) =>
		isElement(node) || isDeclaration(node)
			? node
			: [node, ...fragmentsOf(node).flatMap((fragment) => throughBlocks(fragment.nodes))]
	);

/** @param isWrapped Whether to judge it without its words and inline elements, which go into messages. */
function passesForSvg(source: Source, fragment: AST.Fragment, isWrapped: boolean): boolean {
	const { root } = source;
	if (root.type === 'Root' && root.options?.preserveWhitespace) return false;
	const [owner, outer] = source.ancestorsOf(fragment);
	if (owner.type === 'RegularElement' || owner.type === 'SvelteElement') return false;
	const elementsIn = (nodes: Child[]): Child[] =>
		nodes.filter(
			(node) => node.type === 'RegularElement' && (isSvg(node) || !isWrapped || !isInline(node))
		);

	// Any block may end up in a snippet.
	if (isWrapped || !/^(If|Each|Await|Key)Block$/.test(owner.type)) {
		const all = throughBlocks(fragment.nodes);
		const elements = elementsIn(all);
		const hasWords = !isWrapped && all.some((node) => node.type === 'Text' && !isBlank(node));
		if (elements.length > 0 && elements.every(isSvg) && !hasWords) return true;
		if (!isWrapped && !elements.every(isSvg)) return false;
	}
	const own = elementsIn(fragment.nodes);
	if (own.length > 0) return own.every(isSvg);
	return outer?.type === 'Fragment' && passesForSvg(source, outer, isWrapped);
}
