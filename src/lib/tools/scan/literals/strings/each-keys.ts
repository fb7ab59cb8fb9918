import type { VariableDeclarator } from 'acorn';
import type { AST } from 'svelte/compiler';
import { nameOf, unwrap, type Node } from '../../syntax/node.js';
import { contains, type Upkeep } from '../literal.js';
import type { Source } from '../source.js';
import type { Flow } from './flow.js';

/**
 * New keys for the each blocks that a table's text is the key of, since two texts may have one
 * translation. Nothing if some block has no other key that tells the same items apart.
 */
export function newKeys(
	source: Source,
	table: VariableDeclarator | undefined,
	flow: Flow
): Upkeep[] | undefined {
	const keys = flow.keyed.map((block) =>
		table && isOver(source, block, table)
			? (byItem(source, block) ?? (flow.isKept ? undefined : byIndex(source, block)))
			: undefined
	);
	return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** Whether a block loops over the table itself, or over a list in it. */
function isOver(source: Source, block: AST.EachBlock, table: VariableDeclarator): boolean {
	let list = unwrap(block.expression as Node);
	while (list.type === 'MemberExpression' && nameOf(list)) list = unwrap(list.object);
	if (
		list.type === 'CallExpression' &&
		/^Object\.(entries|values)$/.test(source.textOf(list.callee))
	)
		list = list.arguments[0];
	if (list?.type !== 'Identifier') return false;
	const uses = source.usesOf(list);
	const declares = (pattern: Node | null): boolean =>
		uses.some((use) => pattern && contains(pattern, use));
	return (
		declares(table.id) ||
		source
			.ancestorsOf(block)
			.some(
				(outer) =>
					outer.type === 'EachBlock' &&
					declares(outer.context as Node | null) &&
					isOver(source, outer, table)
			)
	);
}

/** `{#each table as item (item.label)}` is keyed by `item`. */
function byItem(source: Source, { context, key }: AST.EachBlock): Upkeep | undefined {
	const read = unwrap(key as Node);
	if (context?.type !== 'Identifier' || read.type !== 'MemberExpression') return;
	if (source.textOf(read.object) !== context.name || !nameOf(read)) return;
	return { kind: 'rekey', node: key as Node, code: context.name };
}

/** A list that never changes has its items at the same places. */
export function byIndex(source: Source, block: AST.EachBlock): Upkeep | undefined {
	const key = block.key as Node;
	if (block.index) return { kind: 'rekey', node: key, code: block.index };
	const words = new Set(source.textOf(block).match(/[\w$]+/g));
	const name = ['index', 'i', 'position'].find((each) => !words.has(each));
	const start = source.code.slice(0, key.start).search(/\s*\(\s*$/);
	if (!name || start < 0) return;
	return { kind: 'rekey', node: { start, end: key.end }, code: `, ${name} (${name}` };
}
