import type { Scope } from '../bindings/scope.js';
import { trace } from '../bindings/trace.js';
import type { Findings } from '../findings.js';
import type { KeyUse, Span } from '../scanner.js';
import { propertyOf, stringOf, unwrap, type Node } from '../syntax/node.js';
import { constantOf, fixedStart } from './fixed-start.js';

/** A call that asks for a key, apart from the key itself. */
export interface KeyRequest extends Pick<
	KeyUse,
	'kind' | 'subtrees' | 'doubt' | 'store' | 'default'
> {
	site: Span;
	/** Whether the key is spelled at the call, and so may be renamed there. */
	isSpelled: boolean;
}

/** Takes a call's `default` into account: with one, the key need not exist. */
export function withDefault(request: KeyRequest, options: Node | undefined): KeyRequest {
	const node = propertyOf(options, 'default');
	if (!node) return request;
	const text = stringOf(node);
	if (text === undefined) return { ...request, kind: 'optional' };
	return { ...request, default: { start: node.start, end: node.end, text } };
}

/** The same request, for a key that is only one of several candidates. */
const asOptional = (request: KeyRequest): KeyRequest => ({
	...request,
	kind: request.kind === 'message' ? 'optional' : request.kind,
	default: undefined
});

export function addUse(
	findings: Findings,
	request: KeyRequest,
	key: string,
	spelling?: KeyUse['spelling']
): void {
	const { site, doubt, store } = request;
	const kind = doubt && request.kind === 'message' ? 'optional' : request.kind;
	const use: KeyUse = { key, kind, line: findings.lineAt(spelling?.start ?? site.start) };
	if (spelling && request.isSpelled && doubt !== 'unproved') use.spelling = spelling;
	if (request.default && kind !== 'prefix' && doubt !== 'unproved') use.default = request.default;
	if (request.subtrees && kind === 'prefix') use.subtrees = true;
	if (doubt) use.doubt = doubt;
	if (store) use.store = store;
	findings.uses.push({ use, start: site.start });
}

/** Records each key that an expression may give, and the call as unreadable if there may be more. */
export function readKey(findings: Findings, request: KeyRequest, node: Node, scope: Scope): void {
	const followed = new Set<Node>();
	let isReadable = true;

	function read(wrapped: Node, scope: Scope, request: KeyRequest): void {
		const node = unwrap(wrapped);
		if (node.type === 'ConditionalExpression') {
			for (const branch of [node.consequent, node.alternate]) read(branch, scope, request);
			return;
		}
		if (node.type === 'LogicalExpression') {
			if (node.operator !== '&&') read(node.left, scope, request);
			return read(node.right, scope, request);
		}
		if (node.type === 'ArrayExpression') {
			const earlier = asOptional(request);
			for (const item of node.elements) {
				if (item) read(item, scope, item === node.elements.at(-1) ? request : earlier);
			}
			return;
		}
		const id = propertyOf(node, 'id');
		if (id) return read(id, scope, request.store ? withDefault(request, node) : request);

		const constant = constantOf(node, scope);
		if (constant) {
			if (followed.has(constant.node)) return;
			followed.add(constant.node);
			return read(constant.node, constant.scope, { ...request, isSpelled: false });
		}

		const { text, isWhole, span } = fixedStart(node, scope);
		if (text) {
			const spelling = span && { ...span, as: 'string' as const };
			return addUse(findings, isWhole ? request : { ...request, kind: 'prefix' }, text, spelling);
		}
		if (!isWhole) readIndirect(node, scope, request);
	}

	/** A key from another module, a table or a list. Those may change, so none is insisted on. */
	function readIndirect(node: Node, scope: Scope, request: KeyRequest): void {
		const keys = new Set<string>();
		for (const meaning of findings.evaluator.meanings(trace(node, scope))) {
			if (meaning.is === 'text') keys.add(meaning.text);
			else if (meaning.is !== 'ours' || !/^(descriptor|defined)$/.test(meaning.role))
				isReadable = false;
		}
		for (const key of keys) addUse(findings, asOptional(request), key);
	}

	read(node, scope, request);
	if (!isReadable) findings.addUnreadable(request.site, scope);
}
