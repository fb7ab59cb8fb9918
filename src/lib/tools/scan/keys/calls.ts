import type { CallExpression } from 'acorn';
import type { Ours, Role } from '../bindings/roles.js';
import type { Located } from '../bindings/scope.js';
import type { Findings } from '../findings.js';
import type { KeyUse } from '../scanner.js';
import { propertyOf, unwrap } from '../syntax/node.js';
import { readKey, withDefault, type KeyRequest } from './key-request.js';
import { readProperties } from './properties.js';

/** How each function needs its key, and which of its arguments holds the options. */
const SIGNATURES: Partial<Record<Role, { kind: KeyUse['kind']; options?: number; store?: true }>> =
	{
		t: { kind: 'message', options: 2 },
		't.rich': { kind: 'message', options: 2 },
		't.has': { kind: 'optional' },
		't.raw': { kind: 'subtree' },
		m: { kind: 'message', options: 1 },
		$_: { kind: 'message', options: 1, store: true },
		$json: { kind: 'subtree', store: true },
		defineMessages: { kind: 'message', store: true }
	};

/** Records the keys that a call of one of our functions asks for. */
export function readCall(
	findings: Findings,
	{ node, scope }: Located<CallExpression>,
	callee: Ours
): void {
	const signature = SIGNATURES[callee.role];
	if (!signature) return;
	const { kind } = signature;
	const options = callee.takes === 'values' ? undefined : signature.options;
	// The drop-in's stores have catalogs of their own, for which a build prepares nothing.
	const store = callee.isOnInstance ? undefined : signature.store;
	const plain: KeyRequest = { site: node, kind, store, doubt: callee.doubt, isSpelled: true };
	if (callee.role === 't.raw') plain.subtrees = true;
	const takesObject = callee.role === '$_' && propertyOf(node.arguments[0], 'id') !== undefined;
	const request = options ? withDefault(plain, node.arguments[takesObject ? 0 : options]) : plain;
	if (request.default && !store && callee.doubt !== 'unproved')
		findings.defaults.push(request.default);

	if (callee.role === 'm')
		return readProperties(findings, request, { node: node.callee, scope }, callee);
	const first = node.arguments[0] && unwrap(node.arguments[0]);
	if (callee.role === 'defineMessages' && first?.type === 'ObjectExpression') {
		for (const site of first.properties) {
			readKey(findings, { ...request, site }, site.type === 'Property' ? site.value : site, scope);
		}
	} else if (first) readKey(findings, request, first, scope);
}
