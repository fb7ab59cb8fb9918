import type { Identifier } from 'acorn';
import type { AST } from 'svelte/compiler';
import { contains, type Slot, type Tag } from '../../scan/literals/literal.js';
import type { Source } from '../../scan/literals/source.js';
import { isFunction } from '../../scan/literals/strings/timing.js';
import { referenceOf } from '../../scan/inline/placeholder-name.js';
import type { Node } from '../../scan/syntax/node.js';

export interface Guard {
	test: Node;
	/** Whether the markup is in the block's `{:else}`. */
	isNegated: boolean;
}

/**
 * The conditions to repeat in a snippet, outermost first. To TypeScript a snippet is a function,
 * in which what `{#if user}` has proved of `user` no longer holds. They are true there anyway.
 */
export function guardsOf(source: Source, piece: Tag | Slot): Guard[] {
	if (!/<script[^>]*\blang=["']?ts/.test(source.code)) return [];
	const reliedOn = source.names.references
		.filter(({ node }) => contains(piece.node, node))
		.filter(({ node }) => piece.kind === 'slot' || !contains(piece.inner, node))
		.filter(({ parents }) => !parents.some(isFunction))
		.map(({ node }) => chainOf(source, node))
		.filter((chain) => chain !== undefined);

	const around = source.ancestorsOf(piece.node);
	const blocks = around.filter((node): node is AST.IfBlock => node.type === 'IfBlock');
	const narrows = ({ test }: AST.IfBlock): boolean =>
		source.names.references.some(({ node }) => {
			if (!contains(test as Node, node)) return false;
			const tested = testedChains(source, node);
			return reliedOn.some(({ reference, isPrinted }) =>
				tested.some((one) => (one === reference ? !isPrinted : reference.startsWith(`${one}[`)))
			);
		});
	return blocks
		.filter((block) => reliedOn.length > 0 && narrows(block))
		.map((block) => ({ test: block.test as Node, isNegated: !around.includes(block.consequent) }))
		.reverse();
}

function longestChain(source: Source, name: Identifier): Node[] {
	const links: Node[] = [name];
	for (const around of source.ancestorsOf(name)) {
		if (around.type === 'MemberExpression' && around.object === links.at(-1)) links.push(around);
		else break;
	}
	return links;
}

/** The property chain that a name starts. Markup prints any value, so printing needs no proof. */
function chainOf(
	source: Source,
	name: Identifier
): { reference: string; isPrinted: boolean } | undefined {
	const links = longestChain(source, name);
	const reference = links.map(referenceOf).findLast(Boolean);
	const [parent, holder] = source.ancestorsOf(links.at(-1)!);
	const isPrinted =
		parent.type === 'ClassDirective' ||
		(parent.type === 'ExpressionTag' && holder.type === 'Fragment');
	return reference ? { reference, isPrinted } : undefined;
}

/** What a test may narrow: the chain itself, each owner behind a `?.`, and that of a compared tag. */
function testedChains(source: Source, name: Identifier): string[] {
	const links = longestChain(source, name);
	const parent = source.parentOf(links.at(-1)!);
	const isCompared = parent?.type === 'BinaryExpression' && /^[=!]==?$/.test(parent.operator);
	const narrowed = links.filter((_, index) => {
		const next = links[index + 1];
		return (
			next?.type !== 'MemberExpression' ||
			next.optional ||
			(isCompared && index === links.length - 2)
		);
	});
	return narrowed.flatMap((link) => referenceOf(link) ?? []);
}
