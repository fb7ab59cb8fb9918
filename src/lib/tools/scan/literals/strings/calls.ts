import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import { nameOf, unwrap, type Node } from '../../syntax/node.js';
import { contains } from '../literal.js';
import { attributeOf, partsOf } from '../markup/elements.js';
import type { Source } from '../source.js';
import type { Flow, Tracker } from './flow.js';
import { kitCalleeOf } from './kit.js';
import { asMap } from './maps.js';
import { ENTRY, isIndex, ITEM, lastName, RESULT, shuffled, THROWN, type Path } from './path.js';
import { calleeOf, isFunction, outlivesRequest, readsOnce } from './timing.js';

const PASSES_ON =
	/^(\$state(\.raw|\.snapshot)?|\$derived|\$bindable|Object\.freeze|String|structuredClone)$/;
const DROPS =
	/^(console\.\w+|\$inspect|\$effect(\.\w+)?|onMount|setTimeout|setInterval|Boolean|Array\.isArray|Object\.keys)$/;

/** The texts of `toast.promise`. */
const TOAST_STAGE = /^(loading|success|error)$/;
const REPORTS = /(^|\.)(set|show|add)(Error|Warning|Success|Toast|Notification|Alert)(Message)?$/;

/** Methods of a string that leave it a text in any language. */
const RESTYLES = /^(to(Locale)?(Upper|Lower)Case|trim(Start|End)?|toString|pad(Start|End))$/;
const DEPENDS =
	/^(includes|(last)?[iI]ndexOf|startsWith|endsWith|match(All)?|search|split|replace(All)?|slice|substr(ing)?|charAt|charCodeAt|at)$/;
const LOOKS_UP = /^(includes|(last)?[iI]ndexOf|startsWith|endsWith|has|get|test|localeCompare)$/;

const GIVES_LIST = /^(filter|slice|concat|sort|toSorted|reverse|toReversed|splice)$/;
const GIVES_ITEM = /^(find|findLast|at|pop|shift)$/;
const VISITS = /^(map|flatMap|forEach|filter|find(Last)?(Index)?|some|every|sort|toSorted)$/;
const MUTATES = /^(push|unshift|pop|shift|splice|sort|reverse)$/;

/** A function that gives the text is called. */
export function called(tracker: Tracker, call: CallExpression, [key, ...rest]: Path): void {
	if (key === THROWN) return thrown(tracker, call, rest);
	if (key !== RESULT) return;
	if (readsOnce(tracker.source, call)) tracker.flow.isFrozen = true;
	tracker.reach(call, rest);
}

/** A statement or a call throws a value that holds the text. */
export function thrown(tracker: Tracker, node: Node, path: Path): void {
	for (const around of tracker.source.ancestorsOf(node)) {
		if (around.type === 'TryStatement' && around.handler && contains(around.block, node))
			return tracker.assign(around.handler.param ?? undefined, path);
		if (isFunction(around)) {
			tracker.reach(around, [THROWN, ...path]);
			break;
		}
	}
	// Some caller may not catch it.
	tracker.lose(path);
}

/** `label.toLowerCase().includes(query)` looks for what a person has typed, in any language. */
const isSearch = (source: Source, { callee, arguments: [sought] }: CallExpression): boolean =>
	/Case\(\)\??\.(includes|startsWith|indexOf)$/.test(source.textOf(callee)) &&
	/^[\w$.?]*(search|query|filter|term|needle)|^q\b/i.test(sought ? source.textOf(sought) : '');

/** A method of the text is called, or of a list that holds it. */
export function asReceiver(
	tracker: Tracker,
	call: CallExpression,
	method: string,
	path: Path
): void {
	const { source, flow, reach, assign, lose } = tracker;
	if (!path.length) {
		if (RESTYLES.test(method)) reach(call, path);
		else if (DEPENDS.test(method) && !isSearch(source, call)) flow.isCompared = true;
		return;
	}
	if (path[0] === ENTRY) return asMap(tracker, call, method, path);
	const item = path.slice(1);
	if (MUTATES.test(method)) tracker.keep(path);
	if (GIVES_LIST.test(method)) reach(call, shuffled(path));
	if (GIVES_ITEM.test(method)) reach(call, item);
	if (VISITS.test(method)) {
		const [visitor] = call.arguments;
		const isTest = !visitor || source.textOf(visitor) === 'Boolean';
		const parameters = isTest ? [] : parametersOf(source, visitor);
		if (!parameters) return lose(item);
		for (const parameter of parameters.slice(0, /sort/i.test(method) ? 2 : 1))
			assign(parameter, item);
	} else if (method === 'join') reach(call, []);
	else if (LOOKS_UP.test(method)) tracker.keep(item);
	else if (![MUTATES, GIVES_LIST, GIVES_ITEM].some((known) => known.test(method))) lose(path);
}

export function asArgument(
	tracker: Tracker,
	call: CallExpression,
	argument: Node,
	path: Path
): void {
	const { source, flow, names, reach, assign, lose } = tracker;
	const callee = unwrap(call.callee);
	const written = source.textOf(callee).replaceAll('?.', '.');
	const index = (call.arguments as Node[]).indexOf(argument);
	const [key, ...rest] = path;

	const parameters = parametersOf(source, callee);
	if (parameters) return assign(parameterAt(parameters, index), path);
	const prop = propNameOf(source, callee);
	if (prop && tracker.hasUser) {
		flow.callbacks.push({ prop, index, path });
		return;
	}
	if (DROPS.test(written)) return;
	if (written === 'Array.from') {
		const isCopy = call.arguments.length === 1 && isIndex(key);
		return isCopy ? reach(call, shuffled(path)) : lose(path);
	}
	if (PASSES_ON.test(written)) return reach(call, path);
	if (written === '$derived.by') return called(tracker, call, path);
	if (written === 'Object.values') return reach(call, [ITEM, ...rest]);
	if (written === 'Object.entries') return reach(call, [ITEM, '1', ...rest]);
	if (names.isFunction(written)) {
		// The second argument of `prompt` is the answer that it suggests.
		const isAnswer = written.endsWith('prompt') && index > 0;
		const name = lastName(path) ?? '';
		if (isAnswer || (path.length && !names.isProp(name) && !TOAST_STAGE.test(name))) lose(path);
		else flow.isSaid = true;
		return;
	}

	const ofKit = index === 1 ? kitCalleeOf(source, call) : undefined;
	if (ofKit === 'fail') return reach(call, path);
	// An endpoint's error goes to a program.
	const isEndpoint = /\+server\.\w+$/.test(source.context.path);
	const isErrorPage = ofKit === 'error' && !isEndpoint && (key ?? 'message') === 'message';
	if (isErrorPage || (!path.length && REPORTS.test(written))) {
		flow.seemsSaid = true;
		return;
	}

	const role = source.roleOf(call.callee);
	if (role) {
		const isValue = (role === 't' || role === 't.rich') && index === 1;
		if (isValue || (role === 'm' && index === 0)) reach(call, []);
		else flow.isOurs = true;
		return;
	}

	if (tracker.call(call, index, path)) return;
	if (callee.type !== 'MemberExpression') return lose(path);
	const method = nameOf(callee) ?? '';
	if (method === 'push' || method === 'unshift') {
		if (outlivesRequest(source, callee.object)) flow.isFrozen = true;
		assign(callee.object, [ITEM, ...path]);
	} else if (method === 'concat') reach(call, isIndex(key) ? shuffled(path) : [ITEM, ...path]);
	else if (method === 'join') reach(call, []);
	else if (key === RESULT && VISITS.test(method)) {
		if (method === 'map' || (method === 'flatMap' && !isIndex(rest[0])))
			called(tracker, call, [RESULT, ITEM, ...rest]);
		else if (method === 'flatMap') called(tracker, call, [RESULT, ...shuffled(rest)]);
	} else if (LOOKS_UP.test(method)) tracker.keep(path);
	else lose(path);
}

export function parameterAt(parameters: Node[], index: number): Node | undefined {
	const last = parameters.at(-1);
	return parameters[index] ?? (last?.type === 'RestElement' ? last : undefined);
}

/** A component calls one of its props with the text. */
export function callBack(
	tracker: Tracker,
	component: AST.ElementLike,
	{ prop, index, path }: Flow['callbacks'][number]
): void {
	const attribute = attributeOf(component, prop.toLowerCase());
	const [given] = attribute ? partsOf(attribute) : [];
	const snippet = component.fragment.nodes.find(
		(node): node is AST.SnippetBlock =>
			node.type === 'SnippetBlock' && node.expression.name === prop
	);
	const callee = given?.type === 'ExpressionTag' ? given.expression : snippet?.expression;
	const parameters = callee && parametersOf(tracker.source, callee as Node);
	if (parameters) tracker.assign(parameters[index], path);
	else if (callee || component.attributes.some(({ type }) => type === 'SpreadAttribute'))
		tracker.lose(path);
}

/** The prop that a variable stands for, if it is taken out of `$props()` by name. */
function propNameOf(source: Source, node: Node): string | undefined {
	const origin = node.type === 'Identifier' ? source.bindingOf(node)?.trace() : undefined;
	if (origin?.type !== 'member' || origin.of.type === 'module' || node.type !== 'Identifier')
		return;
	const isProp = source.usesOf(node).some((use) => {
		const declarator = source.ancestorsOf(use).find((one) => one.type === 'VariableDeclarator');
		return calleeOf(source, declarator?.init) === '$props';
	});
	return isProp ? origin.name : undefined;
}

/** The parameters of a function or a snippet, if it is written in this file. */
function parametersOf(source: Source, wrapped: Node): Node[] | undefined {
	const node = unwrap(wrapped);
	if (isFunction(node)) return node.params;
	if (node.type !== 'Identifier') return;
	const constant = source.bindingOf(node)?.constant;
	if (constant) {
		const value = unwrap(constant.node);
		return isFunction(value) ? value.params : undefined;
	}
	for (const use of source.usesOf(node)) {
		const owner = source.parentOf(use);
		if (owner?.type === 'FunctionDeclaration' && owner.id === use) return owner.params;
		if (owner?.type === 'SnippetBlock' && (owner.expression as Node) === use)
			return owner.parameters as Node[];
	}
}
