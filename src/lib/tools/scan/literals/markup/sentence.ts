import type { AST } from 'svelte/compiler';
import type { Span } from '../../scanner.js';
import type { Node } from '../../syntax/node.js';
import { allPieces, contains, overlaps, type Piece, type Slot, type Tag } from '../literal.js';
import { forkOf, readExpression, type Draft } from '../message/expression.js';
import { settlePlurals } from '../message/plurals.js';
import type { Source } from '../source.js';
import {
	isAtom,
	isComponent,
	isDeclaration,
	isElement,
	isVerbatim,
	type Child
} from './elements.js';
import { hasContent, isBare, isBlank } from './stretches.js';
import type { Styles } from './styles.js';
import { isDropped } from './svg-spaces.js';

/** The elements that rich text makes without a snippet. */
const BUILT_IN = /^(b|strong|i|em|u|s|code|small|sub|sup|mark|br)$/;

const LEADING_SPACE = /^[ \t\r\n]+/;
const TRAILING_SPACE = /(?<![ \t\r\n])[ \t\r\n]+$/;

export interface Sentence extends Span {
	pieces: Piece[];
	/** Those that belong to no element. */
	comments: Span[];
}

/** Reads nodes of markup as one message, with the white space that Svelte would render. */
export class SentenceReader {
	readonly #source: Source;
	readonly #styles: Styles;
	readonly #isPreserved: boolean;
	readonly #isIgnored: (span: Span) => boolean;

	constructor(source: Source, styles: Styles, isIgnored: (span: Span) => boolean) {
		this.#source = source;
		this.#styles = styles;
		this.#isIgnored = isIgnored;
		this.#isPreserved =
			source.root.type === 'Root' && Boolean(source.root.options?.preserveWhitespace);
	}

	/** The white space at either end stays outside of the sentence. */
	read(nodes: Child[]): Sentence {
		const comments: Span[] = [];
		const pieces = settlePlurals(this.#source, this.#drafts(nodes, comments));
		return { ...this.#spanOf(nodes), pieces, comments };
	}

	#spanOf(nodes: Child[]): Span {
		const spaceIn = (node: Child, pattern: RegExp): number =>
			pattern.exec(this.#source.textOf(node))?.[0].length ?? 0;
		const [first, last] = [nodes[0], nodes.at(-1)!];
		return {
			start: first.start + spaceIn(first, LEADING_SPACE),
			end: last.end - spaceIn(last, TRAILING_SPACE)
		};
	}

	#drafts(nodes: Child[], loose: Span[]): Draft[] {
		if (!nodes.length) return [];
		const fragment = this.#source.parentOf(nodes[0]) as AST.Fragment;

		const folds = !this.#styles.keepsSpace(fragment);
		const shown = nodes.filter(({ type }) => type !== 'Comment');
		let comments: Span[] = [];
		let position = 0;

		const drafts = nodes.flatMap((node): Draft | Draft[] => {
			if (node.type === 'Comment') {
				comments.push(node);
				return [];
			}
			const [before, after] = [shown[position - 1], shown[position + 1]];
			position++;
			if (node.type === 'Text') {
				if (isDropped(this.#source, node)) return [];
				return {
					kind: 'text',
					text: spaced(node.data, before, after, folds || this.#isPreserved),
					folds
				};
			}
			if (node.type === 'ExpressionTag') return readExpression(node.expression as Node);
			const own = comments;
			comments = [];
			return this.#markup(node, own, loose);
		});
		loose.push(...comments);
		return drafts;
	}

	#markup(node: Child, comments: Span[], loose: Span[]): Draft {
		const isBuiltIn =
			node.type === 'RegularElement' &&
			BUILT_IN.test(node.name) &&
			!node.attributes.length &&
			!comments.length &&
			!this.#styles.mayMatch(node);
		const slot: Slot = { kind: 'slot', node, isBuiltIn: isBuiltIn && isAtom(node), comments };
		if (this.#isIgnored(node)) return slot;
		if (node.type === 'IfBlock') return comments.length ? slot : this.#fork(node, slot);
		const tag = isElement(node) && this.#tag(node, loose);
		if (!tag) return slot;
		const { nodes } = node.fragment;
		const isWhole = nodes.every(
			(one) => overlaps(one, tag.inner) || (one.type === 'Text' && isBlank(one))
		);
		// The white space at the ends of an element's content is not rendered, and can go.
		const isTight = isWhole && !this.#isPreserved;
		const inner = isTight ? { start: nodes[0].start, end: nodes.at(-1)!.end } : tag.inner;
		return { ...tag, kind: 'tag', node, inner, isBuiltIn: isBuiltIn && isTight, comments };
	}

	/** `item{#if n !== 1}s{/if}` */
	#fork({ test, consequent, alternate }: AST.IfBlock, slot: Slot): Draft {
		const branches = [consequent.nodes, alternate?.nodes ?? []];
		if (branches.flat().some(({ type }) => type !== 'Text' && type !== 'ExpressionTag'))
			return slot;
		const [yes, no] = branches.map((nodes) => this.#drafts(nodes, []));
		return forkOf(test as Node, yes, no, slot);
	}

	/** Nothing if the content cannot move out of the element and into the message. */
	#tag(element: AST.ElementLike, loose: Span[]): Pick<Tag, 'inner' | 'pieces'> | undefined {
		const { nodes } = element.fragment;
		const declares = nodes.some(isDeclaration) || element.attributes.some(isLet);
		if (isAtom(element) || element.type === 'SlotElement' || declares) return;
		const isPart = (node: Child): boolean => isBare(node) || hasContent(node);
		// The comments before the content stay in the element, so they must not be needed in it.
		const first = nodes.findIndex((node) => isPart(node) || node.type === 'Comment');
		const content = nodes.slice(first, nodes.findLastIndex(isPart) + 1);
		if (first < 0 || !content.length || content[0].type === 'Comment') return;
		if (content.some((node) => isBare(node) && this.#isIgnored(node))) return;

		const { pieces, comments, ...inner } = this.read(content);
		const all = allPieces(pieces);
		if (isVerbatim(this.#source, element) && all.some(({ kind }) => kind !== 'value')) return;
		// A component may render its children only once their values exist.
		if (isComponent(element) && all.some(({ kind }) => kind !== 'text' && kind !== 'tag')) return;
		// Svelte matches `a b` only against a `b` that is written inside the `a`.
		const isStyled = (piece: Piece): boolean =>
			(piece.kind === 'tag' || piece.kind === 'slot') && this.#holdsStyled(piece.node);
		if (all.some(isStyled)) return;
		loose.push(...comments);
		return { inner, pieces };
	}

	#holdsStyled(node: AST.TemplateNode): boolean {
		return [...this.#source.all('RegularElement'), ...this.#source.all('SvelteElement')].some(
			(element) => contains(node, element) && this.#styles.mayMatch(element)
		);
	}
}

const isLet = ({ type }: { type: string }): boolean => type === 'LetDirective';

/**
 * Svelte drops the white space at the ends of a fragment, and makes one space of that beside an
 * element. Beside a value, and within a text, it keeps it all.
 * @param keepsLayout Whether to keep line breaks beside elements too, for the code's sake.
 */
function spaced(
	text: string,
	before: Child | undefined,
	after: Child | undefined,
	keepsLayout: boolean
): string {
	const edge = (space: string, neighbour: Child | undefined): string => {
		if (!neighbour) return '';
		if (neighbour.type === 'ExpressionTag') return space;
		return keepsLayout && space.includes('\n') ? space : ' ';
	};
	const followsSpace = before?.type === 'Text' && TRAILING_SPACE.test(before.data);
	return text
		.replace(LEADING_SPACE, (space) => (followsSpace ? '' : edge(space, before)))
		.replace(TRAILING_SPACE, (space) => edge(space, after));
}
