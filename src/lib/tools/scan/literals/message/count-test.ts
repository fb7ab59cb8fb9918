import { unwrap, type Node } from '../../syntax/node.js';

/** A condition that parts one from many, such as `n === 1` or `list.length > 1`. */
export interface CountTest {
	count: Node;
	/** Whether the condition holds for 1. */
	isSingular: boolean;
	/** Whether 0 goes with 1, as under `n > 1`. */
	isZeroSingular: boolean;
}

const TESTS: Record<string, Omit<CountTest, 'count'> | undefined> = {
	'== 1': { isSingular: true, isZeroSingular: false },
	'!= 1': { isSingular: false, isZeroSingular: false },
	'<= 1': { isSingular: true, isZeroSingular: true },
	'< 2': { isSingular: true, isZeroSingular: true },
	'> 1': { isSingular: false, isZeroSingular: true },
	'>= 2': { isSingular: false, isZeroSingular: true }
};

export function readCountTest(wrapped: Node): CountTest | undefined {
	const node = unwrap(wrapped);
	if (node.type !== 'BinaryExpression') return;
	const isMirrored = node.left.type === 'Literal';
	const [count, bound] = isMirrored ? [node.right, node.left] : [node.left, node.right];
	if (bound.type !== 'Literal' || !/^(number|bigint)$/.test(typeof bound.value)) return;
	const loose = node.operator.replace(/^([=!]=)=$/, '$1');
	const operator = isMirrored ? loose.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<')) : loose;
	const test = TESTS[`${operator} ${bound.value}`];
	return test && { count, ...test };
}
