import type { Property } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { Span } from '../scanner.js';
import type { Node } from '../syntax/node.js';

/** A part of a message that is still written as plain text. */
export type Piece = Text | Value | Plural | Tag | Slot;

export interface Text {
	kind: 'text';
	text: string;
	/** Whether its line breaks are only the layout of the source. */
	folds?: boolean;
}

export interface Value {
	kind: 'value';
	node: Node;
}

export interface Plural {
	kind: 'plural';
	count: Node;
	branches: [selector: string, pieces: Piece[]][];
}

/** An element around a part of the sentence. */
export interface Tag {
	kind: 'tag';
	node: AST.ElementLike;
	/** The part of its content that `pieces` stand for. An icon beside it stays in the element. */
	inner: Span;
	pieces: Piece[];
	/** Whether rich text renders it just so without a snippet. */
	isBuiltIn: boolean;
	/** The comments before it, which may be meant for it. */
	comments: Span[];
}

/** Markup that stands in the sentence as a whole. */
export interface Slot {
	kind: 'slot';
	node: AST.TemplateNode;
	isBuiltIn: boolean;
	comments: Span[];
}

/** Text that can become a message. Others may lie inside its values and its markup. */
export interface Literal extends Span {
	pieces: Piece[];
	/** What the span is: nodes of markup, an attribute's value with its quotes, or an expression. */
	place: 'markup' | 'attribute' | 'expression';
	form: 't' | 'T' | 'msg';
	/** The comments among its words. */
	comments?: Span[];
}

/** Text that may be meant for people, but cannot be wrapped with certainty. */
export interface Left extends Span {
	text: string;
	/** Names the cause and the fix. */
	reason: string;
}

/** A change beside a message, which keeps it in the current locale. */
export type Upkeep =
	| { kind: 'derive'; node: Node }
	| { kind: 'getter'; node: Property }
	/** The `: string` of a constant that now holds descriptors. */
	| { kind: 'untype'; node: Node }
	/** An expression that now gives a descriptor. */
	| { kind: 'translate'; node: Node }
	/** White space that must be spelled out to stay. */
	| { kind: 'space'; node: Span }
	/** Another key for an each block: two texts may have one translation. */
	| { kind: 'rekey'; node: Span; code: string };

/** All that was found in one file. */
export interface Literals {
	wrappable: Literal[];
	left: Left[];
	upkeep: Upkeep[];
}

/** The pieces of a message, with those inside its tags and plurals. */
export const allPieces = (pieces: Piece[]): Piece[] =>
	pieces.flatMap((piece) => {
		if (piece.kind === 'tag') return [piece, ...allPieces(piece.pieces)];
		if (piece.kind !== 'plural') return piece;
		return [piece, ...piece.branches.flatMap(([, branch]) => allPieces(branch))];
	});

export const contains = (outer: Span, inner: Span): boolean =>
	outer.start <= inner.start && inner.end <= outer.end;

export const overlaps = (a: Span, b: Span): boolean => a.start < b.end && b.start < a.end;
