import type { AST } from 'svelte/compiler';
import type { Detection } from '../detection.js';
import { allPieces, type Literal, type Piece } from '../literal.js';
import { ownText } from '../message/words.js';
import { REASONS } from '../reasons.js';
import { holderOf, isElement, isOwnValue, isVerbatim, type Child } from './elements.js';
import { SentenceReader } from './sentence.js';
import { isBare, stretchesOf } from './stretches.js';
import { Styles } from './styles.js';
import { spacesAtRisk } from './svg-spaces.js';

/** These take text alone, and the content of an SVG is in a namespace that snippets lose. */
const TEXT_ONLY = /^(title|option|noscript|svg|text|tspan|textPath|desc)$/;

/** Finds the sentences in a component's markup. */
export function findSentences(detection: Detection): void {
	const { source } = detection;
	const styles = new Styles(source);
	const reader = new SentenceReader(source, styles, (span) => detection.isIgnored(span));

	function visit(fragment: AST.Fragment, nodes: Child[]): void {
		const { pieces, ...sentence } = reader.read(nodes);
		if (!detection.isText(ownText(pieces))) return;
		if (nodes.some((node) => isBare(node) && detection.isIgnored(node)))
			return detection.ignore(sentence);

		const holder = holderOf(source, fragment);
		const isTextOnly = TEXT_ONLY.test(holder?.name ?? '');
		const isRich = pieces.some(({ kind }) => kind === 'tag' || kind === 'slot');
		if (isRich && isTextOnly) {
			for (const run of bareRuns(nodes)) visit(fragment, run);
			return;
		}
		const needsT = isRich || (source.isLegacy && !isTextOnly);
		const obstacle = isOwnValue(holder) ? REASONS.option : obstacleIn(pieces);
		const literal: Literal = { ...sentence, pieces, place: 'markup', form: needsT ? 'T' : 't' };
		if (!detection.add(literal, obstacle)) return;

		const tags = allPieces(pieces).filter((piece) => piece.kind === 'tag');
		const spaces = [
			...spacesAtRisk(source, fragment, literal),
			...tags.flatMap(({ node, inner }) => spacesAtRisk(source, node.fragment, inner))
		];
		for (const node of spaces) detection.found.upkeep.push({ kind: 'space', node });
	}

	function obstacleIn(pieces: Piece[]): string | undefined {
		const markup = allPieces(pieces).filter(
			(piece) => piece.kind === 'tag' || piece.kind === 'slot'
		);
		const usesSlots = source.all('SlotElement').length > 0 || source.code.includes('$$slots');
		if (usesSlots && markup.some(({ kind, isBuiltIn }) => kind === 'tag' && !isBuiltIn))
			return REASONS.slot;
		const elements = markup.map(({ node }) => node).filter(isElement);
		if (elements.some(hasLocalTransition)) return REASONS.transition;
		if (elements.slice(1).some((element) => styles.followsSibling(element)))
			return REASONS.siblings;
	}

	// Outermost first, so that the content of a tag has been taken by the time that it is reached.
	for (const fragment of source.all('Fragment')) {
		const stretches = stretchesOf(fragment.nodes);
		if (!stretches.length || isVerbatim(source, fragment)) continue;
		for (const nodes of stretches)
			if (!detection.isTaken(nodes.find(isBare)!)) visit(fragment, nodes);
	}
}

const hasLocalTransition = ({ attributes }: AST.ElementLike): boolean =>
	attributes.some((one) => one.type === 'TransitionDirective' && !one.modifiers.includes('global'));

/** The runs of text and values between elements and blocks. */
function bareRuns(nodes: Child[]): Child[][] {
	const runs: Child[][] = [[]];
	for (const node of nodes) {
		if (node.type === 'Text' || node.type === 'ExpressionTag') runs.at(-1)!.push(node);
		else runs.push([]);
	}
	return runs.flatMap(stretchesOf);
}
