import type { CallExpression, TemplateLiteral } from 'acorn';
import type { Scope } from '../bindings/scope.js';
import { trace } from '../bindings/trace.js';
import type { Findings } from '../findings.js';
import { nameOf, stringOf, unwrap, type Node } from '../syntax/node.js';
import { readBranches } from './branches.js';
import { isChoice, MessageFault, type ChoiceKind, type Part, type Placeholder } from './parts.js';
import { isIcuName } from './placeholder-name.js';
import { templateText } from './template-text.js';

const SLOT = /\{([\p{L}_][\p{L}\p{N}_]*)\}/u;

/** Reads the syntax of one message into parts, or throws a `MessageFault`. */
export class MessageReader {
	readonly #findings: Findings;
	readonly #scope: Scope;
	readonly #hasSlots: boolean;

	/** @param hasSlots Whether a typed `{name}` is a slot: only a descriptor can be given snippets. */
	constructor(findings: Findings, scope: Scope, hasSlots: boolean) {
		this.#findings = findings;
		this.#scope = scope;
		this.#hasSlots = hasSlots;
	}

	template(node: TemplateLiteral): Part[] {
		return templateText(node).flatMap((text, index) => {
			if (text === undefined) {
				throw new MessageFault(
					node.quasis[index],
					'The text has a malformed escape. Write a backslash as \\\\.'
				);
			}
			const expression = node.expressions[index];
			return [...this.#typed(text), ...(expression ? this.#embedded(expression, false) : [])];
		});
	}

	choice(node: CallExpression, kind: ChoiceKind): Part[] {
		const { subject, offset, branches } = readBranches(
			node,
			kind,
			this.#findings.context.sourceLocale
		);
		return [
			{
				kind,
				subject: this.#placeholder(subject),
				offset,
				branches: branches.map(([selector, value]) => [selector, this.#embedded(value, true)])
			}
		];
	}

	#typed(text: string): Part[] {
		const runs = this.#hasSlots ? text.split(SLOT) : [text];
		return runs.map((run, index) =>
			index % 2 ? { kind: 'slot', name: run } : { kind: 'typed', text: run }
		);
	}

	/** What stands in a `${…}`, or as a branch. */
	#embedded(wrapped: Node, isBranch: boolean): Part[] {
		const node = unwrap(wrapped);
		if (node.type === 'TemplateLiteral') return this.template(node);
		const text = stringOf(node);
		if (text !== undefined) return isBranch ? this.#typed(text) : [{ kind: 'verbatim', text }];

		if (node.type === 'CallExpression') {
			const role = this.#roleOf(node.callee);
			if (isChoice(role)) {
				this.#findings.consumed.add(node);
				return this.choice(node, role);
			}
		} else if (node.type === 'TaggedTemplateExpression') {
			const role = this.#roleOf(node.tag);
			if (role === 'msg' || (role === 't' && isBranch)) {
				this.#findings.consumed.add(node);
				return this.template(node.quasi);
			}
		}
		return [this.#placeholder(wrapped)];
	}

	#roleOf(node: Node): string | undefined {
		const ours = this.#findings.ours(node, this.#scope);
		return ours?.doubt === 'unproved' ? undefined : ours?.role;
	}

	#placeholder(wrapped: Node): Placeholder {
		const node = unwrap(wrapped);
		const placeholder =
			node.type === 'ObjectExpression'
				? named(node.properties, node)
				: { kind: 'value' as const, node: wrapped };
		const meanings = this.#findings.evaluator.meanings(trace(placeholder.node, this.#scope));
		if (meanings.some((one) => one.is === 'ours' && one.role === 'descriptor')) {
			throw new MessageFault(
				node,
				'This value is a message that is not translated yet. Wrap it in t(…), or write its text here.'
			);
		}
		return placeholder;
	}
}

/** `${{ total: a + b }}` */
function named([property, ...others]: Node[], object: Node): Placeholder {
	if (
		property?.type === 'Property' &&
		property.kind === 'init' &&
		!property.method &&
		!others.length
	) {
		const name = nameOf(property);
		if (name && isIcuName(name)) return { kind: 'value', node: property.value, name };
	}
	throw new MessageFault(
		object,
		'An object here names one value, with letters, digits and _. Write it as ${{ total: a + b }}.'
	);
}
