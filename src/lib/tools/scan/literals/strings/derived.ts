import type { VariableDeclarator } from 'acorn';
import { usesRunes } from '../../syntax/legacy-mode.js';
import type { Node } from '../../syntax/node.js';
import { contains } from '../literal.js';
import type { Source, Syntax } from '../source.js';
import { isFunction, runsOnce } from './timing.js';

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

const EFFECTS: Syntax['type'][] = ['CallExpression', 'NewExpression', 'AwaitExpression'];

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
	const isDeferred = (node: Syntax): boolean => source.ancestorsOf(node).some(isFunction);
	return EFFECTS.flatMap((type) => source.all(type) as Node[]).every(
		(node) => !contains(declarator, node) || isDeferred(node)
	);
}

/** Whether a variable, or a property at any depth in it, is assigned or bound here. */
export function isWrite(source: Source, node: Syntax): boolean {
	const parent = source.parentOf(node)!;
	if (parent.type === 'MemberExpression') return parent.object === node && isWrite(source, parent);
	if (parent.type === 'AssignmentExpression') return parent.left === node;
	return parent.type === 'UpdateExpression' || parent.type === 'BindDirective';
}
