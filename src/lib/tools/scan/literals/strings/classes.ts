import type { Class, MethodDefinition, PropertyDefinition } from 'acorn';
import type { Node } from '../../syntax/node.js';
import type { Source, Syntax } from '../source.js';
import type { Tracker } from './flow.js';
import { ANY, keyOf, RESULT, type Path } from './path.js';

export type Member = MethodDefinition | PropertyDefinition;
type ClassNode = Extract<Node, Class>;

export const isClass = (node: Syntax): node is ClassNode =>
	node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

export const isMember = (node: Syntax | undefined): node is Member =>
	node?.type === 'MethodDefinition' || node?.type === 'PropertyDefinition';

/** The class of which a `this` is an instance. */
export function classOf(source: Source, self: Node): ClassNode | undefined {
	const binder = source
		.ancestorsOf(self)
		.find(({ type }) => /^(Function\w+|PropertyDefinition|StaticBlock)$/.test(type));
	const member = binder?.type === 'FunctionExpression' ? source.parentOf(binder) : binder;
	return isMember(member) && !member.static ? source.ancestorsOf(member).find(isClass) : undefined;
}

/** The instances of a class hold the text at `path`, both inside it and wherever they are made. */
export function intoInstances(tracker: Tracker, owner: ClassNode | undefined, path: Path): void {
	const { source, reach, lose } = tracker;
	// Inherited code may read any field.
	if (!owner || owner.superClass) return lose(path);
	reach(owner, [RESULT, ...path]);
	for (const self of source.all('ThisExpression'))
		if (classOf(source, self) === owner) reach(self, path);
}

/** The value of a field, or a method, holds the text at `path`. */
export function asMember(tracker: Tracker, member: Member, path: Path): void {
	const kind = member.type === 'MethodDefinition' ? member.kind : 'field';
	if (member.static || kind === 'constructor' || kind === 'set') return tracker.lose(path);
	const owner = tracker.source.ancestorsOf(member).find(isClass);
	intoInstances(tracker, owner, [keyOf(member) ?? ANY, ...(kind === 'get' ? path.slice(1) : path)]);
}

/** The function that calling a name on an instance runs, if the class itself has it. */
export function methodOf({ body }: ClassNode, name: string): Node | undefined {
	const member = body.body.filter(isMember).find((one) => !one.static && keyOf(one) === name);
	const isAccessor = member?.type === 'MethodDefinition' && member.kind !== 'method';
	return isAccessor ? undefined : (member?.value ?? undefined);
}
