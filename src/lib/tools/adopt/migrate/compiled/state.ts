import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import type { Located } from '../../../scan/bindings/scope.js';
import type { Reference } from '../../../scan/survey/names.js';
import { stringOf, type Node } from '../../../scan/syntax/node.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { storeImportsOf } from '../native/naming.js';
import { isWithin, Pruner } from '../pruner.js';
import type { Source } from '../source.js';
import { firstLocalesOf, runsOnImport, startsUp } from './start.js';

export interface StateContext {
	move: Move;
	module: InstanceModule;
	locales: string[];
}

/** What each store holds, given the code for the instance's `locale`. */
const VALUES: Record<string, (locale: string) => string> = {
	locale: (locale) => `${locale}.current`,
	locales: (locale) => `[...${locale}.list]`,
	isLoading: (locale) => `${locale}.pending !== undefined`
};

/** Rewrites `$locale`, `$locales` and `$isLoading`, and the calls that start, switch and wait. */
export function rewriteState(source: Source, context: StateContext): void {
	new StateRewriter(source, context).run();
}

class StateRewriter {
	readonly #source: Source;
	readonly #context: StateContext;
	readonly #pruner: Pruner;
	/** Names are given out only once it is known which imports are gone. */
	readonly #edits: { place: Node; make(): void }[] = [];

	constructor(source: Source, context: StateContext) {
		this.#source = source;
		this.#context = context;
		this.#pruner = new Pruner(source);
	}

	run(): void {
		const source = this.#source;
		const { module, move } = this.#context;
		for (const call of source.all('CallExpression')) {
			const name = source.calleeOf(call.node, call.scope);
			if (name === 'init') this.#init(call);
			else if (name === 'locale.set') this.#set(call);
			else if (name === 'waitLocale') this.#wait(call);
		}
		for (const { role = '', references } of storeImportsOf(source)) {
			if (Object.hasOwn(VALUES, role)) for (const each of references) this.#read(role, each);
			else if (role === 'i18n')
				for (const { node, parents } of references.filter(isExpression))
					this.#replace(
						node,
						node,
						() => shorthand(parents[0], node) + module.use(source, 'i18n', node)
					);
		}
		this.#pruner.finish();
		for (const { place, make } of this.#edits) {
			const statement = source
				.parentsOf(place)
				.find(({ type }) => /Statement|Declaration/.test(type));
			if (statement && this.#pruner.isGone(statement)) continue;
			make();
			move.calls += 1;
		}
	}

	/** @param gone The part of `place` whose names are no longer used. */
	#replace(place: Node, gone: Node, code: () => string, print?: (made: string) => string): void {
		this.#pruner.forget(gone);
		const make = (): void => {
			const made = code();
			this.#source.edits.replace(place, print ? () => print(made) : made);
		};
		this.#edits.push({ place, make });
	}

	#init({ node, scope }: Located<CallExpression>): void {
		const source = this.#source;
		const [first, second] = firstLocalesOf({ node, scope });
		// A fallback that is spelled out is the instance's default.
		const locales = second && !source.stringsOf(second, scope) ? [first, second] : [first];
		const [options] = node.arguments;
		const isInline = options.type === 'ObjectExpression';
		if (isInline)
			for (const property of options.properties)
				if (!locales.some((each) => isWithin(each, property))) this.#pruner.forget(property);

		const operand = (each: Node): string => {
			if (!isInline)
				return `${source.textOf(options)}.${each === second ? 'fallback' : 'initial'}Locale`;
			const text = source.edits.printAt(each, node.start);
			return locales.length > 1 && /^(Conditional|Logical)/.test(each.type) ? `(${text})` : text;
		};
		this.#start(node, () => locales.map(operand).join(' || '));
	}

	#start(node: CallExpression, argument: () => string): void {
		const source = this.#source;
		const { module, move } = this.#context;
		const [parent] = source.parentsOf(node);
		const hasServer = move.app.hasPaths;
		const isGuarded = source
			.parentsOf(node)
			.some(
				(each) => each.type === 'IfStatement' && /browser|window|SSR/.test(source.textOf(each.test))
			);
		// On a server it would change the language of whichever request imports the module.
		const needsGuard = hasServer && runsOnImport(source, node) && !isGuarded;
		const print = (name: string): string => {
			const call = `${name}(${argument()})`;
			if (!needsGuard) return call;
			return parent.type === 'ExpressionStatement'
				? `if (!import.meta.env.SSR) ${call}`
				: `(import.meta.env.SSR ? Promise.resolve() : ${call})`;
		};
		this.#replace(
			node,
			node.callee,
			() => module.use(source, hasServer ? 'startIn' : 'chooseLocale', node),
			print
		);
	}

	#set({ node }: Located<CallExpression>): void {
		const source = this.#source;
		const { module, locales } = this.#context;
		const [wanted] = node.arguments;
		if (!wanted) return;
		if (startsUp(source, node)) return this.#start(node, () => source.edits.print(wanted));
		const name = locales.includes(stringOf(wanted) ?? '') ? 'setLocale' : 'chooseLocale';
		this.#replace(node.callee, node.callee, () => module.use(source, name, node));
	}

	#wait({ node }: Located<CallExpression>): void {
		const source = this.#source;
		const { module, move, locales } = this.#context;
		const [wanted] = node.arguments;
		const instance = (member: string) => (): string =>
			`${module.use(source, 'i18n', node)}.${member}`;
		if (wanted) {
			if (locales.includes(stringOf(wanted) ?? ''))
				this.#replace(node.callee, node.callee, instance('load'));
			return;
		}
		// There the routing's `load` and `handle` wait for the messages.
		const isAwaited =
			move.app.hasPaths && /\+(layout|page)\b.*\.[jt]s$|hooks\.server/.test(source.file);
		if (isAwaited && this.#pruner.removeEffect(node)) return;

		const switching = this.#switchBefore(node);
		if (switching && this.#pruner.removeEffect(node))
			source.edits.insert(switching.start, 'await ');
		else this.#replace(node, node, instance('ready'));
	}

	/** The `locale.set` of `locale.set(x); await waitLocale();`. */
	#switchBefore(wait: Node): Node | undefined {
		const source = this.#source;
		const [awaiting, statement, block] = source.parentsOf(wait);
		if (awaiting.type !== 'AwaitExpression' || block.type !== 'BlockStatement') return;
		const earlier = block.body.slice(0, block.body.indexOf(statement as never));
		return source
			.all('CallExpression')
			.findLast(
				({ node, scope }) =>
					earlier.includes(source.parentsOf(node)[0] as never) &&
					source.calleeOf(node, scope) === 'locale.set'
			)?.node;
	}

	#read(role: string, reference: Reference): void {
		const source = this.#source;
		const { node, parents, scope } = reference;
		const isGot = isGetCall(source, parents[0]) && !node.name.startsWith('$');
		const isSubscription = node.name.startsWith('$') && !scope.find(node.name);
		// Svelte updates a legacy component's markup for a store alone.
		if (!isGot && (!isSubscription || source.legacySign !== undefined)) return;

		const [place, parent] = isGot ? parents : [node, parents[0]];
		const isAssigned =
			(parent.type === 'AssignmentExpression' && parent.left === place) ||
			(parent.type as string) === 'BindDirective';
		if (isAssigned && role !== 'locale') return;
		if (role === 'isLoading' && hidesContent(reference)) return;
		const { module, locales } = this.#context;
		if (
			parent.type === 'AssignmentExpression' &&
			isAssigned &&
			!locales.includes(stringOf(parent.right) ?? '')
		) {
			const print = (name: string): string => `${name}(${source.edits.print(parent.right)})`;
			return this.#replace(parent, node, () => module.use(source, 'chooseLocale', node), print);
		}

		this.#replace(place, place, () => {
			const locale = module.locale(source, node);
			if (role === 'locales' && (parent.type as string) === 'EachBlock') return `${locale}.list`;
			const value = VALUES[role](locale);
			const isOperand = /^(Unary|Binary|Member|TS\w+)Expression$/.test(parent.type);
			return shorthand(parent, place) + (role === 'isLoading' && isOperand ? `(${value})` : value);
		});
	}
}

/**
 * As in `{#if $isLoading}…{:else}<App />{/if}`. The store lets a quick switch pass, where
 * `locale.pending` would unmount the page, and all that was typed into it, on each one.
 */
function hidesContent({ node, parents }: Reference): boolean {
	const block = parents.find(({ type }) => (type as string) === 'IfBlock') as
		AST.IfBlock | undefined;
	if (!block || !isWithin(node, block.test as Node)) return false;
	return !!block.alternate || parents[0].type === 'UnaryExpression';
}

const isExpression = ({ parents }: Reference): boolean =>
	parents[0].type !== 'ExportNamedDeclaration';

/** The name that `{ name }` gives its property. */
const shorthand = (parent: Node, node: Node): string =>
	parent.type === 'Property' && parent.shorthand && node.type === 'Identifier'
		? `${node.name}: `
		: '';

function isGetCall(source: Source, node: Node): boolean {
	const get = source.imports.find('get', 'svelte/store');
	return (
		node.type === 'CallExpression' && !!get?.references.some((each) => each.node === node.callee)
	);
}
