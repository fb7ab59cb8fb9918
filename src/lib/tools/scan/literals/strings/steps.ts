import type {
	BinaryExpression,
	MemberExpression,
	NewExpression,
	Property,
	VariableDeclarator
} from 'acorn';
import { nameOf, stringOf, unwrap, type Node } from '../../syntax/node.js';
import { isNothing } from '../message/expression.js';
import type { Source, Syntax } from '../source.js';
import { asArgument, asReceiver, called, thrown } from './calls.js';
import { asMember } from './classes.js';
import type { Tracker } from './flow.js';
import { intoMap, isNewMap } from './maps.js';
import { exported } from './modules.js';
import {
	ANY,
	isComplaint,
	isIndex,
	ITEM,
	keyOf,
	reaches,
	RESULT,
	shuffled,
	type Path
} from './path.js';
import { intoMarkup } from './sinks.js';
import { isFunction, outlivesRequest, readsOnce } from './timing.js';

/** The value of `node` holds the text at `path`: sees what the node around it does with that. */
export function step(tracker: Tracker, node: Syntax, path: Path): void {
	const { source, flow, reach, assign, lose } = tracker;
	const parent = source.parentOf(node);
	if (!parent) return;
	if (unwrap(parent as Node) !== parent) return reach(parent, path);
	if (isFunction(parent)) {
		if (parent.body === node) reach(parent, [RESULT, ...path]);
		return;
	}
	if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration')
		assign(node.id ?? undefined, path);

	switch (parent.type) {
		case 'ConditionalExpression':
			if (parent.test !== node) reach(parent, path);
			return;
		case 'LogicalExpression':
			if (parent.operator !== '&&' || parent.right === node) reach(parent, path);
			return;
		case 'SequenceExpression':
		case 'AwaitExpression':
			return reach(parent, path);
		case 'TemplateLiteral':
			return reach(parent, []);
		case 'TaggedTemplateExpression':
			if (source.roleOf(parent.tag)) reach(parent, []);
			else lose(path);
			return;
		case 'BinaryExpression':
			return asOperand(tracker, parent, path);
		case 'SwitchStatement':
		case 'SwitchCase':
			flow.isCompared = true;
			return;

		case 'Property':
			return asProperty(tracker, parent as Property, node, path);
		case 'ArrayExpression': {
			const isShifted = parent.elements.some((one) => one?.type === 'SpreadElement');
			const index = (parent.elements as Syntax[]).indexOf(node);
			return reach(parent, [isShifted ? ITEM : String(index), ...path]);
		}
		case 'SpreadElement': {
			const whole = source.parentOf(parent)!;
			const isCopied = whole.type === 'ObjectExpression' && path.slice(1).every(isIndex);
			if (isCopied && readsOnce(source, parent)) flow.isFrozen = true;
			if (whole.type === 'CallExpression' && path.length)
				return asArgument(tracker, whole, parent, path.slice(1));
			return path.length && whole.type !== 'NewExpression'
				? reach(whole, shuffled(path))
				: lose(path);
		}
		case 'MemberExpression':
			if (parent.object === node) asObject(tracker, parent, path);
			else flow.isCompared = true;
			return;

		case 'VariableDeclarator':
			// The name itself is reached by what is put in the variable later.
			if (parent.init === node || source.isShared(parent)) asDeclared(tracker, parent, path);
			if (parent.init === node) assign(parent.id, path);
			return;
		case 'AssignmentExpression':
			if (parent.left === node) {
				if (node.type !== 'Identifier') flow.isWritten = true;
				return;
			}
			if (path.length) tracker.keep(path);
			if (outlivesRequest(source, parent.left)) flow.isFrozen = true;
			return assign(parent.left, path);
		case 'AssignmentPattern':
			if (parent.right === node) assign(parent.left, path);
			return;
		case 'ForOfStatement':
			if (parent.right !== node || !isIndex(path[0])) return;
			return assign(
				parent.left.type === 'VariableDeclaration' ? parent.left.declarations[0].id : parent.left,
				path.slice(1)
			);
		case 'ReturnStatement': {
			const owner = source.ancestorsOf(parent).find(isFunction);
			return owner && reach(owner, [RESULT, ...path]);
		}

		case 'CallExpression':
			if (parent.callee === node) called(tracker, parent, path);
			else asArgument(tracker, parent, node as Node, path);
			return;
		case 'NewExpression':
			return asConstructed(tracker, parent, node, path);
		case 'ClassDeclaration':
		case 'ClassExpression':
			if (parent.superClass === node) lose(path);
			return;
		case 'ThrowStatement':
			return thrown(tracker, parent, path);
		case 'ExportNamedDeclaration':
			return exported(tracker, parent, node, path);
		case 'ExportDefaultDeclaration':
			return tracker.leave(['default', ...path]);
		case 'PropertyDefinition':
		case 'MethodDefinition':
			return parent.value === node ? asMember(tracker, parent, path) : tracker.keep(path);
		case 'YieldExpression':
			return lose(path);
		default:
			// What remains of a script only tests the value, drops it, or declares its name.
			intoMarkup(tracker, parent, node, path);
	}
}

function asDeclared(tracker: Tracker, declarator: VariableDeclarator, path: Path): void {
	const statement = tracker.source.ancestorsOf(declarator)[1];
	if (statement?.type === 'ExportNamedDeclaration') exported(tracker, statement, declarator, path);
}

function asConstructed(tracker: Tracker, call: NewExpression, node: Syntax, path: Path): void {
	const { source, reach, lose } = tracker;
	const isError = /^(Type|Range|Syntax)?Error$/.test(source.textOf(call.callee));
	if (call.callee === node && path[0] === RESULT) reach(call, path.slice(1));
	else if (isNewMap(source, call)) intoMap(tracker, call, path);
	else if (isError && !path.length) reach(call, ['message']);
	else lose(path);
}

function asOperand({ keep, reach }: Tracker, sum: BinaryExpression, path: Path): void {
	if (sum.operator === '+') return reach(sum, []);
	const isEmpty = (node: Node): boolean => stringOf(node) === '' || isNothing(node);
	if (sum.operator === 'instanceof' || isEmpty(sum.left) || isEmpty(sum.right)) return;
	keep(path);
}

function asProperty(tracker: Tracker, property: Property, node: Syntax, path: Path): void {
	const object = tracker.source.parentOf(property)!;
	if (property.value !== node) tracker.flow.isCompared ||= property.computed;
	else if (object.type === 'ObjectExpression') {
		const inner = property.kind === 'get' ? path.slice(1) : path;
		tracker.reach(object, [nameOf(property) ?? ANY, ...inner]);
	}
}

function asObject(tracker: Tracker, member: MemberExpression, path: Path): void {
	const { source, flow } = tracker;
	const name = keyOf(member);
	const call = source.parentOf(member);
	const isMethod = call?.type === 'CallExpression' && call.callee === member;
	if (isMethod && name && name !== path[0] && (!path.length || isIndex(path[0])))
		return asReceiver(tracker, call, name, path);
	// An index into a string cuts it. Any other property belongs to another value of the variable.
	if (!path.length) flow.isCompared ||= isIndex(name);
	else if (reaches(name, path[0]) && !isOtherField(source, member, path[0])) {
		// A getter gives a text, or a list of texts.
		const isRead = !isIndex(path[0]) && path.slice(1).every(isIndex);
		if ((isRead || path.length === 1) && readsOnce(source, member)) flow.isFrozen = true;
		tracker.reach(member, path.slice(1));
	}
}

/** Beside `form.errorMessage`, `form[field.id]` is after the fields that were sent back. */
const isOtherField = (source: Source, member: MemberExpression, key: string): boolean =>
	keyOf(member) === undefined &&
	isComplaint(key) &&
	/^(\$?page\??\.)?form$/.test(source.textOf(member.object)) &&
	source.all('MemberExpression').some((other) => keyOf(other) === key);
