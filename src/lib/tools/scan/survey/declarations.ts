import type { ForInStatement, ForOfStatement, Function as FunctionNode } from 'acorn';
import type { Context } from 'zimmerframe';
import { memberOf, OTHER, UNKNOWN, type Origin } from '../bindings/origin.js';
import { Scope } from '../bindings/scope.js';
import { functionScopes, trace } from '../bindings/trace.js';
import { nameOf, type Node } from '../syntax/node.js';
import type { ScriptVisitors, Survey } from './collected.js';

type Walk = Context<Node, Scope>;

const ITERATES = /^(map|flatMap|forEach|filter|find|some|every)$/;

/** Builds the scopes of a script. */
export function declarationVisitors(found: Survey): ScriptVisitors {
	const block = (_: Node, { state, next }: Walk): void => {
		next(new Scope(state));
	};

	const loop = (node: ForOfStatement | ForInStatement, { state, next }: Walk): void => {
		if (node.left.type !== 'VariableDeclaration')
			found.assigned.push({ node: node.left, scope: state });
		next(new Scope(state));
	};

	return {
		BlockStatement: block,
		StaticBlock: block,
		SwitchStatement: block,
		ForStatement: block,
		ForInStatement: loop,
		ForOfStatement: loop,
		FunctionDeclaration: visitFunction,
		FunctionExpression: visitFunction,
		ArrowFunctionExpression: visitFunction,

		CatchClause(node, { state, next }) {
			const scope = new Scope(state);
			if (node.param) scope.declare(node.param, () => OTHER);
			next(scope);
		},

		ClassDeclaration(node, { state, next }) {
			if (node.id) state.declare(node.id, () => OTHER);
			next();
		},

		ReturnStatement({ argument }, { state, next }) {
			if (argument) state.owner.returns.push({ node: argument, scope: state });
			next();
		},

		AssignmentExpression({ left }, { state, next }) {
			found.assigned.push({ node: left, scope: state });
			next();
		},

		VariableDeclaration(node, { state, path, next }) {
			const parent = path.at(-1)!;
			const scope = node.kind === 'var' ? state.owner : state;
			const isExported = parent.type === 'ExportNamedDeclaration';
			const isProp = isExported && node.kind !== 'const' && state !== found.scope;
			for (const declarator of node.declarations) {
				const { id, init } = declarator;
				const value = (): Origin => {
					if (parent.type === 'ForOfStatement') return memberOf(trace(parent.right, state));
					return init && !isProp ? trace(init, state) : UNKNOWN;
				};
				if (id.type === 'Identifier' && init && node.kind === 'const') {
					scope.bind(id.name, { trace: value, constant: { node: init, scope: state } });
				} else scope.declare(id, value);
				if (id.type === 'ObjectPattern' && init)
					found.sites.push({ node: declarator, scope: state });
			}
			next();
		}
	};
}

function visitFunction(node: Node & FunctionNode, { state, path, next }: Walk): void {
	const scope = new Scope(state, 'function');
	functionScopes.set(node, scope);
	if (node.id) {
		(node.type === 'FunctionDeclaration' ? state : scope).declare(node.id, () =>
			trace(node, state)
		);
	}
	const parent = path.at(-1)!;
	node.params.forEach((parameter, index) => {
		const isFirst = index === 0 && parameter.type !== 'RestElement';
		scope.declare(parameter, () => (isFirst ? firstArgument(node, parent, state) : UNKNOWN));
	});
	if (node.body && node.body.type !== 'BlockStatement')
		scope.returns.push({ node: node.body, scope });
	next(scope);
}

/** What a callback is given, as in `i18n.translator(locale).then(({ t }) => …)`. */
function firstArgument(callback: Node, call: Node, scope: Scope): Origin {
	if (call.type !== 'CallExpression' || call.arguments[0] !== callback) return UNKNOWN;
	if (call.callee.type !== 'MemberExpression') return UNKNOWN;
	const method = nameOf(call.callee) ?? '';
	if (method === 'then') return trace(call.callee.object, scope);
	return ITERATES.test(method) ? memberOf(trace(call.callee.object, scope)) : UNKNOWN;
}
