import type { Span } from '../scanner.js';
import { stringOf, unwrap, type Node } from '../syntax/node.js';
import { ignoredSpans } from './ignored.js';
import {
	allPieces,
	contains,
	overlaps,
	type Literal,
	type Literals,
	type Piece
} from './literal.js';
import { isLanguageName } from './message/language-names.js';
import { excerptOf, hasWords } from './message/words.js';
import { REASONS } from './reasons.js';
import type { Source } from './source.js';
import type { Flows } from './strings/flows.js';

/** What has been found in one file so far. */
export class Detection {
	readonly source: Source;
	readonly flows: Flows;
	/** What keeps all of the file's text from being wrapped. */
	readonly obstacle: string | undefined;
	readonly found: Literals = { wrappable: [], left: [], upkeep: [] };
	readonly #ignored: Span[];
	/** For each index of the code, 1 if it is part of a message's own text. */
	readonly #taken: Uint8Array;

	constructor(source: Source, flows: Flows, obstacle?: string) {
		this.obstacle = obstacle;
		this.source = source;
		this.flows = flows;
		this.#ignored = ignoredSpans(source);
		this.#taken = new Uint8Array(source.code.length);
	}

	/** Whether a comment covers a node. One before a text covers only its first character. */
	isIgnored(node: Span & { type?: string }): boolean {
		const covers = node.type === 'Text' ? overlaps : contains;
		return this.#ignored.some((span) => covers(span, node));
	}

	/** Whether a text has anything to translate. */
	isText(text: string): boolean {
		return hasWords(text) && !isLanguageName(text, this.source.context.sourceLocale);
	}

	ignore(span: Span): void {
		this.#ignored.push(span);
	}

	/** Whether a node was read as part of a message around it. */
	isTaken(node: Span): boolean {
		return this.#taken[node.start + this.source.textOf(node).search(/[^ \t\r\n]/)] === 1;
	}

	/** Marks a message's text as read. What stands in its values and its markup is still open. */
	take({ start, end, pieces }: Literal): void {
		this.#taken.fill(1, start, end);
		for (const piece of allPieces(pieces)) {
			if (piece.kind === 'text' || piece.kind === 'plural') continue;
			this.#taken.fill(0, piece.node.start, piece.node.end);
			if (piece.kind === 'tag') this.#taken.fill(1, piece.inner.start, piece.inner.end);
		}
	}

	/**
	 * Records a text, as one to wrap unless something stands in the way.
	 * @param isUrgent Whether it is shown at once, so that it need not follow a change of language.
	 * @returns Whether it will be wrapped.
	 */
	add(literal: Literal, obstacle?: string, isUrgent = false): boolean {
		if (this.#ignored.some((span) => contains(span, literal))) return false;
		this.take(literal);
		const isStuck = this.source.isLegacy && literal.form !== 'T' && !isUrgent;
		const reason =
			this.obstacle ??
			obstacle ??
			this.obstacleIn(literal) ??
			(isStuck ? REASONS.legacy : undefined);
		if (!reason) {
			this.found.wrappable.push(literal);
			return true;
		}
		const { start, end, pieces } = literal;
		this.found.left.push({ start, end, text: excerptOf(pieces), reason });
		// Wrapping its parts would leave fragments.
		this.ignore(literal);
		return false;
	}

	/** What the text itself has against being wrapped. */
	obstacleIn(literal: Literal): string | undefined {
		const all = allPieces(literal.pieces);
		const runs = [literal, ...all.filter((piece) => piece.kind === 'tag')];
		if (runs.some(({ pieces }) => hasGluedWord(pieces))) return REASONS.glued;
		const isKept = (comment: Span): boolean =>
			all.some((piece) => 'node' in piece && contains(piece.node, comment));
		if (this.source.comments.some((comment) => contains(literal, comment) && !isKept(comment)))
			return REASONS.commented;
	}
}

function branchesOf(node: Node): Node[] {
	if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate];
	return node.type === 'LogicalExpression' && node.operator === '&&' ? [node.right] : [];
}

/** As in `{isLocked ? '' : 'un'}locked`, which no other language can follow. */
const hasGluedWord = (pieces: Piece[]): boolean =>
	pieces.some((piece, index) => {
		if (piece.kind !== 'value') return false;
		const [before, after] = [pieces[index - 1], pieces[index + 1]].map((near) =>
			near?.kind === 'text' ? near.text : ''
		);
		return branchesOf(unwrap(piece.node)).some((branch) => {
			const text = stringOf(branch) ?? '';
			const joints = [before.slice(-1) + text.slice(0, 1), text.slice(-1) + after.slice(0, 1)];
			return joints.some((joint) => /^[\p{Ll}\p{Lu}]\p{Ll}$/u.test(joint));
		});
	});
