import type { Identifier, VariableDeclarator } from 'acorn';
import type { AST } from 'svelte/compiler';
import { nameOf, propertyOf, type Node } from '../../syntax/node.js';
import { contains, type Upkeep } from '../literal.js';
import type { Source } from '../source.js';
import { isWrite } from './derived.js';
import { runsOnce } from './timing.js';

/** The expressions that give a descriptor. Nothing if some use cannot be accounted for. */
type Reads = Node[] | undefined;

const together = (all: Reads[]): Reads =>
	all.includes(undefined) ? undefined : (all.flat() as Node[]);

/**
 * The changes that let a constant's texts become `msg`: a `t` at each read. That
 * takes a constant with no type of its own, which is only ever looped over and read by name, and reads
 * that give a message for every item.
 */
export function asDescriptors(
	source: Source,
	table: VariableDeclarator,
	texts: Set<Node>
): Upkeep[] | undefined {
	const holdsText = (value: Node): boolean => [...texts].some((text) => contains(value, text));

	/** @param values All that the variable or pattern may hold. An absent property is undefined. */
	function ofPattern(pattern: Node, values: (Node | undefined)[]): Reads {
		if (!values.some((value) => value && holdsText(value))) return [];
		if (pattern.type === 'Identifier') return ofVariable(pattern, values);
		if (pattern.type !== 'ObjectPattern') return;
		return together(
			pattern.properties.map((property) => {
				const inner = property.type === 'Property' && members(values, nameOf(property));
				return inner ? ofPattern(property.value, inner) : undefined;
			})
		);
	}

	function ofVariable(name: Identifier, values: (Node | undefined)[]): Reads {
		if (annotationOf(name) && name !== table.id) return;
		const uses = source.usesOf(name).filter((use) => use.start !== name.start);
		return together(uses.map((use) => ofExpression(use, values)));
	}

	function ofExpression(node: Node, values: (Node | undefined)[]): Reads {
		if (!values.some((value) => value && holdsText(value))) return [];
		const parent = source.parentOf(node)!;
		if (parent.type === 'EachBlock' && (parent.key as Node) === node) return [];
		if (values.every((value) => value && texts.has(value)))
			return isPlainRead(source, node) ? [node] : undefined;
		if (parent.type === 'EachBlock') return ofLoop(parent, values);
		if (parent.type !== 'MemberExpression' || parent.object !== node) return;
		if (nameOf(parent) === 'length' && items(values)) return [];
		const inner = members(values, nameOf(parent));
		return inner && ofExpression(parent, inner);
	}

	function ofLoop({ context }: AST.EachBlock, lists: (Node | undefined)[]): Reads {
		const all = items(lists);
		return all && (context ? ofPattern(context as Node, all) : []);
	}

	const isExported = source.ancestorsOf(table)[1]?.type === 'ExportNamedDeclaration';
	const type = annotationOf(table.id);
	if (!table.init || isExported || (type && !/^:\s*string(\[\])?$/.test(source.textOf(type))))
		return;
	const reads = ofPattern(table.id, [table.init])?.map((node): Upkeep => ({
		kind: 'translate',
		node
	}));
	return reads && type ? [...reads, { kind: 'untype', node: type }] : reads;
}

/** Whether `t(…)` may stand around an expression, and would run again for another locale. */
export function isPlainRead(source: Source, node: Node): boolean {
	const parent = source.parentOf(node)!;
	const isValue = !/^(TS\w+Query|ExportNamedDeclaration|\w+Directive)$/.test(parent.type);
	const isPlain = isValue || (parent.type === 'UseDirective' && parent.expression === node);
	return isPlain && !isWrite(source, node) && !runsOnce(source, node);
}

export const annotationOf = (pattern: Node): Node | undefined =>
	(pattern as { typeAnnotation?: Node }).typeAnnotation;

function items(lists: (Node | undefined)[]): Node[] | undefined {
	const all = lists.flatMap((list) => (list?.type === 'ArrayExpression' ? list.elements : [null]));
	return all.every((item) => item && item.type !== 'SpreadElement') ? (all as Node[]) : undefined;
}

function members(
	objects: (Node | undefined)[],
	name: string | undefined
): (Node | undefined)[] | undefined {
	const isPlain = (object: Node | undefined): boolean =>
		object?.type === 'ObjectExpression' &&
		object.properties.every(
			(one) => one.type === 'Property' && !one.computed && !one.method && one.kind === 'init'
		);
	return name !== undefined && objects.every(isPlain)
		? objects.map((object) => propertyOf(object, name))
		: undefined;
}
