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

/** How a constant is wrapped, or why it is not. */
interface Way {
	form?: Literal['form'];
	changes?: Upkeep[];
	obstacle?: string;
}

/**
 * Finds for each constant text a way to follow the locale, and leaves those that have none. The
 * plainest that is safe wins: `$derived` around the whole value; `msg`, with `t` at each read; a
 * getter, which keeps both the object and its type.
 * @returns Those that will be wrapped.
 */
export function keepCurrent(detection: Detection, constants: Constant[]): Constant[] {
	const upkeep = new Map<string, Upkeep>();
	const wrapped: Constant[] = [];
	for (const [declarator, table] of byDeclarator(detection.source, constants)) {
		const wayOf = chooseWay(detection, declarator, table);
		for (const constant of table) {
			const { form = 't', changes = [], obstacle } = wayOf(constant);
			if (!detection.add({ ...constant.literal, form }, obstacle)) continue;
			wrapped.push(constant);
			for (const change of changes) upkeep.set(`${change.kind} ${change.node.start}`, change);
		}
	}
	detection.found.upkeep.push(...upkeep.values());
	return wrapped;
}

function byDeclarator(
	source: Source,
	constants: Constant[]
): Map<VariableDeclarator | undefined, Constant[]> {
	const tables = new Map<VariableDeclarator | undefined, Constant[]>();
	for (const constant of constants) {
		const declarator = source
			.ancestorsOf(constant.node)
			.find((one) => one.type === 'VariableDeclarator');
		if (!tables.has(declarator)) tables.set(declarator, []);
		tables.get(declarator)!.push(constant);
	}
	return tables;
}

function chooseWay(
	detection: Detection,
	declarator: VariableDeclarator | undefined,
	table: Constant[]
): (constant: Constant) => Way {
	const { source } = detection;
	const isKept = table.some(({ flow }) => flow.isKept || flow.isWritten);
	const isKeyed = table.some(({ flow }) => flow.keyed.length > 0);
	const derived = declarator && !isKept ? derivedFor(source, declarator) : undefined;

	// A list of texts has nothing else to be keyed by, and descriptors never collide.
	if (declarator && (!derived || isKeyed)) {
		const reads = asDescriptors(source, declarator, new Set(table.map(({ node }) => node)));
		if (reads) return () => ({ form: 'msg', changes: reads });
	}
	if (declarator && !derived && !isKeyed) {
		const status = asStatus(detection, declarator, table[0].node);
		for (const literal of status?.later ?? []) literal.form = 'msg';
		if (status) return () => ({ form: 'msg', changes: status.reads });
	}
	return (constant) => {
		const changes =
			derived?.map((node): Upkeep => ({ kind: 'derive', node })) ?? getterFor(source, constant);
		if (!changes) return { obstacle: REASONS.once };
		const keys = newKeys(source, declarator, constant.flow);
		return keys ? { changes: [...changes, ...keys] } : { obstacle: REASONS.key };
	};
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
