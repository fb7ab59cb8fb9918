import { nameOf, unwrap, type Node } from '../syntax/node.js';

/** What ICU allows as the name of an argument or of a branch. */
export const isIcuName = (name: string): boolean =>
	/^[^\p{White_Space}\p{Pattern_Syntax}]+$/u.test(name) && name !== '__proto__';

/**
 * The name that an expression lends to its placeholder. Names are part of the catalog key, so a
 * change to these rules would orphan translations.
 */
export function placeholderName(wrapped: Node): string | undefined {
	const node = unwrap(wrapped);
	switch (node.type) {
		case 'Identifier':
			return usable(node.name);
		case 'MemberExpression': {
			const name = node.property.type === 'PrivateIdentifier' ? node.property.name : nameOf(node);
			return usable(name) ?? placeholderName(node.object);
		}
		case 'CallExpression': {
			const callee = unwrap(node.callee);
			const [first] = node.arguments;
			const given = first && placeholderName(first);
			if (given) return given;
			if (callee.type === 'MemberExpression') return placeholderName(callee.object);
			return first ? undefined : placeholderName(callee);
		}
		case 'AwaitExpression':
			return placeholderName(node.argument);
		case 'LogicalExpression':
			return placeholderName(node.operator === '&&' ? node.right : node.left);
	}
}

function usable(written: string | undefined): string | undefined {
	const name = written?.replaceAll('$', '');
	return name && isIcuName(name) && !/^\d/.test(name) ? name : undefined;
}

/** The same for every spelling of one variable or property; nothing for what may have effects. */
export function referenceOf(wrapped: Node): string | undefined {
	const node = unwrap(wrapped);
	if (node.type === 'Identifier') return node.name;
	if (node.type === 'ThisExpression') return 'this';
	if (node.type === 'Literal') return node.raw;
	if (node.type !== 'MemberExpression') return;
	const { property } = node;
	const name = property.type === 'PrivateIdentifier' ? `#${property.name}` : nameOf(node);
	const key = name === undefined ? referenceOf(property) : JSON.stringify(name);
	const object = referenceOf(node.object);
	return object && key && `${object}[${key}]`;
}
