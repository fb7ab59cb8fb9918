import type { VariableDeclarator } from 'acorn';
import type { Binding } from '../../../scan/bindings/scope.js';
import type { Reference } from '../../../scan/survey/names.js';
import { usesRunes } from '../../../scan/syntax/legacy-mode.js';
import { nameOf, unwrap, type Node } from '../../../scan/syntax/node.js';
import { bindingOf } from '../../source/variables.js';
import type { InstanceModule } from '../move/instance-module.js';
import type { Move } from '../move/move.js';
import { isWithin } from '../pruner.js';
import { isTest } from '../setup.js';
import type { Source } from '../source.js';
import { importsFrom, messagesIn } from './imports.js';
import { isDeferred, isPure, MUTATES } from './purity.js';

const FOLLOW_THE_LOCALE = ['getLocale', 'getTextDirection', 'localizeHref', 'localizeUrl'];

const NOTES = {
	component:
		'this runs once, as the component is made, and so keeps one language. Make it $derived, or call it where the text is shown.',
	module:
		'this runs once, as the module is imported, and so keeps one language. Put it in a function or a getter.',
	legacy:
		'this component is in legacy mode, where Svelte does not update a message on a switch. Convert it to runes (`npx sv migrate svelte-5`).'
};

/** The names of the functions whose result depends on the locale, and of those among them that only compute. */
interface Exports {
	all: Set<string>;
	pure: Set<string>;
}

/** Paraglide reloads the page on a switch. Makes what it computed once `$derived`, or else lists it. */
export function makeReactive(move: Move, module: InstanceModule): void {
	const exports = { all: new Set(FOLLOW_THE_LOCALE), pure: new Set(FOLLOW_THE_LOCALE) };
	const sign = (): RegExp =>
		new RegExp(`\\b(m|${[...exports.all].join('|').replaceAll('$', '\\$')})\\b`);
	const count = (): number => exports.all.size + exports.pure.size;
	for (let known = 0; known < count();) {
		known = count();
		for (const source of move.sources(sign()))
			if (!isTest(source.file)) addExports(source, callsIn(source, module, exports), exports);
	}
	move.edit(sign(), (source) => {
		if (!isTest(source.file)) derive(move, source, callsIn(source, module, exports), exports);
	});
}

/** The calls of messages, and of the imported functions that follow the locale. */
function callsIn(source: Source, module: InstanceModule, exports: Exports): Reference[] {
	const ours = importsFrom(source, module);
	const functions = source.imports.all.filter((each) => {
		if (!exports.all.has(each.name)) return false;
		const path = source.resolve(each.source, source.path);
		return ours.includes(each) || (!!path && !path.includes('node_modules'));
	});
	return [...messagesIn(source, module), ...functions]
		.flatMap(({ references }) => references)
		.filter(({ node }) => isCalled(source, node));
}

/** The function that runs a call, with its name if it has one. */
function functionAround(
	source: Source,
	{ parents }: Reference
): { fn: Node; id?: Node } | undefined {
	const index = parents.findIndex((each) => isDeferred(source, each));
	if (index < 0) return;
	const [fn, parent] = parents.slice(index);
	if (fn.type === 'FunctionDeclaration') return { fn, id: fn.id ?? undefined };
	return { fn, id: parent.type === 'VariableDeclarator' ? parent.id : undefined };
}

const callsOf = (source: Source, id: Node | undefined): Reference[] =>
	id ? usesOf(source, id).filter(({ node }) => isCalled(source, node)) : [];

function addExports(source: Source, calls: Reference[], exports: Exports): void {
	const readers = new Set(calls);
	for (const reader of readers) {
		const { fn, id } = functionAround(source, reader) ?? {};
		if (!fn || id?.type !== 'Identifier') continue;
		for (const each of callsOf(source, id)) readers.add(each);

		const outer = source.parentsOf(fn).find(({ type }) => !type.startsWith('Variable'));
		const isExported =
			outer?.type === 'ExportNamedDeclaration' ||
			usesOf(source, id).some(({ parents }) => parents[0].type.startsWith('Export'));
		if (!isExported) continue;
		exports.all.add(id.name);
		if (isPure(source, fn, exports.pure, [id])) exports.pure.add(id.name);
	}
}

function derive(move: Move, source: Source, calls: Reference[], exports: Exports): void {
	const { tree, legacySign } = source;
	if (calls.length === 0) return;
	if (legacySign !== undefined)
		return move.note(source.note({ start: legacySign }, { code: 'legacy', message: NOTES.legacy }));

	// Grows as functions and constants turn out to depend on the locale.
	const readers = new Set(calls);
	const seen = new Set<Node>();
	for (const reader of readers) {
		const { node, parents } = reader;
		const statement = parents[parents.findIndex(({ type }) => type === 'Program') - 1];
		if (!statement || parents.some((each) => isRune(source, each, /^\$(derived|effect|inspect)/)))
			continue;
		const around = functionAround(source, reader);
		if (around && !isKeptOnMount(source, reader, around.fn)) {
			for (const each of callsOf(source, around.id)) readers.add(each);
			continue;
		}
		if (seen.has(statement)) continue;
		seen.add(statement);

		const declarator = parents.findLast(
			(each): each is VariableDeclarator => each.type === 'VariableDeclarator'
		);
		const isInComponent = tree.type === 'Root' && !!tree.instance && isWithin(node, tree.instance);
		const picked = isInComponent && declarator && stateOfLocale(source, declarator);
		if (picked) {
			source.edits.replace(picked, '$derived');
			for (const each of usesOf(source, declarator.id)) readers.add(each);
		} else if (isInComponent && declarator && canDerive(source, statement, declarator, exports)) {
			const { id, init } = declarator;
			source.edits.replace(init!, () => `$derived(${source.edits.print(init!)})`);
			for (const each of usesOf(source, id)) readers.add(each);
		} else {
			const message = NOTES[isInComponent ? 'component' : 'module'];
			move.note(source.note(node, { code: 'not-reactive', message }));
		}
	}
}

/** The rune in a picker's `$state(getLocale())`. As `$derived` it can still be assigned, until the next switch. */
function stateOfLocale(source: Source, { init }: VariableDeclarator): Node | undefined {
	if (init?.type !== 'CallExpression' || source.count('derived') > 0) return;
	const isLocale =
		init.arguments.length === 1 && source.textOf(init.arguments[0]) === 'getLocale()';
	return isLocale && isRune(source, init, /^\$state$/) ? init.callee : undefined;
}

/** As in `onMount(() => { title = m.title(); })`. */
function isKeptOnMount(source: Source, { parents }: Reference, fn: Node): boolean {
	const [call] = source.parentsOf(fn);
	return (
		call.type === 'CallExpression' &&
		source.textOf(call.callee) === 'onMount' &&
		parents.some(({ type }) => type === 'AssignmentExpression')
	);
}

const isRune = (source: Source, node: Node, names: RegExp): boolean =>
	node.type === 'CallExpression' && names.test(source.textOf(node.callee));

/** The whole of `name.a.b`, and what holds it. */
function chainOf(source: Source, node: Node): [chain: Node, parent: Node] {
	const [parent] = source.parentsOf(node);
	const isLink =
		unwrap(parent) === unwrap(node) ||
		(parent.type === 'MemberExpression' && parent.object === node);
	return isLink ? chainOf(source, parent) : [node, parent];
}

function isCalled(source: Source, node: Node): boolean {
	const [chain, parent] = chainOf(source, node);
	return parent.type === 'CallExpression' && parent.callee === chain;
}

/** The uses of the variables that a pattern declares. */
function usesOf({ variables }: Source, pattern: Node): Reference[] {
	const declared = variables.references.filter(({ node }) => isWithin(node, pattern));
	const bindings = new Set<Binding | undefined>(declared.map(bindingOf));
	return [...bindings]
		.flatMap((binding) => variables.referencesTo(binding))
		.filter((each) => !declared.includes(each));
}

function canDerive(
	source: Source,
	statement: Node,
	{ id, init }: VariableDeclarator,
	exports: Exports
): boolean {
	if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1 || !init)
		return false;
	if (statement.kind === 'var' || !mayUseRunes(source)) return false;

	return (
		isPure(source, init, exports.pure) &&
		!readsState(source, init) &&
		usesOf(source, id).every(({ node }) => !node.name.startsWith('$') && !isChanged(source, node))
	);
}

/** A constant that is made from state is a snapshot of it, and would then follow it. */
const readsState = (source: Source, init: Node): boolean =>
	source.variables.references
		.filter((each) => isWithin(each.node, init) && !functionAround(source, each))
		.flatMap((each) => source.variables.referencesTo(bindingOf(each)))
		.some(
			({ node, parents: [parent] }) =>
				parent.type === 'VariableDeclarator' &&
				parent.id === node &&
				!!parent.init &&
				isRune(source, unwrap(parent.init), /^\$state/)
		);

function isChanged(source: Source, node: Node): boolean {
	const [chain, parent] = chainOf(source, node);
	if (parent.type === 'AssignmentExpression') return parent.left === chain;
	if (parent.type === 'CallExpression')
		return (
			chain.type === 'MemberExpression' &&
			parent.callee === chain &&
			MUTATES.test(nameOf(chain) ?? '')
		);
	return /^(UpdateExpression|BindDirective|ExportNamedDeclaration)$/.test(parent.type);
}

/** A first rune puts a component in runes mode, where a plain variable no longer updates the markup. */
function mayUseRunes(source: Source): boolean {
	if (source.count('derived') > 0) return false;
	if (usesRunes(source.code)) return true;
	const changing = source.find(({ type }) =>
		/^(AssignmentExpression|UpdateExpression|BindDirective)$/.test(type)
	);
	return (
		changing.length === 0 && !/\b(before|after)Update\b|<svelte:(self|component)/.test(source.code)
	);
}
