import type { CallExpression } from 'acorn';
import type { Ours, Role } from '../bindings/roles.js';
import type { Located } from '../bindings/scope.js';
import type { Findings } from '../findings.js';
import type { KeyUse } from '../scanner.js';
import { unwrap } from '../syntax/node.js';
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
	const { kind, options, store } = signature;
	const plain: KeyRequest = { site: node, kind, store, doubt: callee.doubt, isSpelled: true };
	if (callee.role === 't.raw') plain.subtrees = true;
	const request = options ? withDefault(plain, node.arguments[options]) : plain;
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
