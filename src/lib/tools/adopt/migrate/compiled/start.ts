import type { CallExpression } from 'acorn';
import type { Located, Scope } from '../../../scan/bindings/scope.js';
import { propertyOf, stringOf, type Node } from '../../../scan/syntax/node.js';
import { followed } from '../../source/literal.js';
import { isWithin } from '../pruner.js';
import type { Source } from '../source.js';

const LOADS = /(^|\/)\+(layout|page)(\.server)?\.[jt]s$/;
const HEADER = /^[\w.?]*headers\.get\(['"]accept-language['"]\)/i;

const functionsAround = (source: Source, node: Node): Node[] =>
	source.parentsOf(node).filter(({ type }) => type.includes('Function'));

/** Whether code runs once as its module is imported, which on a server is during some request. */
export function runsOnImport(source: Source, node: Node): boolean {
	const { tree } = source;
	const isInModule = tree.type === 'Program' || (!!tree.module && isWithin(node, tree.module));
	return isInModule && functionsAround(source, node).length === 0;
}

/** Whether a `locale.set` is part of starting the app or a page, and not a visitor's choice. */
export function startsUp(source: Source, node: Node): boolean {
	const [innermost] = functionsAround(source, node);
	if (!innermost) return !source.parentsOf(node).some(({ type }) => /Labeled|Fragment/.test(type));
	return (
		LOADS.test(source.file) ||
		source
			.all('CallExpression')
			.some(
				(call) =>
					isWithin(call.node, innermost) && source.calleeOf(call.node, call.scope) === 'init'
			)
	);
}

/** What `init` starts in: the first of these that gives a locale. */
export function firstLocalesOf({ node, scope }: Located<CallExpression>): Node[] {
	const options = node.arguments[0] && followed(node.arguments[0], scope);
	return ['initialLocale', 'fallbackLocale'].flatMap((name) => propertyOf(options, name) ?? []);
}

/**
 * Whether an expression is made only of the browser's language and the default locale. The routing
 * and the detectors choose the same, and do so before the first paint.
 */
export function isNegotiation(
	source: Source,
	node: Node,
	scope: Scope,
	fallback: string,
	depth = 0
): boolean {
	const text = source.textOf(node);
	if (HEADER.test(text)) return !/\|\||\?\?/.test(text);
	if (depth > 5 || /\b(window|globalThis)\??\.(?!navigator)/.test(text)) return false;
	if (source.stringsOf(node, scope)?.every((each) => each === fallback)) return true;

	const strings = source
		.find((inner) => isWithin(inner, node))
		.flatMap((inner) => stringOf(inner.node) ?? []);
	if (!strings.every((each) => [fallback, '-', '_', ',', 'undefined'].includes(each))) return false;
	return source.variables.references
		.filter((reference) => isWithin(reference.node, node))
		.every(({ node: name, scope: at }) => {
			const binding = at.find(name.name);
			if (!binding) return /^(window|globalThis|navigator|undefined)$/.test(name.name);
			if (name.name === 'browser' || source.exportOf(name, at) === 'getLocaleFromNavigator')
				return true;
			const value = binding.constant;
			return value
				? isNegotiation(source, value.node, value.scope, fallback, depth + 1)
				: source.stringsOf(name, at)?.join() === fallback;
		});
}
