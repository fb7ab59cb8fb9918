import type { Value } from '../findings.js';
import { MessageFault, type Choice, type Part, type Placeholder } from './parts.js';
import { placeholderName, referenceOf } from './placeholder-name.js';
import { toIcu, type Piece } from './quote.js';

const TAG_NAME = /<([a-zA-Z\d][-.\p{L}\p{N}_]*)\s*\/?>/gu;

/** Names the placeholders of a message and writes it as ICU. */
export function writeMessage(message: Part[]): { text: string; values: Value[] } {
	const values: Value[] = [];
	const parts = flatten(message);
	// Snippets and values are passed in one object, so they share one set of names.
	const snippets = new Set(parts.flatMap(snippetNames));
	const chosen = new Set(parts.flatMap((part) => (part.kind === 'value' && part.name) || []));
	const references = new Map<string, string | undefined>();
	const names = new Map<string, string>();

	function nameFor({ node, name: given }: Placeholder): string {
		const reference = referenceOf(node);
		const known = reference && names.get(reference);
		if (known && (given ?? known) === known) return known;
		if (given && reference && references.get(given) === reference) return given;
		if (given && (references.has(given) || snippets.has(given))) {
			throw new MessageFault(node, `The name "${given}" is taken in this message. Choose another.`);
		}
		const base = given ?? placeholderName(node) ?? 'value';
		const isTaken = (name: string): boolean =>
			references.has(name) || snippets.has(name) || chosen.has(name);
		let name = base;
		for (let number = 2; !given && isTaken(name); number++) name = base + number;
		references.set(name, reference);
		if (reference) names.set(reference, name);
		values.push({
			name,
			start: node.start,
			end: node.end,
			isSequence: node.type === 'SequenceExpression'
		});
		return name;
	}

	/** @param count How to write the `#` of the nearest plural, from inside a select. */
	function write(run: Part[], within?: 'plural' | 'select', count?: string): string {
		const syntax = (text: string): Piece => ({ kind: 'syntax', text });
		const pieces = run.flatMap((part): Piece | Piece[] => {
			if (part.kind === 'slot') return syntax(`{${part.name}}`);
			if (part.kind === 'value') return syntax(`{${nameFor(part)}}`);
			if ('branches' in part) return syntax(writeChoice(part, count));
			if (part.kind === 'verbatim' || within !== 'select' || !count) return part;
			return part.text
				.split(/(#)/)
				.map((text) => (text === '#' ? syntax(count) : { kind: 'typed', text }));
		});
		return toIcu(pieces, within);
	}

	function writeChoice({ kind, subject, offset, branches }: Choice, outerCount?: string): string {
		const name = nameFor(subject);
		const head = `${name}, ${kind === 'ordinal' ? 'selectordinal' : kind},${offset ? ` offset:${offset}` : ''}`;
		const count = offset ? `{${head} other {#}}` : `{${name}, number}`;
		const written = branches.map(([selector, run]) => {
			const text =
				kind === 'select' ? write(run, 'select', outerCount) : write(run, 'plural', count);
			return `${selector} {${text}}`;
		});
		return `{${head} ${written.join(' ')}}`;
	}

	return { text: write(message), values };
}

const flatten = (parts: Part[]): Part[] =>
	parts.flatMap((part) =>
		'branches' in part ? [part.subject, ...part.branches.flatMap(([, run]) => flatten(run))] : part
	);

function snippetNames(part: Part): string[] {
	if (part.kind === 'slot') return [part.name];
	return part.kind === 'typed' ? Array.from(part.text.matchAll(TAG_NAME), (tag) => tag[1]) : [];
}
