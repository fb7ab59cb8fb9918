import type { Located, Scope } from '../bindings/scope.js';
import type { Span } from '../scanner.js';
import { stringOf, unwrap, type Node } from '../syntax/node.js';

/** As much of a string as is known before the program runs. */
interface FixedStart {
	text: string;
	isWhole: boolean;
	/** The inside of the one literal that spells all of `text`, if there is one. */
	span?: Span;
}

const NOTHING: FixedStart = { text: '', isWhole: false };

// Constants may name each other in a ring, or double at every step.
const MAX_CONSTANTS = 6;

/** The value of a constant of this file, seen through `$derived`. */
export function constantOf(node: Node, scope: Scope): Located | undefined {
	const constant = node.type === 'Identifier' ? scope.find(node.name)?.constant : undefined;
	const value = constant && unwrap(constant.node);
	const isDerived =
		value?.type === 'CallExpression' &&
		value.callee.type === 'Identifier' &&
		value.callee.name === '$derived';
	return isDerived && value.arguments[0]
		? { node: value.arguments[0], scope: constant!.scope }
		: constant;
}

export function fixedStart(wrapped: Node, scope: Scope, depth = 0): FixedStart {
	const node = unwrap(wrapped);
	const text = stringOf(node);
	if (text !== undefined)
		return { text, isWhole: true, span: { start: node.start + 1, end: node.end - 1 } };

	if (node.type === 'BinaryExpression' && node.operator === '+') {
		return join(fixedStart(node.left, scope, depth), () => fixedStart(node.right, scope, depth));
	}
	if (node.type === 'TemplateLiteral') {
		const pieces = node.quasis.map(({ value, start, end }) => ({
			text: value.cooked ?? '',
			isWhole: true,
			span: { start, end }
		}));
		return node.expressions.reduce<FixedStart>((start, expression, index) => {
			const filled = join(start, () => fixedStart(expression, scope, depth));
			return join(filled, () => pieces[index + 1]);
		}, pieces[0]);
	}
	const constant = depth < MAX_CONSTANTS && constantOf(node, scope);
	// A constant may serve other ends too, so it is not renamed.
	return constant
		? { ...fixedStart(constant.node, constant.scope, depth + 1), span: undefined }
		: NOTHING;
}

function join(start: FixedStart, readRest: () => FixedStart): FixedStart {
	if (!start.isWhole) return start;
	const { text, isWhole } = readRest();
	return { text: start.text + text, isWhole, span: text ? undefined : start.span };
}
