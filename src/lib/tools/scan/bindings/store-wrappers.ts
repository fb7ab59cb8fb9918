import type { Function as FunctionNode } from 'acorn';
import { nameOf, unwrap, type Node } from '../syntax/node.js';

/** What a wrapper of `$_` takes after the key: the options of `$_`, or only their `values`. */
export type Takes = 'options' | 'values';

const isFunction = (node: Node | undefined): node is Node & FunctionNode =>
	node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';

/** What a function gives, if that is all that it does. */
function resultOf({ body }: FunctionNode): Node | undefined {
	if (body.type !== 'BlockStatement') return unwrap(body);
	const [first] = body.body;
	const returned = body.body.length === 1 && first.type === 'ReturnStatement' && first.argument;
	return returned ? unwrap(returned) : undefined;
}

/** A parameter or an argument that is only a name, as `name` or `...name`. */
function plainly(node: Node): string | undefined {
	const inner = unwrap(node);
	if (inner.type === 'Identifier') return inner.name;
	if (inner.type === 'AssignmentPattern') {
		const isEmpty = inner.right.type === 'ObjectExpression' && inner.right.properties.length === 0;
		return isEmpty ? plainly(inner.left) : undefined;
	}
	const isRest = inner.type === 'RestElement' || inner.type === 'SpreadElement';
	return isRest && plainly(inner.argument) ? `...${plainly(inner.argument)}` : undefined;
}

/** The name in `{ values: name }`. */
function valuesIn(node: Node): string | undefined {
	const inner = unwrap(node);
	const [property, ...others] = inner.type === 'ObjectExpression' ? inner.properties : [];
	const isValues = property?.type === 'Property' && nameOf(property) === 'values';
	return isValues && others.length === 0 ? plainly(property.value) : undefined;
}

/** The variable that a value is, or that it passes its arguments on to. */
function forwardingOf(value: Node | undefined): { name: string; takes: Takes } | undefined {
	if (value?.type === 'Identifier') return { name: value.name, takes: 'options' };
	if (!isFunction(value)) return;
	const call = resultOf(value);
	if (call?.type !== 'CallExpression' || call.callee.type !== 'Identifier') return;

	const { name } = call.callee;
	const params = value.params.map(plainly);
	const [first, second] = call.arguments;
	if (!first || params.includes(undefined) || params.length !== call.arguments.length) return;
	if (call.arguments.every((each, index) => plainly(each) === params[index]))
		return { name, takes: 'options' };
	const takesValues =
		params.length === 2 && plainly(first) === params[0] && valuesIn(second) === params[1];
	return takesValues ? { name, takes: 'values' } : undefined;
}

/** For the arguments of a `derived` that only hands a store's function on: that store. */
export function wrappedStore([stores, callback]: Node[]):
	{ store: Node; takes: Takes } | undefined {
	const forwarding = isFunction(callback) && forwardingOf(resultOf(callback));
	if (!forwarding) return;
	const { name, takes } = forwarding;
	const [param] = callback.params;
	if (param && plainly(param) === name) return { store: stores, takes };
	if (param?.type !== 'ArrayPattern' || stores.type !== 'ArrayExpression') return;
	const store = stores.elements[param.elements.findIndex((each) => each && plainly(each) === name)];
	return store ? { store, takes } : undefined;
}
