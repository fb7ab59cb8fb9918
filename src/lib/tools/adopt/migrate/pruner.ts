import type { Binding } from '../../scan/bindings/scope.js';
import type { Span } from '../../scan/scanner.js';
import type { Node } from '../../scan/syntax/node.js';
import type { Imported } from '../source/imports.js';
import { bindingOf } from '../source/variables.js';
import type { Source } from './source.js';

const COMMENT_ABOVE = /(?:\/\/.*\r?\n[ \t]*)+$/;

export const isWithin = (inner: Span, outer: Span): boolean =>
	outer.start <= inner.start && inner.end <= outer.end;

/** Removes code, and then what was only there for it: emptied blocks, constants and imports. */
export class Pruner {
	readonly #source: Source;
	readonly #statements = new Set<Node>();
	readonly #replaced: Span[] = [];

	constructor(source: Source) {
		this.#source = source;
	}

	/** Removes the statement that only evaluates an expression. False if its value is used. */
	removeEffect(node: Node): boolean {
		const [parent, outer] = this.#source.parentsOf(node);
		const isTransparent =
			/^(Await|Chain)Expression$/.test(parent.type) ||
			(parent.type === 'UnaryExpression' && parent.operator === 'void');
		if (isTransparent) return this.removeEffect(parent);
		if (parent.type === 'ArrowFunctionExpression') return this.#removeLoop(parent, outer);
		if (parent.type !== 'ExpressionStatement') return false;
		this.remove(parent);
		return true;
	}

	remove(statement: Node): void {
		this.#statements.add(statement);
	}

	/** Replaces a stretch with code that uses none of its names. */
	replace(span: Span, code: string): void {
		this.#source.edits.replace(span, code);
		this.forget(span);
	}

	/** Says that the names in a stretch will be gone. */
	forget(span: Span): void {
		this.#replaced.push(span);
	}

	/** Makes the edits. */
	finish(): void {
		const { imports } = this.#source;
		for (let size = -1; size < this.#statements.size;) {
			size = this.#statements.size;
			for (const statement of [...this.#statements]) this.#removeEmptied(statement);
			if (size > 0 || this.#replaced.length > 0) this.#removeUnused();
		}
		for (const each of imports.all) {
			const { references } = each;
			if (references.length > 0 && references.every(({ node }) => this.isGone(node)))
				imports.remove(each, this.#mayStartApp(each));
		}
		for (const statement of this.#statements) this.#erase(statement);
		if (this.#statements.size > 0) this.#eraseParameters();
	}

	isGone(span: Span): boolean {
		return [...this.#statements, ...this.#replaced].some((gone) => isWithin(span, gone));
	}

	/** A module of the app's that passes the stores on may also be the one that starts it. */
	#mayStartApp({ source: from, specifier, scope }: Imported): boolean {
		const isOwn = !/svelte-i18n$|i18n-stores(\.js)?$/.test(from);
		return isOwn && this.#source.exportOf(specifier.local, scope) !== undefined;
	}

	#erase(statement: Node): void {
		const { edits, code } = this.#source;
		const [parent] = this.#source.parentsOf(statement);
		if ([...this.#statements].some((other) => other !== statement && isWithin(statement, other)))
			return;
		if (!/^(Program|BlockStatement|SwitchCase)$/.test(parent.type))
			return edits.replace(statement, '{}');
		const comment = COMMENT_ABOVE.exec(code.slice(0, statement.start));
		const isOwn = comment && /(^|\n)[ \t]*$/.test(code.slice(0, comment.index));
		const trailing = /^[ \t]*\/\/.*/.exec(code.slice(statement.end))?.[0] ?? '';
		edits.removeLines({
			start: isOwn && !comment[0].includes('@ts-check') ? comment.index : statement.start,
			end: statement.end + trailing.length
		});
	}

	/** The properties of `({ url })` that only removed code has read. */
	#eraseParameters(): void {
		const source = this.#source;
		const isOrphan = (property: Node): boolean => {
			const declared = source.variables.references.find(({ node }) => isWithin(node, property));
			const uses = source.variables
				.referencesTo(declared && bindingOf(declared))
				.filter(({ node }) => !isWithin(node, property));
			return uses.length > 0 && uses.every(({ node }) => this.isGone(node));
		};
		for (const { node: pattern } of source.all('ObjectPattern')) {
			const [fn] = source.parentsOf(pattern);
			if (!('params' in fn) || fn.params.length > 1 || this.isGone(pattern)) continue;
			const { properties } = pattern;
			if (!properties.every((each) => each.type === 'Property' && each.shorthand)) continue;
			const kept = properties.filter((each) => !isOrphan(each)).map((each) => source.textOf(each));
			if (kept.length === properties.length) continue;
			const span = { start: properties[0].start, end: properties.at(-1)!.end };
			const end = (pattern as { typeAnnotation?: Node }).typeAnnotation?.end ?? pattern.end;
			if (kept.length > 0) source.edits.replace(span, kept.join(', '));
			else if (source.textOf(pattern).endsWith('}') && end === pattern.end)
				source.edits.remove(pattern);
		}
	}

	/** `list.forEach(callback)`, where the callback has nothing left to do. */
	#removeLoop(callback: Node, call: Node): boolean {
		const isLoop =
			call.type === 'CallExpression' &&
			call.arguments[0] === callback &&
			/\.(forEach|map)$/.test(this.#source.textOf(call.callee));
		return isLoop && this.removeEffect(call);
	}

	#removeEmptied(statement: Node): void {
		const [parent, outer] = this.#source.parentsOf(statement);
		const isEmpty = (node?: Node | null): boolean =>
			!node ||
			this.#statements.has(node) ||
			(node.type === 'BlockStatement' && node.body.every(isEmpty));
		if (parent.type === 'BlockStatement' && !isEmpty(parent)) return;
		const owner = parent.type === 'BlockStatement' ? outer : parent;

		if (owner.type === 'IfStatement') {
			if (isEmpty(owner.consequent) && isEmpty(owner.alternate) && this.#isInert(owner.test))
				this.remove(owner);
		} else if (owner.type === 'ForOfStatement' || owner.type === 'ForInStatement') {
			if (this.#isInert(owner.right)) this.remove(owner);
		} else if (owner.type === 'LabeledStatement') this.remove(owner);
		else if (owner.type.endsWith('FunctionExpression'))
			this.#removeLoop(owner, this.#source.parentsOf(owner)[0]);
	}

	#removeUnused(): void {
		const source = this.#source;
		const isOrphan = (binding: Binding | undefined, declaration: Node): boolean => {
			const uses = source.variables
				.referencesTo(binding)
				.filter(({ node }) => !isWithin(node, declaration));
			return uses.length > 0 && uses.every(({ node }) => this.isGone(node));
		};
		for (const { node, scope } of source.all('VariableDeclaration')) {
			const [{ id, init }, ...others] = node.declarations;
			if (others.length > 0 || id.type !== 'Identifier' || !init) continue;
			if (!/^(Program|BlockStatement)$/.test(source.parentsOf(node)[0].type)) continue;
			if (isOrphan(scope.find(id.name), node) && this.#isInert(init)) this.remove(node);
		}
	}

	/** Whether an expression only reads, as far as its calls show. */
	#isInert(expression: Node): boolean {
		const source = this.#source;
		const inside = (test: (node: Node) => boolean): Node[] =>
			source.find((node) => isWithin(node, expression) && test(node)).map(({ node }) => node);
		const deferred = inside(({ type }) => type.endsWith('FunctionExpression'));
		const isReading =
			/(^getLocale\w*|\.(get|getItem|split|slice|substring|at|find|map|filter|includes|startsWith|replace|match|trim|toLowerCase|pop|keys|entries|values|glob))$/;
		return inside((node) =>
			node.type === 'CallExpression'
				? !isReading.test(source.textOf(node.callee))
				: /^(Await|Assignment|Update|New)Expression$/.test(node.type)
		).every((node) => deferred.some((fn) => isWithin(node, fn)));
	}
}
