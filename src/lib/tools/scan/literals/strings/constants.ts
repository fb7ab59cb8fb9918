import type { Property, VariableDeclarator } from 'acorn';
import { nameOf, unwrap, type Node } from '../../syntax/node.js';
import type { Detection } from '../detection.js';
import { allPieces, type Literal, type Upkeep } from '../literal.js';
import { isSpelled } from '../message/expression.js';
import { REASONS } from '../reasons.js';
import type { Source } from '../source.js';
import { derivedFor } from './derived.js';
import { asDescriptors } from './descriptors.js';
import type { Flow } from './flow.js';

/** A text that is written where a script runs only once. */
export interface Constant {
	node: Node;
	literal: Literal;
	flow: Flow;
}

/**
 * Finds for each constant text a way to follow the locale, and leaves those that have none. The
 * plainest that is safe wins: `$derived` around the whole value; `msg`, with `t` at each read; a
 * getter, which keeps both the object and its type.
 */
export function keepCurrent(detection: Detection, constants: Constant[]): void {
	const { source } = detection;
	const upkeep = new Map<Node, Upkeep>();
	const accept = ({ literal }: Constant, changes: Upkeep[], form: Literal['form'] = 't'): void => {
		detection.add({ ...literal, form });
		if (!source.isLegacy) for (const change of changes) upkeep.set(change.node, change);
	};

	const tables = new Map<VariableDeclarator | undefined, Constant[]>();
	for (const constant of constants) {
		const declarator = source
			.ancestorsOf(constant.node)
			.find((one) => one.type === 'VariableDeclarator');
		if (!tables.has(declarator)) tables.set(declarator, []);
		tables.get(declarator)!.push(constant);
	}

	for (const [declarator, table] of tables) {
		const isKept = table.some(({ flow }) => flow.isKept || flow.isWritten);
		const derived = declarator && !isKept ? derivedFor(source, declarator) : undefined;
		const reads =
			declarator && asDescriptors(source, declarator, new Set(table.map(({ node }) => node)));
		// A list of texts has nothing else to be keyed by, and descriptors never collide.
		const isKeyed = table.some(({ flow }) => flow.keyed.length > 0);

		if (reads && (!derived || isKeyed)) {
			for (const constant of table) accept(constant, reads, 'msg');
			continue;
		}
		for (const constant of table) {
			const changes =
				derived?.map((node): Upkeep => ({ kind: 'derive', node })) ?? getterFor(source, constant);
			if (changes) accept(constant, [...changes, ...newKeys(source, declarator, constant.flow)]);
			else detection.add(constant.literal, REASONS.once);
		}
	}
	detection.found.upkeep.push(...upkeep.values());
}

/** For a property whose value is the text, or a list of texts. */
function getterFor(source: Source, { node, literal, flow }: Constant): Upkeep[] | undefined {
	const [parent, grandparent] = source.ancestorsOf(node);
	const isList =
		parent.type === 'ArrayExpression' && parent.elements.every((one) => one && isSpelled(one));
	const property = isList ? grandparent : parent;
	if (property.type !== 'Property' || property.computed || flow.isWritten || flow.isFrozen) return;
	if (isList && flow.isKept) return;
	// A getter would work out the values anew at each read.
	if (allPieces(literal.pieces).some(({ kind }) => kind !== 'text')) return;
	return [{ kind: 'getter', node: property as Property }];
}

/** `{#each table as item (item.label)}` is keyed by the item instead. */
function newKeys(source: Source, table: VariableDeclarator | undefined, { keyed }: Flow): Upkeep[] {
	return keyed.flatMap(({ expression, context, key }): Upkeep[] => {
		const node = unwrap(key as Node);
		const isOverTable =
			table && source.textOf(expression as Node) === source.textOf(table.id).split(':')[0];
		if (!isOverTable || context?.type !== 'Identifier' || node.type !== 'MemberExpression')
			return [];
		const isOwn = source.textOf(node.object) === context.name && nameOf(node);
		return isOwn ? [{ kind: 'rekey', node: key as Node, item: context.name }] : [];
	});
}
