import type { AnyNode, Identifier, Literal, MemberExpression, Property } from 'acorn';

export type Node = AnyNode;

const WRAPPER =
	/^(Chain|Parenthesized|TS(As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAs/;

/** The expression inside any casts, `!` and the like, which change nothing at run time. */
export function unwrap(wrapped: Node): Node {
	let node = wrapped;
	while (WRAPPER.test(node.type)) node = (node as { expression: Node }).expression;
	return node;
}

/** The text of a string literal, or of a template with nothing in it to fill. */
export function stringOf(wrapped: Node | null | undefined): string | undefined {
	const node = wrapped && unwrap(wrapped);
	if (node?.type === 'Literal' && typeof node.value === 'string') return node.value;
	if (node?.type === 'TemplateLiteral' && !node.expressions.length) {
		return node.quasis[0].value.cooked ?? undefined;
	}
}

/** The name in `a.name`, `a['name']` or `{ name: … }`, unless it is computed at run time. */
export function nameOf(
	node: MemberExpression | Pick<Property, 'key' | 'computed'>
): string | undefined {
	const key = 'property' in node ? node.property : node.key;
	if (key.type === 'Identifier' && !node.computed) return key.name;
	return key.type === 'Literal' ? String(key.value) : stringOf(key);
}

/** Whether a property of this name needs no quotes. */
export const isIdentifier = (name: string): boolean =>
	/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** A name in an import or export, which may be quoted. */
export const spelledName = (name: Identifier | Literal): string =>
	name.type === 'Identifier' ? name.name : String(name.value);

/** What an object literal gives for a name. */
export function propertyOf(wrapped: Node | undefined, name: string): Node | undefined {
	const node = wrapped && unwrap(wrapped);
	if (node?.type !== 'ObjectExpression') return;
	for (const property of node.properties.toReversed()) {
		if (property.type === 'Property' && nameOf(property) === name) return property.value;
	}
}
