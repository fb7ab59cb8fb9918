import type { AST } from 'svelte/compiler';
import type { Context, Visitors } from 'zimmerframe';
import { memberOf, OTHER } from '../bindings/origin.js';
import { Scope } from '../bindings/scope.js';
import { trace } from '../bindings/trace.js';
import type { Node } from '../syntax/node.js';
import type { Survey } from './collected.js';

type Walk = Context<AST.SvelteNode, Scope>;

/** Builds the scopes of a component's markup, and collects its components and attribute text. */
export function markupVisitors(found: Survey): Visitors<AST.SvelteNode, Scope> {
	return {
		Root({ module, instance, fragment }, { state, visit }) {
			const scope = new Scope(state, 'component');
			if (module) visit(module.content);
			if (instance) visit(instance.content, scope);
			visit(fragment, scope);
		},

		Fragment(_, { state, next }) {
			next(new Scope(state));
		},

		Comment({ start, end, data }) {
			found.comments.push({ start, end, value: data });
		},

		Attribute({ value }, { next }) {
			if (Array.isArray(value) && value[0]?.type === 'Text') {
				(value.length === 1 ? found.literals : found.prefixes).add(value[0].data);
			}
			next();
		},

		BindDirective({ expression }, { state, next }) {
			found.assigned.push({ node: expression as Node, scope: state });
			next();
		},

		EachBlock(node, { state, visit }) {
			const scope = new Scope(state);
			const list = node.expression as Node;
			if (node.context) scope.declare(node.context as Node, () => memberOf(trace(list, state)));
			if (node.index) scope.bind(node.index, { trace: () => OTHER });
			visit(node.expression);
			for (const inner of [node.context, node.key, node.body]) if (inner) visit(inner, scope);
			if (node.fallback) visit(node.fallback);
		},

		AwaitBlock(node, { state, visit }) {
			const [resolved, rejected] = [new Scope(state), new Scope(state)];
			if (node.value)
				resolved.declare(node.value as Node, () => trace(node.expression as Node, state));
			if (node.error) rejected.declare(node.error as Node, () => OTHER);
			for (const inner of [node.expression, node.pending]) if (inner) visit(inner);
			for (const inner of [node.value, node.then]) if (inner) visit(inner, resolved);
			for (const inner of [node.error, node.catch]) if (inner) visit(inner, rejected);
		},

		SnippetBlock(node, { state, next }) {
			state.declare(node.expression as Node, () => OTHER);
			const scope = new Scope(state);
			for (const parameter of node.parameters) scope.declare(parameter as Node);
			next(scope);
		},

		Component(node, context) {
			found.components.push({ node, scope: context.state });
			visitElement(node, context);
		},
		RegularElement: visitElement,
		SlotElement: visitElement,
		SvelteComponent: visitElement,
		SvelteElement: visitElement,
		SvelteFragment: visitElement,
		SvelteSelf: visitElement
	};
}

function visitElement(node: AST.ElementLike, { state, visit }: Walk): void {
	let scope = state;
	let fillsSlot = false;
	for (const attribute of node.attributes) {
		if (attribute.type === 'Attribute' && attribute.name === 'slot') fillsSlot = true;
		if (attribute.type !== 'LetDirective') continue;
		if (scope === state) scope = new Scope(state);
		scope.declare((attribute.expression ?? { type: 'Identifier', name: attribute.name }) as Node);
	}
	if (node.type === 'SvelteComponent') visit(node.expression);
	if (node.type === 'SvelteElement') visit(node.tag);
	// A component's `let:` names are for its content, unless it fills a slot of its parent.
	const isComponent = /Component|Self/.test(node.type);
	for (const attribute of node.attributes)
		visit(attribute, isComponent && !fillsSlot ? state : scope);
	visit(node.fragment, scope);
}
