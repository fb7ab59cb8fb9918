import type { ConditionalExpression } from 'acorn';
import { stringOf, unwrap, type Node } from '../../syntax/node.js';
import type { Piece, Slot, Value } from '../literal.js';
import { readCountTest, type CountTest } from './count-test.js';

/** Two texts that a number chooses between. The words around it tell whether it is a plural. */
export interface Fork {
	kind: 'fork';
	test: CountTest;
	singular: Piece[];
	plural: Piece[];
	/** What it is if it is no plural. */
	otherwise: Value | Slot;
}

export type Draft = Piece | Fork;

/** Whether an expression spells a string: a literal, a template, or a sum with one in it. */
export function isSpelled(wrapped: Node): boolean {
	const node = unwrap(wrapped);
	if (node.type === 'BinaryExpression' && node.operator === '+')
		return [node.right, node.left].some((side) => isSpelled(side) || isChoiceOfTexts(unwrap(side)));
	return node.type === 'TemplateLiteral' || stringOf(node) !== undefined;
}

const isChoiceOfTexts = (node: Node): node is ConditionalExpression =>
	node.type === 'ConditionalExpression' && isSpelled(node.consequent) && isSpelled(node.alternate);

/** `null` or `undefined`, which markup prints as nothing. */
export const isNothing = (node: Node): boolean =>
	(node.type === 'Literal' && node.raw === 'null') ||
	(node.type === 'Identifier' && node.name === 'undefined');

/** The text and the values that an expression joins. */
export function readExpression(wrapped: Node): Draft[] {
	const node = unwrap(wrapped);
	const value: Value = { kind: 'value', node: wrapped };
	const text = stringOf(node);
	if (text !== undefined) return [{ kind: 'text', text }];
	if (node.type === 'TemplateLiteral') {
		return node.quasis.flatMap((quasi, index): Draft[] => [
			{ kind: 'text', text: quasi.value.cooked ?? '' },
			...(quasi.tail ? [] : readExpression(node.expressions[index]))
		]);
	}
	if (node.type === 'BinaryExpression' && isSpelled(node))
		return [...readExpression(node.left), ...readExpression(node.right)];
	if (node.type !== 'ConditionalExpression') return [value];
	const branches = [node.consequent, node.alternate];
	if (!branches.some(isSpelled) || !branches.every((one) => isSpelled(one) || isNothing(one)))
		return [value];
	const [yes, no] = branches.map((branch) => (isNothing(branch) ? [] : readExpression(branch)));
	return [forkOf(node.test, yes, no, value)];
}

/** A choice between two texts: a `Fork` if its condition tests a count. */
export function forkOf(
	condition: Node,
	yes: Draft[],
	no: Draft[],
	otherwise: Fork['otherwise']
): Draft {
	const test = readCountTest(condition);
	if (!test) return otherwise;
	const [singular, plural] = (test.isSingular ? [yes, no] : [no, yes]).map((drafts) =>
		drafts.map((draft) => (draft.kind === 'fork' ? draft.otherwise : draft))
	);
	return { kind: 'fork', test, singular, plural, otherwise };
}
