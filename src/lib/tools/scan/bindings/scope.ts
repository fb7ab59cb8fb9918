import { nameOf, type Node } from '../syntax/node.js';
import { memberOf, UNKNOWN, type Origin } from './origin.js';

export interface Binding {
	/** Asked for only after the whole file is walked, since a name may be used above its line. */
	trace: () => Origin;
	origin?: Origin;
	/** The value of a `const name = …`. */
	constant?: Located;
}

/** An expression, and the scope in which its names are looked up. */
export interface Located<Type = Node> {
	node: Type;
	scope: Scope;
}

export class Scope {
	readonly #bindings = new Map<string, Binding>();
	readonly #parent: Scope | undefined;
	/** The scope of the nearest function, which takes its `var`s. */
	readonly owner: Scope;
	/** In a function's scope, what the function returns. */
	readonly returns: Located[] = [];

	/** Whether its code runs when a function is called, and not with its module or component. */
	readonly isInFunction: boolean;

	constructor(parent?: Scope, kind: 'block' | 'function' | 'component' = 'block') {
		this.#parent = parent;
		this.owner = parent && kind === 'block' ? parent.owner : this;
		this.isInFunction = kind === 'function' || !!parent?.isInFunction;
	}

	find(name: string): Binding | undefined {
		return this.#bindings.get(name) ?? this.#parent?.find(name);
	}

	bind(name: string, binding: Binding): void {
		// A `var` may be declared twice, and then it has no one value.
		this.#bindings.set(name, this.#bindings.has(name) ? { trace: () => UNKNOWN } : binding);
	}

	/** Declares each name in a pattern as its part of the value that `trace` gives. */
	declare(pattern: Node, trace: () => Origin = () => UNKNOWN): void {
		forEachName(pattern, trace, (name, part) => this.bind(name, { trace: part }));
	}
}

export function forEachName(
	pattern: Node | null,
	trace: () => Origin,
	found: (name: string, trace: () => Origin) => void
): void {
	switch (pattern?.type) {
		case 'Identifier':
			return found(pattern.name, trace);
		case 'AssignmentPattern':
			return forEachName(pattern.left, trace, found);
		case 'RestElement':
			return forEachName(pattern.argument, trace, found);
		// Svelte gives the pattern of a `let:` directive as an expression.
		case 'ObjectExpression':
		case 'ObjectPattern':
			for (const property of pattern.properties) {
				if (property.type !== 'Property') forEachName(property.argument, trace, found);
				else forEachName(property.value, () => memberOf(trace(), nameOf(property)), found);
			}
			return;
		case 'ArrayExpression':
		case 'ArrayPattern':
			pattern.elements.forEach((element, index) => {
				const part = (): Origin => memberOf(trace(), String(index));
				forEachName(element, element?.type === 'RestElement' ? trace : part, found);
			});
			return;
		default:
			// A constructor's `private name`, in TypeScript.
			if (pattern && 'parameter' in pattern) forEachName(pattern.parameter as Node, trace, found);
	}
}
