import type { CallExpression, TaggedTemplateExpression } from 'acorn';
import { ParseError } from '../../../runtime/core/message/parse-error.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';
import { keyWithContext } from '../../catalog/entry-key.js';
import type { Ours } from '../bindings/roles.js';
import type { Located } from '../bindings/scope.js';
import type { Findings, MessageSite } from '../findings.js';
import { fixedStart } from '../keys/fixed-start.js';
import { addUse } from '../keys/key-request.js';
import type { Span } from '../scanner.js';
import { unwrap, type Node } from '../syntax/node.js';
import { isChoice, MessageFault, type Part } from './parts.js';
import { MessageReader } from './read-message.js';
import { writeMessage } from './write-message.js';

const CONTEXT_FIX = "Write the context and the text together: t.context('menu')`Open`.";

/** Reads t`…` and msg`…`, with or without a context. */
export function readTemplate(
	findings: Findings,
	{ node, scope }: Located<TaggedTemplateExpression>
): void {
	const tag = findings.ours(node.tag, scope);
	if (!tag) return;
	attempt(findings, tag, () => {
		if (tag.role === 't.rich') {
			throw new MessageFault(
				node,
				't.rich takes no template. Write t.rich(msg`…`, snippets), or use <T>.'
			);
		}
		if (!/^(t|msg)(\.context\(\))?$/.test(tag.role)) return;
		const context = tag.role.endsWith('()')
			? readContext(findings, { node: node.tag, scope })
			: undefined;
		const isDescriptor = tag.role.startsWith('msg');
		const parts = new MessageReader(findings, scope, isDescriptor).template(node.quasi);
		const site = toSite(findings, node, parts, context?.text);
		if (!isDescriptor) site.call = { start: node.quasi.start, context: context?.span };
		if (tag.doubt !== 'unproved') findings.messages.push(site);
		else
			addUse(
				findings,
				{ site, kind: 'optional', doubt: tag.doubt, isSpelled: false },
				site.message.key
			);
	});
}

/** Reads a `plural`, `ordinal` or `select` that stands alone, and reports calls that should be tags. */
export function readInlineCall(
	findings: Findings,
	{ node, scope }: Located<CallExpression>,
	callee: Ours
): void {
	const { role, doubt } = callee;
	if (doubt === 'unproved') return;
	attempt(findings, callee, () => {
		if (role === 'msg')
			throw new MessageFault(
				node,
				'msg is a tag, not a function. Write msg`…`, without parentheses.'
			);
		if (/\.context/.test(role))
			throw new MessageFault(node, `A context needs a template. ${CONTEXT_FIX}`);
		if (!isChoice(role)) return;
		findings.messages.push(
			toSite(findings, node, new MessageReader(findings, scope, true).choice(node, role))
		);
	});
}

function attempt(findings: Findings, { doubt }: Ours, read: () => void): void {
	try {
		read();
	} catch (error) {
		if (!(error instanceof MessageFault)) throw error;
		if (doubt === 'unproved') return;
		findings.addProblem(error.place, error.message);
		// Its key is unknown for now, and its translations must outlive the fault.
		findings.addUnreadable(error.place);
	}
}

function readContext(findings: Findings, { node, scope }: Located): { text: string; span: Span } {
	const call = unwrap(node);
	findings.consumed.add(call);
	if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') {
		throw new MessageFault(node, `A context cannot be kept for later. ${CONTEXT_FIX}`);
	}
	const context = call.arguments.length === 1 ? fixedStart(call.arguments[0], scope) : undefined;
	if (!context?.isWhole) {
		throw new MessageFault(
			call,
			`A context is read at build time, so it must be a fixed string. ${CONTEXT_FIX}`
		);
	}
	const start = findings.code.lastIndexOf(
		call.callee.computed ? '[' : '.',
		call.callee.property.start
	);
	return { text: context.text, span: { start, end: call.end } };
}

function toSite(findings: Findings, node: Node, parts: Part[], context?: string): MessageSite {
	const { text, values } = writeMessage(parts);
	if (!text) throw new MessageFault(node, "This message has no text. Write some, or use ''.");
	try {
		parseMessage(text);
	} catch (error) {
		if (!(error instanceof ParseError)) throw error;
		throw new MessageFault(
			node,
			`This message cannot be compiled: ${error.message}. Split it into smaller ones.`
		);
	}
	const line = findings.lineAt(node.start);
	const message = { key: keyWithContext(text, context), text, ...(context && { context }), line };
	return { start: node.start, end: node.end, message, values };
}
