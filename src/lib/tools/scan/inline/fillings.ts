/**
 * No type can read the text of a template, so nothing but `check` can tell that a `msg` lacks a
 * snippet or a value. A file's scan only notes who wants and who gives what, since a `msg` is often
 * rendered in another module than its own.
 */
import type { CallExpression } from 'acorn';
import type { AST } from 'svelte/compiler';
import { inspectMessage } from '../../../runtime/core/check/inspect.js';
import { memberOf, type Origin } from '../bindings/origin.js';
import type { Ours } from '../bindings/roles.js';
import type { Located } from '../bindings/scope.js';
import { trace, traceName } from '../bindings/trace.js';
import type { Findings, MessageSite } from '../findings.js';
import type { Blanks, Filling, ScanResult } from '../scanner.js';
import { nameOf, unwrap, type Node } from '../syntax/node.js';

type Notes = Pick<ScanResult, 'blanks' | 'fillings' | 'defaultTags'>;

export class FillingReader {
	readonly #findings: Findings;
	readonly #notes: Notes = {};

	constructor(findings: Findings) {
		this.#findings = findings;
	}

	/** Reads what `t` or `t.rich` gives a descriptor, and which default snippets an instance has. */
	call({ node, scope }: Located<CallExpression>, { role, doubt }: Ours): void {
		const [first, values, options] = node.arguments;
		if (role === 'factory') {
			const tags = options ? tagsIn(this.#findings, trace(options, scope)) : [];
			(this.#notes.defaultTags ??= []).push(tags);
		} else if (first && (role === 't' || role === 't.rich') && doubt !== 'unproved') {
			const names = values ? namesInLiteral(values) : [];
			if (names) this.#add({ node: first, scope }, { names, isRich: role === 't.rich' });
		}
	}

	/** Reads what a `<T msg={…}>` gives its descriptor. */
	component({ node, scope }: Located<AST.Component>): void {
		const message = attributesOf(node).find(({ name }) => name === 'msg');
		const expression = message && expressionOf(message);
		const names = expression && namesGivenTo(node);
		if (!names) return;
		const [name, ...members] = node.name.split('.');
		const ours = this.#findings.evaluator.ours(members.reduce(memberOf, traceName(name, scope)));
		if (ours?.role !== 'T' || ours.doubt === 'unproved') return;
		this.#add({ node: expression, scope }, { names, isRich: true });
	}

	/** What was read, once all of the file's messages have been found. */
	finish(): Notes {
		const blanks = this.#findings.messages.flatMap(blanksOf);
		return blanks.length > 0 ? { ...this.#notes, blanks } : this.#notes;
	}

	#add({ node, scope }: Located, given: Pick<Filling, 'names' | 'isRich'>): void {
		const { evaluator, lineAt } = this.#findings;
		const meanings = evaluator.meanings(trace(node, scope));
		const descriptors = meanings.flatMap((one) => ('writtenAt' in one ? one.writtenAt : []));
		if (descriptors.length === 0) return;
		const isCertain = meanings.length === 1;
		(this.#notes.fillings ??= []).push({
			line: lineAt(node.start),
			descriptors,
			isCertain,
			...given
		});
	}
}

/** What a descriptor leaves for its caller to give, if anything. */
function blanksOf({ message, values, call, start }: MessageSite): Blanks[] {
	if (call || !/[<{]/.test(message.text)) return [];
	const shape = inspectMessage(message.text);
	const slots = shape.arguments
		.map(({ name }) => name)
		.filter((name) => !values.some((own) => own.name === name));
	const { tags } = shape;
	return slots.length + tags.length > 0 ? [{ start, key: message.key, slots, tags }] : [];
}

const attributesOf = ({ attributes }: AST.Component): AST.Attribute[] =>
	attributes.filter((each) => each.type === 'Attribute');

/** The values and snippets of a `<T>`, if all can be read. */
function namesGivenTo(node: AST.Component): string[] | undefined {
	if (node.attributes.some(({ type }) => type === 'SpreadAttribute')) return;
	const names: string[] = [];
	for (const attribute of attributesOf(node)) {
		if (attribute.name === 'values') {
			const values = expressionOf(attribute);
			const given = values && namesInLiteral(values);
			if (!given) return;
			names.push(...given);
		} else if (!['msg', 'i18n'].includes(attribute.name)) names.push(attribute.name);
	}
	for (const child of node.fragment.nodes) {
		if (child.type === 'SnippetBlock') names.push(child.expression.name);
		else if (child.type === 'Text' ? child.data.trim() : child.type !== 'Comment') {
			names.push('children');
		}
	}
	return names;
}

function expressionOf({ value }: AST.Attribute): Node | undefined {
	const [part] = value === true ? [] : [value].flat();
	return part?.type === 'ExpressionTag' ? (part.expression as Node) : undefined;
}

/** The names in an object that is written in place. Any other may have been added to. */
function namesInLiteral(wrapped: Node): string[] | undefined {
	const node = unwrap(wrapped);
	if (node.type === 'Identifier' && node.name === 'undefined') return [];
	if (node.type !== 'ObjectExpression') return;
	const names = node.properties.map((each) =>
		each.type === 'Property' ? nameOf(each) : undefined
	);
	return names.every((name) => name !== undefined) ? names : undefined;
}

function tagsIn(findings: Findings, options: Origin): string[] | 'unknown' {
	const names = membersOf(findings, options);
	if (names && !names.includes('tags')) return [];
	return (names && membersOf(findings, memberOf(options, 'tags'))) ?? 'unknown';
}

function membersOf({ evaluator }: Findings, origin: Origin): string[] | undefined {
	const [only, ...others] = evaluator.meanings(origin);
	if (only?.is !== 'structure' || only.origin.type !== 'object' || others.length > 0) return;
	const names = [...only.origin.members.keys()];
	const isOpen = only.origin.spreads.length > 0 || names.some((name) => name.startsWith('['));
	return isOpen ? undefined : names;
}
