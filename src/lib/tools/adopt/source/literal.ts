import type { Scope } from '../../scan/bindings/scope.js';
import { constantOf } from '../../scan/keys/fixed-start.js';
import { nameOf, stringOf, unwrap, type Node } from '../../scan/syntax/node.js';

/** Constants may name each other in a ring. */
const MAX_DEPTH = 50;

/** An expression, or the value of the constant that it names. */
export const followed = (node: Node, scope: Scope): Node =>
	unwrap(constantOf(unwrap(node), scope)?.node ?? node);

/** The data that an expression spells out in this file, or `undefined` if any of it is computed. */
export function literalOf(given: Node, scope: Scope, depth = 0): unknown {
	const node = followed(given, scope);
	if (node.type === 'Literal') return node.regex || node.bigint ? undefined : node.value;
	if (depth > MAX_DEPTH) return;
	if (node.type === 'ArrayExpression') {
		const items = node.elements.map((item) => item && literalOf(item, scope, depth + 1));
		return items.includes(undefined) ? undefined : items;
	}
	if (node.type !== 'ObjectExpression') return stringOf(node);
	const entries = node.properties.map((property) =>
		property.type === 'Property'
			? [nameOf(property), literalOf(property.value, scope, depth + 1)]
			: [undefined]
	);
	return entries.some((entry) => entry.includes(undefined))
		? undefined
		: Object.fromEntries(entries);
}
