import type { Property, VariableDeclarator } from 'acorn';
import type { Node } from '../../syntax/node.js';
import type { Detection } from '../detection.js';
import { allPieces, type Literal, type Upkeep } from '../literal.js';
import { isSpelled } from '../message/expression.js';
import { REASONS } from '../reasons.js';
import type { Source } from '../source.js';
import { derivedFor } from './derived.js';
import { asDescriptors } from './descriptors.js';
import { newKeys } from './each-keys.js';
import type { Flow } from './flow.js';
import { asStatus } from './statuses.js';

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
	const upkeep = new Map<string, Upkeep>();
	const accept = ({ literal }: Constant, changes: Upkeep[], form: Literal['form'] = 't'): void => {
		if (!detection.add({ ...literal, form })) return;
		for (const change of changes) upkeep.set(`${change.kind} ${change.node.start}`, change);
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
		const status =
			declarator && !derived && !reads && asStatus(detection, declarator, table[0].node);

		if (status && !isKeyed) {
			for (const literal of status.later) literal.form = 'msg';
			accept(table[0], status.reads, 'msg');
			continue;
		}
		if (reads && (!derived || isKeyed)) {
			for (const constant of table) accept(constant, reads, 'msg');
			continue;
		}
		for (const constant of table) {
			const changes =
				derived?.map((node): Upkeep => ({ kind: 'derive', node })) ?? getterFor(source, constant);
			const keys = newKeys(source, declarator, constant.flow);
			if (!changes) detection.add(constant.literal, REASONS.once);
			else if (!keys) detection.add(constant.literal, REASONS.key);
			else accept(constant, [...changes, ...keys]);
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
	if (isList && flow.isListKept) return;
	// A getter would work out the values anew at each read.
	if (allPieces(literal.pieces).some(({ kind }) => kind !== 'text')) return;
	return [{ kind: 'getter', node: property as Property }];
}
