import { overlaps, type Upkeep } from '../literal.js';
import { attributeOf, fragmentsOf } from '../markup/elements.js';
import type { Source, Syntax } from '../source.js';
import { byIndex } from './each-keys.js';
import type { Flow } from './flow.js';

const INERT = /^(Text|Comment|ExpressionTag|ConstTag|(If|Each)Block)$/;
const HAS_STATE =
	/^(a|audio|button|canvas|details|dialog|iframe|input|option|select|textarea|video)$|-/;

/**
 * The each blocks of components that a module's text is the key of, and which get their index for
 * a key. So modules must be looked at before components.
 */
export class Rekeying {
	readonly #mayEdit: (path: string) => boolean;
	/** By component, each as its number among the file's blocks. */
	readonly #blocks = new Map<string, Set<number>>();

	constructor(mayEdit: (path: string) => boolean) {
		this.#mayEdit = mayEdit;
	}

	/** Whether every block of another file that is keyed by a text of `home` can do without it. */
	isPossible(home: Source, { keyedElsewhere }: Flow): boolean {
		return [...keyedElsewhere].every(
			([block, source]) =>
				home.root.type === 'Program' &&
				this.#mayEdit(source.context.path) &&
				isInert(block.body) &&
				byIndex(source, block)
		);
	}

	/** Notes the blocks of a text that will be wrapped. */
	plan({ keyedElsewhere }: Flow): void {
		for (const [block, source] of keyedElsewhere) {
			const planned = this.#blocks.get(source.context.path) ?? new Set();
			this.#blocks.set(source.context.path, planned.add(source.all('EachBlock').indexOf(block)));
		}
	}

	/** A component's new keys, besides those that it has for texts of its own. They are given once. */
	take(source: Source, own: Upkeep[]): Upkeep[] {
		const numbers = this.#blocks.get(source.context.path);
		this.#blocks.delete(source.context.path);
		return source
			.all('EachBlock')
			.filter((block, number) => block.key && numbers?.has(number))
			.flatMap((block) => byIndex(source, block) ?? [])
			.filter(({ node }) => !own.some((one) => one.kind === 'rekey' && overlaps(one.node, node)));
	}
}

/** Whether markup only shows values, so that nobody can tell which item's elements are reused. */
function isInert(node: Syntax): boolean {
	if (node.type === 'Fragment') return node.nodes.every(isInert);
	if (node.type !== 'RegularElement')
		return INERT.test(node.type) && fragmentsOf(node).every(isInert);
	return (
		!HAS_STATE.test(node.name) &&
		!['tabindex', 'contenteditable'].some((name) => attributeOf(node, name)) &&
		node.attributes.every(({ type }) => /^(Attribute|(Class|Style)Directive)$/.test(type)) &&
		isInert(node.fragment)
	);
}
