import type { VariableDeclarator } from 'acorn';
import type { Node } from '../../syntax/node.js';
import type { Detection } from '../detection.js';
import type { Literal, Upkeep } from '../literal.js';
import { annotationOf, isPlainRead } from './descriptors.js';
import { calleeOf } from './timing.js';

/** What it takes for a variable to hold descriptors. */
interface Status {
	/** The other texts that it is set to. */
	later: Literal[];
	reads: Upkeep[];
}

/**
 * A component's variable that starts as a text and is only ever set to others, such as the label
 * of a busy button. With `msg` for each text and `t` at each read, it follows the locale whatever
 * it holds.
 */
export function asStatus(
	{ source, found }: Detection,
	{ id, init }: VariableDeclarator,
	first: Node
): Status | undefined {
	if (id.type !== 'Identifier' || annotationOf(id) || source.isLegacy || source.isShared(id))
		return;
	const isState = calleeOf(source, init) === '$state' && source.parentOf(first) === init;
	if (isState ? 'typeArguments' in init! : init !== first) return;

	function textsOf(value: Node): (Literal | undefined)[] {
		const whole = found.wrappable.find((one) => one.start === value.start && one.end === value.end);
		if (whole || value.type !== 'ConditionalExpression') return [whole];
		return [value.consequent, value.alternate].flatMap(textsOf);
	}

	const later: (Literal | undefined)[] = [];
	const reads: Upkeep[] = [];
	for (const use of source.usesOf(id).filter((use) => use !== id)) {
		const [parent, holder] = source.ancestorsOf(use);
		if (isPlainRead(source, use)) reads.push({ kind: 'translate', node: use });
		else if (parent.type !== 'AssignmentExpression' || parent.operator !== '=') return;
		else if (!/^(ExpressionStatement|ArrowFunctionExpression)$/.test(holder.type)) return;
		else later.push(...textsOf(parent.right));
	}
	return later.every((one) => one !== undefined) ? { later, reads } : undefined;
}
