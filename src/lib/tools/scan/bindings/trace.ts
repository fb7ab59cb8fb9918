import type { CallExpression } from 'acorn';
import { nameOf, stringOf, unwrap, type Node } from '../syntax/node.js';
import { memberOf, OTHER, UNKNOWN, type Origin } from './origin.js';
import { guessByName } from './roles.js';
import type { Binding, Scope } from './scope.js';
import { wrappedStore } from './store-wrappers.js';

/** The scope inside each function, which knows what it returns. */
export const functionScopes = new WeakMap<Node, Scope>();

/** Follows an expression back through the file's variables. */
export function trace(wrapped: Node, scope: Scope): Origin {
	const node = unwrap(wrapped);
	const either = (...nodes: Node[]): Origin => ({
		type: 'either',
		options: nodes.map((option) => trace(option, scope))
	});

	switch (node.type) {
		case 'Identifier':
			return traceName(node.name, scope);
		case 'MemberExpression':
			if (node.property.type === 'PrivateIdentifier') return memberOf(UNKNOWN, node.property.name);
			return memberOf(trace(node.object, scope), nameOf(node));
		case 'CallExpression':
			return traceCall(node, scope);
		case 'TaggedTemplateExpression':
			return { type: 'call', of: trace(node.tag, scope), start: node.start };
		case 'AwaitExpression':
			return trace(node.argument, scope);
		case 'ImportExpression': {
			const source = stringOf(node.source);
			return source ? { type: 'module', source } : UNKNOWN;
		}
		case 'ConditionalExpression':
			return either(node.consequent, node.alternate);
		case 'LogicalExpression':
			return node.operator === '&&' ? trace(node.right, scope) : either(node.left, node.right);
		case 'Literal':
		case 'TemplateLiteral': {
			const text = stringOf(node);
			if (text !== undefined) return { type: 'text', text };
			return node.type === 'Literal' ? OTHER : UNKNOWN;
		}
		case 'ObjectExpression':
		case 'ArrayExpression':
			return traceMembers(node.type === 'ArrayExpression' ? node.elements : node.properties, scope);
		case 'ArrowFunctionExpression':
		case 'FunctionExpression':
		case 'FunctionDeclaration': {
			const returns = functionScopes.get(node)?.returns ?? [];
			const options = returns.map((value) => trace(value.node, value.scope));
			return { type: 'function', returns: { type: 'either', options } };
		}
		default:
			return UNKNOWN;
	}
}

export function traceName(name: string, scope: Scope): Origin {
	const binding = scope.find(name);
	if (!binding && name === 'undefined') return OTHER;
	if (!binding && /^\$[^$]/.test(name)) {
		return { type: 'subscription', of: traceName(name.slice(1), scope) };
	}
	const of = binding ? originOf(binding) : UNKNOWN;
	// One of a list, as in `{#each members as m}`, is data far more often than it is our `m`.
	const isItem = name === 'm' && of.type === 'member' && of.name === undefined;
	return guessByName(name) && !isItem ? { type: 'named', of, name } : of;
}

function originOf(binding: Binding): Origin {
	if (!binding.origin) {
		// Set first, so that a value which refers to itself ends the search.
		binding.origin = UNKNOWN;
		binding.origin = binding.trace();
	}
	return binding.origin;
}

/** A key of Svelte's context: its text, or else the name of the constant that holds it. */
export function contextKeyOf(node: Node, scope: Scope): string | undefined {
	const origin = trace(node, scope);
	if (origin.type === 'text') return origin.text;
	return node.type === 'Identifier' ? node.name : undefined;
}

/** The calls of Svelte's own functions through which a store is handed around. */
function traceSvelteCall(call: CallExpression, callee: Origin, scope: Scope): Origin | undefined {
	if (callee.type !== 'member' || callee.of.type !== 'module') return;
	const [first] = call.arguments;
	switch (`${callee.of.source} ${callee.name}`) {
		case 'svelte/store derived': {
			const wrapped = wrappedStore(call.arguments);
			return wrapped && { type: 'wrapper', of: trace(wrapped.store, scope), takes: wrapped.takes };
		}
		case 'svelte getContext': {
			const key = first && contextKeyOf(first, scope);
			return key ? { type: 'context', key } : undefined;
		}
		case 'svelte createContext': {
			const key = `createContext at ${call.start}`;
			const members = new Map<string, Origin>([
				['0', { type: 'function', returns: { type: 'context', key } }],
				['1', { type: 'provider', key }]
			]);
			return { type: 'object', members, spreads: [] };
		}
	}
}

function traceCall(call: CallExpression, scope: Scope): Origin {
	const {
		callee,
		arguments: [first]
	} = call;
	const argument = first && trace(first, scope);
	const isMethod = callee.type === 'MemberExpression';
	const base = isMethod ? callee.object : callee;
	if (argument && base.type === 'Identifier') {
		const name = isMethod ? `${base.name}.${nameOf(callee)}` : base.name;
		if (name === '$derived' || name === 'Object.freeze') return argument;
		if (name === '$derived.by') return { type: 'call', of: argument };
	}
	const of = trace(callee, scope);
	return traceSvelteCall(call, of, scope) ?? { type: 'call', of, argument, start: call.start };
}

function traceMembers(nodes: (Node | null)[], scope: Scope): Origin {
	const members = new Map<string, Origin>();
	const spreads: Origin[] = [];
	nodes.forEach((node, index) => {
		if (node?.type === 'SpreadElement') spreads.push(trace(node.argument, scope));
		else if (node?.type === 'Property') {
			const value = trace(node.value, scope);
			const name = nameOf(node) ?? `[${index}]`;
			members.set(name, node.kind === 'get' ? { type: 'call', of: value } : value);
		} else if (node) members.set(String(index), trace(node, scope));
	});
	return { type: 'object', members, spreads };
}
