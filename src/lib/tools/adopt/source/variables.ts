import type { AST } from 'svelte/compiler';
import type { Binding, Scope } from '../../scan/bindings/scope.js';
import type { Names, Reference } from '../../scan/survey/names.js';
import type { Node } from '../../scan/syntax/node.js';

/** The variables of a file: where each is used, and which names are still free. */
export class Variables {
	readonly references: Reference[];
	/** The scopes of the module, or of a component's scripts. */
	readonly #topScopes: Scope[];
	readonly #byBinding = new Map<Binding | undefined, Reference[]>();
	readonly #spelled = new Set<string>();
	readonly #released = new Set<Binding | undefined>();
	readonly #claimed = new Set<string>();

	constructor({ references, programs, places }: Names) {
		this.references = references;
		this.#topScopes = programs.map(({ scope }) => scope);
		for (const reference of this.references) {
			const binding = bindingOf(reference);
			if (!this.#byBinding.has(binding)) this.#byBinding.set(binding, []);
			this.#byBinding.get(binding)!.push(reference);
		}
		for (const node of places.keys() as Iterable<Node | AST.Component>) {
			// No scope has the imported types, and no reference stands for a component's tag.
			if (node.type === 'ImportDeclaration')
				for (const { local } of node.specifiers) this.#spelled.add(local.name);
			else if (node.type === 'Component') this.#spelled.add(node.name.split('.')[0]);
		}
	}

	/** Both `name` and `$name`. */
	referencesTo(binding: Binding | undefined): Reference[] {
		return (binding && this.#byBinding.get(binding)) ?? [];
	}

	/** Says that a variable will be gone, so that its name may be given out again. */
	release(binding: Binding | undefined): void {
		this.#released.add(binding);
	}

	/**
	 * Whether a new top-level variable of this name would hide nothing, and not be hidden.
	 * @param scopes Where it will be used. By default, anywhere.
	 * @param leaving A variable that does not count.
	 */
	isFree(name: string, scopes?: Scope[], leaving?: Binding): boolean {
		if (this.#claimed.has(name)) return false;
		const isGone = (binding: Binding): boolean =>
			binding === leaving || this.#released.has(binding);
		const atTop = this.#topScopes.flatMap((scope) => scope.find(name) ?? []);
		if (atTop.length === 0 && this.#spelled.has(name)) return false;

		const named = this.references.filter(({ node }) => node.name === name);
		if (named.some(({ scope }) => !scope.find(name))) return false;
		const inner = (scopes ?? named.map(({ scope }) => scope)).flatMap((it) => it.find(name) ?? []);
		return [...atTop, ...inner].every(isGone);
	}

	/** Whether no variable that stays has this name in a scope. */
	isUnhidden(name: string, scope: Scope): boolean {
		const binding = scope.find(name);
		return !binding || this.#released.has(binding);
	}

	/** Takes the first of some names that is free, or else the last with a number after it. */
	claim(choices: string[], scopes?: Scope[]): string {
		let name = choices.find((choice) => this.isFree(choice, scopes));
		for (let count = 2; name === undefined; count++) {
			const numbered = `${choices.at(-1)}${count}`;
			if (this.isFree(numbered, scopes)) name = numbered;
		}
		this.#claimed.add(name);
		return name;
	}
}

/** The variable that a name stands for, which for `$name` is the store. */
export const bindingOf = ({ node: { name }, scope }: Reference): Binding | undefined =>
	scope.find(name) ?? (name.startsWith('$') ? scope.find(name.slice(1)) : undefined);
