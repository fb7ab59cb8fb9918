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

const FOLLOW_THE_LOCALE = /^(getLocale|getTextDirection|localizeHref|localizeUrl)$/;
const CALLS_AT_ONCE = /^(map|flatMap|filter|find|reduce|forEach|sort|toSorted|from)$/;
const MUTATES = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;

const NOTES = {
	component:
		'this runs once, as the component is made, and a switch no longer reloads the page. Make it $derived, or call it where the text is shown.',
	module:
		'this runs once, as the module is imported, and so keeps one language. Put it in a function or a getter.',
	legacy:
		'this component is in legacy mode, where Svelte does not update a message on a switch. Convert it to runes (`npx sv migrate svelte-5`).'
};

/** Paraglide reloads the page on a switch. Makes what it computed once `$derived`, or else lists it. */
export function makeReactive(move: Move, source: Source, module: InstanceModule): void {
	if (isTest(source.file)) return;
	const { tree, legacySign } = source;
	const imported = [
		...messagesIn(source, module),
		...importsFrom(source, module).filter(({ name }) => FOLLOW_THE_LOCALE.test(name))
	];
	const calls = imported
		.flatMap(({ references }) => references)
		.filter((each) => isCalled(source, each.node));
	if (calls.length === 0) return;
	if (legacySign !== undefined)
		return move.note(source.note({ start: legacySign }, { code: 'legacy', message: NOTES.legacy }));

	// Grows as functions and constants turn out to depend on the locale.
	const readers = new Set<Reference>(calls);
	const seen = new Set<Node>();
	for (const { node, parents } of readers) {
		const statement = parents[parents.findIndex(({ type }) => type === 'Program') - 1];
		if (!statement || parents.some((each) => isRune(source, each, /^\$(derived|effect|inspect)/)))
			continue;
		const deferring = parents.findLast((each) => isDeferred(source, each));
		const declarator = parents.findLast(
			(each): each is VariableDeclarator => each.type === 'VariableDeclarator'
		);
		if (deferring) {
			const id =
				deferring.type === 'FunctionDeclaration'
					? deferring.id
					: declarator?.init === deferring && declarator.id;
			for (const each of id ? usesOf(source, id) : [])
				if (isCalled(source, each.node)) readers.add(each);
			continue;
		}
		if (seen.has(statement)) continue;
		seen.add(statement);

		const isInComponent = tree.type === 'Root' && !!tree.instance && isWithin(node, tree.instance);
		if (isInComponent && declarator && canDerive(source, statement, declarator, readers)) {
			const { id, init } = declarator;
			source.edits.replace(init!, () => `$derived(${source.edits.print(init!)})`);
			for (const each of usesOf(source, id)) readers.add(each);
		} else {
			move.note(
				source.note(node, {
					code: 'not-reactive',
					message: NOTES[isInComponent ? 'component' : 'module']
				})
			);
		}
	}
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

/** Whether code runs later than the statement that it is in. */
function isDeferred(source: Source, node: Node): boolean {
	if (node.type === 'PropertyDefinition') return !node.static;
	if (!node.type.includes('Function')) return false;
	const [parent] = source.parentsOf(node);
	const isLoop =
		parent.type === 'CallExpression' &&
		parent.callee.type === 'MemberExpression' &&
		CALLS_AT_ONCE.test(nameOf(parent.callee) ?? '');
	return !isLoop;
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
	readers: Set<Reference>
): boolean {
	if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1 || !init)
		return false;
	if (statement.kind === 'var' || !mayUseRunes(source)) return false;

	const inside = source.find((node) => isWithin(node, init)).map(({ node }) => node);
	const deferred = inside.filter((node) => isDeferred(source, node));
	const known = [...readers].map(({ node }) => node as Node);
	// Any other function may make something that has state, which would be made anew.
	const isPure = inside.every(
		(node) =>
			deferred.some((each) => isWithin(node, each)) ||
			(node.type === 'CallExpression'
				? !isRune(source, node, /^\$/) &&
					(node.callee.type === 'MemberExpression' ||
						known.includes(node.callee) ||
						/^(resolve|asset|String|Number)$/.test(source.textOf(node.callee)))
				: !/^(Await|New|Assignment|Update)Expression$/.test(node.type))
	);
	return (
		isPure &&
		usesOf(source, id).every(({ node }) => !node.name.startsWith('$') && !isChanged(source, node))
	);
}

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
