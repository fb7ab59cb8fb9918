import type { Scope } from '../../../scan/bindings/scope.js';
import { nameOf, unwrap, type Node } from '../../../scan/syntax/node.js';
import { isWithin } from '../pruner.js';
import type { Source } from '../source.js';

const CALLS_AT_ONCE = /^(map|flatMap|filter|find|reduce|forEach|sort|toSorted|from)$/;
export const MUTATES = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/;
const ONLY_COMPUTE =
	/^(resolve|asset|String|Number|Boolean|encodeURIComponent|Date|URL|URLSearchParams|Intl\.\w+)$/;

/** Whether code runs later than the statement that it is in. */
export function isDeferred(source: Source, node: Node): boolean {
	if (node.type === 'PropertyDefinition') return !node.static;
	if (!node.type.includes('Function')) return false;
	const [parent] = source.parentsOf(node);
	const isLoop =
		parent.type === 'CallExpression' &&
		parent.callee.type === 'MemberExpression' &&
		CALLS_AT_ONCE.test(nameOf(parent.callee) ?? '');
	return !isLoop;
}

/** Whether a node names a variable that no other code mentions. */
export function isOnlyUsedIn(source: Source, code: Node, node: Node, scope: Scope): boolean {
	const binding = node.type === 'Identifier' ? scope.find(node.name) : undefined;
	const uses = source.variables.referencesTo(binding);
	return uses.length > 0 && uses.every((each) => isWithin(each.node, code));
}

/**
 * Whether an expression, or a call of a function, may run again at any time. Any function that is
 * not known to be so may make something that has state, which would be made anew.
 * @param imports The names of the imported functions that are.
 */
export function isPure(
	source: Source,
	code: Node,
	imports: Set<string>,
	callers: Node[] = []
): boolean {
	if (callers.includes(code)) return true;
	const inside = source.find((node) => isWithin(node, code));
	const isCalled = callers.length > 0;
	const deferred = inside.filter(
		({ node }) => !(isCalled && node === code) && isDeferred(source, node)
	);
	const isOwn = (node: Node, scope: Scope): boolean => isOnlyUsedIn(source, code, node, scope);

	return inside.every(({ node, scope }) => {
		if (deferred.some((each) => isWithin(node, each.node))) return true;
		if (node.type === 'AssignmentExpression') return isOwn(node.left, scope);
		if (node.type === 'UpdateExpression') return isOwn(node.argument, scope);
		if (node.type === 'NewExpression') return ONLY_COMPUTE.test(source.textOf(node.callee));
		if (node.type !== 'CallExpression') return node.type !== 'AwaitExpression';

		const callee = unwrap(node.callee);
		if (source.textOf(callee).startsWith('$')) return false;
		if (callee.type === 'MemberExpression') {
			const object = unwrap(callee.object);
			// `m.delete()` is a message.
			if (source.textOf(object) === source.imports.find('m')?.local) return true;
			const isShared = object.type === 'Identifier' && !isOwn(object, scope);
			return !(isShared && MUTATES.test(nameOf(callee) ?? ''));
		}
		if (callee.type !== 'Identifier') return false;
		const own = functionNamed(source, callee.name, scope);
		if (own) return isPure(source, own, imports, [...callers, code]);
		const imported = source.imports.all.find(({ local }) => local === callee.name);
		return ONLY_COMPUTE.test(callee.name) || (!!imported && imports.has(imported.name));
	});
}

function functionNamed(source: Source, name: string, scope: Scope): Node | undefined {
	for (const { node, parents } of source.variables.referencesTo(scope.find(name))) {
		const [parent] = parents;
		if (parent.type === 'FunctionDeclaration' && parent.id === node) return parent;
		if (parent.type === 'VariableDeclarator' && parent.init?.type.includes('Function'))
			return parent.init;
	}
}
