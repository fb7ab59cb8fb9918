import type { AST } from 'svelte/compiler';
import { memberOf } from '../bindings/origin.js';
import type { Located } from '../bindings/scope.js';
import { traceName } from '../bindings/trace.js';
import type { Findings } from '../findings.js';
import type { Node } from '../syntax/node.js';
import { addUse, readKey, type KeyRequest } from './key-request.js';

/** Records the key of a `<T key="…">`. */
export function readComponent(findings: Findings, { node, scope }: Located<AST.Component>): void {
	const partsOf = (name: string): (AST.Text | AST.ExpressionTag)[] =>
		node.attributes.flatMap((one) =>
			one.type === 'Attribute' && one.name === name && one.value !== true ? one.value : []
		);
	const [first, ...rest] = [...partsOf('key'), ...partsOf('msg')];
	const hasSpread = node.attributes.some((one) => one.type === 'SpreadAttribute');
	if (!first && !hasSpread) return;

	const [name, ...members] = node.name.split('.');
	const component = findings.evaluator.ours(members.reduce(memberOf, traceName(name, scope)));
	if (component?.role !== 'T') return;
	if (!first) return findings.addUnreadable(node);

	let { doubt } = component;
	const [i18n] = partsOf('i18n');
	if (!doubt && i18n?.type === 'ExpressionTag') {
		const instance = findings.ours(i18n.expression as Node, scope);
		doubt = instance ? instance.doubt : 'unproved';
	}
	const request: KeyRequest = {
		site: node,
		kind: rest.length ? 'prefix' : 'message',
		doubt,
		isSpelled: true
	};
	if (first.type === 'ExpressionTag') readKey(findings, request, first.expression as Node, scope);
	else if (first.data) {
		addUse(findings, request, first.data, { start: first.start, end: first.end, as: 'attribute' });
	}
}
