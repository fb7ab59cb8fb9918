import type { Identifier, VariableDeclarator } from 'acorn';
import { usesRunes } from '../../syntax/legacy-mode.js';
import { unwrap, type Node } from '../../syntax/node.js';
import { contains } from '../literal.js';
import type { Source, Syntax } from '../source.js';
import { isNewMap } from './maps.js';
import { isDeferred, isFunction, runsOnce } from './timing.js';

/** What works, or works without a warning, only in a component that has no runes. */
const WITHOUT_RUNES: Syntax['type'][] = [
	'AssignmentExpression',
	'UpdateExpression',
	'BindDirective',
	'OnDirective',
	'LetDirective',
	'SlotElement',
	'SvelteComponent',
	'SvelteSelf'
];

const EFFECTS: Syntax['type'][] = [
	'CallExpression',
	'NewExpression',
	'AwaitExpression',
	'AssignmentExpression',
	'UpdateExpression'
];

const PURE = /^Object\.(keys|values|entries)$|\.(map|flatMap|filter|find|slice|concat|join)$/;
const MUTATION = /\.(push|unshift|pop|shift|splice|sort|reverse|set|delete|clear)$/;

/**
 * The values to put in `$derived` so that a component's constant follows the locale: its own, and
 * those of the constants that are made from it. Nothing if that could change what the code does.
 */
export function derivedFor(source: Source, first: VariableDeclarator): Node[] | undefined {
	if (!mayUseRunes(source)) return;
	const declarators = new Set([first]);
	for (const declarator of declarators) {
		const { id } = declarator;
		if (id.type !== 'Identifier' || !isPlainConstant(source, declarator)) return;
		for (const use of source.usesOf(id)) {
			const parent = source.parentOf(use)!;
			if (isWrite(source, use) || parent.type === 'ExportNamedDeclaration') return;
			if (use === id || (parent.type as string) === 'TSTypeQuery' || !runsOnce(source, use))
				continue;
			const reader = source.ancestorsOf(use).find((one) => one.type === 'VariableDeclarator');
			if (!reader) return;
			declarators.add(reader);
		}
	}
	return [...declarators].map(({ init }) => init!);
}

/** The first rune puts a component in runes mode, where a plain variable is no longer reactive. */
function mayUseRunes(source: Source): boolean {
	const { root, code } = source;
	if (root.type !== 'Root' || source.isLegacy) return false;
	// With a variable of that name, `$derived` would be a subscription to it.
	if (source.names.programs.some(({ scope }) => scope.find('derived'))) return false;
	if (usesRunes(code) || root.options?.runes) return true;
	if (/\b(before|after)Update\b/.test(code)) return false;
	return WITHOUT_RUNES.every((type) => !source.all(type).length);
}

function isPlainConstant(source: Source, declarator: VariableDeclarator): boolean {
	const { root } = source;
	const instance = root.type === 'Root' && (root.instance?.content as Syntax | undefined);
	if (!declarator.init || source.ancestorsOf(declarator)[1] !== instance) return false;
	return EFFECTS.flatMap((type) => source.all(type) as Node[])
		.filter((node) => contains(declarator, node) && !isPure(source, node))
		.every((node) => source.ancestorsOf(node).some((one) => isDeferred(source, one)));
}

/** Whether a call only rearranges what the file itself has written out. */
function isPure(source: Source, node: Node): boolean {
	if (node.type === 'NewExpression') return isNewMap(source, node);
	if (node.type !== 'CallExpression' || !PURE.test(source.textOf(node.callee))) return false;
	return source.names.references.every(
		({ node: name }) => !contains(node, name) || isSettled(source, name)
	);
}

/** Whether a name gives the same at any time, as an import, a function and state may not. */
function isSettled(source: Source, name: Identifier): boolean {
	const binding = source.bindingOf(name);
	if (!binding) return name.name === 'Object';
	const uses = source.usesOf(name);
	if (!binding.constant) return uses.some((use) => isParameter(source, use));
	const value = unwrap(binding.constant.node);
	const isChanged = (use: Node): boolean =>
		isWrite(source, use) || MUTATION.test(source.textOf(source.parentOf(use) as Node));
	return !isFunction(value) && value.type !== 'CallExpression' && !uses.some(isChanged);
}

function isParameter(source: Source, name: Node): boolean {
	const owner = source.ancestorsOf(name).find(isFunction);
	return Boolean(owner?.params.some((parameter) => contains(parameter, name)));
}

/** Whether a variable, or a property at any depth in it, is assigned or bound here. */
export function isWrite(source: Source, node: Syntax): boolean {
	const parent = source.parentOf(node)!;
	if (parent.type === 'MemberExpression') return parent.object === node && isWrite(source, parent);
	if (parent.type === 'AssignmentExpression') return parent.left === node;
	// A target in a pattern, as in `[a, b] = pair`, or the head of a loop
	if (parent.type === 'Property')
		return parent.value === node && source.parentOf(parent)!.type === 'ObjectPattern';
	if ('left' in parent && /^(AssignmentPattern|For\w+)$/.test(parent.type))
		return parent.left === node;
	return /^(UpdateExpression|BindDirective|ArrayPattern|RestElement)$/.test(parent.type);
}
