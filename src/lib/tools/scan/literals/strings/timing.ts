import type { Node } from '../../syntax/node.js';
import type { Source, Syntax } from '../source.js';
import { isMember } from './classes.js';
import { keyOf } from './path.js';

const CALLS_BACK = /\.(map|flatMap|forEach|filter|find\w*|some|every|reduce|sort|toSorted|from)$/;

export const isFunction = (node: Syntax): node is Extract<Node, { params: unknown }> =>
	'params' in node;

/** The callee of a call as it is written, such as `$derived.by`. */
export const calleeOf = (source: Source, node: Syntax | null | undefined): string | undefined =>
	node?.type === 'CallExpression' ? source.textOf(node.callee) : undefined;

/** Whether a node is a function that runs later, as the callback of a list's method does not. */
export const isDeferred = (source: Source, node: Syntax): boolean =>
	isFunction(node) && !CALLS_BACK.test(calleeOf(source, source.parentOf(node)) ?? '');

/** Whether an expression runs just once, as its script starts, and so never sees another locale. */
export function runsOnce(source: Source, node: Syntax): boolean {
	if (calleeOf(source, node)?.startsWith('$derived')) return false;
	for (const around of source.ancestorsOf(node)) {
		if (around.type === 'Program') return true;
		if (isDeferred(source, around) || around.type === 'PropertyDefinition') return false;
		if (around.type === 'LabeledStatement' && around.label.name === '$') return false;
		if (calleeOf(source, around)?.startsWith('$derived')) return false;
		// Svelte derives the fallback of a prop.
		if (around.type === 'VariableDeclarator' && calleeOf(source, around.init) === '$props')
			return calleeOf(source, source.parentOf(node)) === '$bindable';
	}
	return false;
}

/**
 * Whether code may run as its module is imported, before any catalog is there: at the top level,
 * in a list's callback there, or in a function of the file that is called from there.
 */
export function runsAtImport(source: Source, node: Syntax, seen = new Set<Syntax>()): boolean {
	if (node.type === 'Fragment' || !source.isShared(node)) return false;
	if (runsOnce(source, node)) return true;
	const owner = source.ancestorsOf(node).find(isFunction);
	if (!owner || seen.has(owner)) return false;
	seen.add(owner);
	const holder = source.parentOf(owner);
	const name = holder?.type === 'VariableDeclarator' ? holder.id : owner.id;
	return [owner, ...(name?.type === 'Identifier' ? source.usesOf(name) : [])].some((use) => {
		const call = source.parentOf(use);
		if (call?.type !== 'CallExpression') return false;
		const isCalled = call.callee === use || CALLS_BACK.test(source.textOf(call.callee));
		return isCalled && runsAtImport(source, call, seen);
	});
}

/** Whether code may run as an instance is made: in a field, the constructor, or a method that they call. */
function runsAtConstruction(source: Source, node: Syntax, seen = new Set<Syntax>()): boolean {
	if (!source.all('ClassBody').length) return false;
	const around = source.ancestorsOf(node);
	const member = around.find(isMember);
	if (!member || seen.has(member)) return false;
	seen.add(member);
	const inside = around.slice(0, around.indexOf(member));
	if (inside.some((one) => calleeOf(source, one)?.startsWith('$derived'))) return false;
	if (inside.some((one) => one !== member.value && isDeferred(source, one))) return false;
	if (!member.value || !isFunction(member.value) || keyOf(member) === 'constructor') return true;
	return source
		.all('MemberExpression')
		.filter((use) => use.object.type === 'ThisExpression' && keyOf(use) === keyOf(member))
		.some((use) => runsAtConstruction(source, use, seen));
}

/** Whether a text that is read here keeps the language of that moment. */
export const readsOnce = (source: Source, node: Syntax): boolean =>
	runsOnce(source, node) || runsAtImport(source, node) || runsAtConstruction(source, node);

/** Whether what is stored in a target stays in a module, where a server keeps it for all visitors. */
export function outlivesRequest(source: Source, target: Node): boolean {
	if (target.type === 'MemberExpression') return outlivesRequest(source, target.object);
	if (target.type !== 'Identifier') return false;
	const binding = source.bindingOf(target);
	return source.names.programs.some(
		({ node, scope }) => source.isShared(node) && binding && scope.find(target.name) === binding
	);
}
