import type { MemberExpression, VariableDeclarator } from 'acorn';
import type { Ours } from '../bindings/roles.js';
import type { Located } from '../bindings/scope.js';
import type { Findings } from '../findings.js';
import type { KeyUse } from '../scanner.js';
import { nameOf, unwrap } from '../syntax/node.js';
import { fixedStart } from './fixed-start.js';
import { addUse, type KeyRequest } from './key-request.js';

/** Records the key that `m.a.b` names, or the prefix that `m.a[name]` does. */
export function readProperties(
	findings: Findings,
	request: KeyRequest,
	{ node, scope }: Located,
	{ path = [] }: Ours
): void {
	if (!path.length) return;
	// Fewer than the path has when it starts at an alias, as after `const { inbox } = m`.
	const links: MemberExpression[] = [];
	for (
		let link = unwrap(node);
		link.type === 'MemberExpression' && links.length < path.length;
		link = unwrap(link.object)
	) {
		links.unshift(link);
	}
	const isSpelled = links.length === path.length;
	const fixed = path.includes(undefined) ? path.indexOf(undefined) : path.length;
	const spelling = isSpelled ? spellingOf(findings.code, links.slice(0, fixed)) : undefined;
	if (fixed === path.length) return addUse(findings, request, path.join('.'), spelling);

	const rest = isSpelled ? fixedStart(links[fixed].property, scope).text : '';
	const prefix = [...path.slice(0, fixed), rest].join('.');
	if (prefix) addUse(findings, { ...request, kind: 'prefix' }, prefix, rest ? undefined : spelling);
	else if (request.doubt !== 'unproved') findings.addUnreadable(request.site, scope);
}

function spellingOf(code: string, links: MemberExpression[]): KeyUse['spelling'] {
	if (!links.length) return;
	const [start, end] = [links[0].object.end, links.at(-1)!.end];
	// A cast in the middle of the chain leaves no stretch that holds the key alone.
	return /[()]/.test(code.slice(start, end)) ? undefined : { start, end, as: 'properties' };
}

/** `m.inbox` that is passed on, and `const { inbox } = m`, may reach anything under that key. */
export function readReference(
	findings: Findings,
	{ node, scope }: Located<MemberExpression | VariableDeclarator>
): void {
	const m = findings.ours(node.type === 'MemberExpression' ? node : node.init!, scope);
	if (m?.role !== 'm' || m.doubt === 'unproved') return;
	const request: KeyRequest = { site: node, kind: 'subtree', doubt: m.doubt, isSpelled: true };
	if (node.type === 'MemberExpression')
		return readProperties(findings, request, { node, scope }, m);
	if (node.id.type !== 'ObjectPattern') return;
	for (const property of node.id.properties) {
		if (property.type !== 'Property') continue;
		const path = [...(m.path ?? []), nameOf(property)];
		readProperties(findings, request, { node: property, scope }, { ...m, path });
	}
}
