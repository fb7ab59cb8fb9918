import type { Node } from '../../syntax/node.js';
import type { Source, Syntax } from '../source.js';

export const isFunction = (node: Syntax): node is Extract<Node, { params: unknown }> =>
	'params' in node;

/** The callee of a call as it is written, such as `$derived.by`. */
export const calleeOf = (source: Source, node: Syntax | null | undefined): string | undefined =>
	node?.type === 'CallExpression' ? source.textOf(node.callee) : undefined;

/** Whether an expression runs just once, as its script starts, and so never sees another locale. */
export function runsOnce(source: Source, node: Syntax): boolean {
	if (calleeOf(source, node)?.startsWith('$derived')) return false;
	for (const around of source.ancestorsOf(node)) {
		if (around.type === 'Program') return true;
		if (isFunction(around) || around.type === 'PropertyDefinition') return false;
		if (around.type === 'LabeledStatement' && around.label.name === '$') return false;
		if (calleeOf(source, around)?.startsWith('$derived')) return false;
		// Svelte derives the fallback of a prop.
		if (around.type === 'VariableDeclarator' && calleeOf(source, around.init) === '$props')
			return calleeOf(source, source.parentOf(node)) === '$bindable';
	}
	return false;
}
