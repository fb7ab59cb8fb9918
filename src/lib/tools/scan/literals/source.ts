import type { Identifier } from 'acorn';
import type { AST } from 'svelte/compiler';
import { Evaluator } from '../bindings/evaluator.js';
import type { Role } from '../bindings/roles.js';
import type { Binding, Scope } from '../bindings/scope.js';
import { trace } from '../bindings/trace.js';
import type { ScanContext, Span } from '../scanner.js';
import { namesIn, type Names } from '../survey/names.js';
import { legacySign } from '../syntax/legacy-mode.js';
import type { Node } from '../syntax/node.js';
import { parseSource, type Comment, type Tree } from '../syntax/parse.js';
import { contains } from './literal.js';

/** A node of a script or of markup. */
export type Syntax = Node | AST.TemplateNode | AST.Fragment;

/** A parsed file that can be read from any node outwards, and from any name to its uses. */
export class Source {
	readonly code: string;
	readonly context: ScanContext;
	readonly root: Tree['root'];
	readonly comments: Comment[];
	readonly names: Names;
	readonly evaluator: Evaluator;
	readonly isLegacy: boolean;
	/** The strings that the file's types name. */
	readonly literalTypes = new Set<unknown>();
	readonly #uses = new Map<Binding | undefined, Identifier[]>();
	readonly #byType = new Map<string, Syntax[]>();

	/** Throws a `SourceError` for code that has no syntax tree. */
	constructor(code: string, context: ScanContext, runesAreOff = false) {
		const tree = parseSource(code, context.path);
		this.code = code;
		this.context = context;
		this.root = tree.root;
		this.comments = tree.comments;
		this.names = namesIn(tree);
		this.evaluator = new Evaluator(context);
		this.isLegacy = legacySign(tree.root, code, runesAreOff) !== undefined;
		for (const { node, scope } of this.names.references)
			append(this.#uses, scope.find(node.name), node);
		for (const node of this.nodes()) append(this.#byType, node.type, node);
		for (const node of this.all('Literal'))
			if ((this.parentOf(node)!.type as string) === 'TSLiteralType')
				this.literalTypes.add(node.value);
	}

	/** Every node, outermost first. */
	nodes(): Iterable<Syntax> {
		return this.names.places.keys() as Iterable<Syntax>;
	}

	all<Type extends Syntax['type']>(type: Type): Extract<Syntax, { type: Type }>[] {
		return (this.#byType.get(type) ?? []) as Extract<Syntax, { type: Type }>[];
	}

	parentOf(node: Syntax): Syntax | undefined {
		return this.names.places.get(node)?.parent;
	}

	/** The nodes around one, innermost first. */
	ancestorsOf(node: Syntax): Syntax[] {
		const ancestors: Syntax[] = [];
		for (let at = this.parentOf(node); at; at = this.parentOf(at)) ancestors.push(at);
		return ancestors;
	}

	scopeOf(node: Syntax): Scope {
		return this.names.places.get(node)!.scope;
	}

	bindingOf(name: Identifier): Binding | undefined {
		return this.names.places.get(name)?.scope.find(name.name);
	}

	/** Each place that names the same variable, its declaration included. */
	usesOf(name: Identifier): Identifier[] {
		return this.usesOfBinding(this.bindingOf(name));
	}

	usesOfBinding(binding: Binding | undefined): Identifier[] {
		return (binding && this.#uses.get(binding)) ?? [];
	}

	/** Whether a node is in a module or in `<script module>`, which all instances and visitors share. */
	isShared(node: Span): boolean {
		const { root } = this;
		return root.type !== 'Root' || Boolean(root.module && contains(root.module, node));
	}

	/** What an expression is to runeglot, if anything. */
	roleOf(node: Node): Role | undefined {
		return this.evaluator.ours(trace(node, this.scopeOf(node)))?.role;
	}

	textOf({ start, end }: Span): string {
		return this.code.slice(start, end);
	}
}

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}
