import { tagOf } from '../../../runtime/core/locale/tag.js';
import {
	COUNT,
	NUMBER,
	ORDINAL,
	PLURAL,
	SELECT,
	TAG,
	type Branches,
	type MessageNode
} from '../../../runtime/core/message/message.js';
import { contentOf, parseMessage } from '../../../runtime/core/message/parse.js';
import type { FormatContext } from '../../catalog/format.js';
import { unsupported } from '../unsupported.js';
import { pluralRulesOf } from './plural-rules.js';

export const MAX_VARIANTS = 500;

const CHOICES = { [SELECT]: 'select', [PLURAL]: 'plural', [ORDINAL]: 'selectordinal' } as const;

/** What a message chooses by. Choices with the same `id` always take the same branch. */
export interface Selector {
	id: string;
	name: string;
	kind: 'select' | 'plural' | 'selectordinal';
	offset: number;
}

export const selectorOf = (name: string, kind: Selector['kind'], offset = 0): Selector => ({
	id: `${name} ${kind} ${offset}`,
	name,
	kind,
	offset
});

/** One whole text of a message, with no choice in it. A `#` has become `{name, number}`. */
export interface Variant {
	/** The branch that leads to it, by the `id` of each selector on the way. */
	path: Map<string, string>;
	nodes: MessageNode[];
}

export const isExact = (branch: string): boolean => /^-?\d+$/.test(branch);

export const rulesFor = (context: FormatContext, { kind }: Selector): Intl.PluralRules =>
	pluralRulesOf(context, kind === 'selectordinal' ? 'ordinal' : 'cardinal');

function choiceOf(node: MessageNode): (Selector & { branches: Branches }) | undefined {
	if (typeof node !== 'object') return;
	if (node[1] !== SELECT && node[1] !== PLURAL && node[1] !== ORDINAL) return;
	return { ...selectorOf(node[0], CHOICES[node[1]], node[3]), branches: node[2] };
}

const choicesIn = (nodes: MessageNode[]): (Selector & { branches: Branches })[] =>
	nodes.flatMap((node) => [choiceOf(node) ?? [], ...contentOf(node).map(choicesIn)].flat());

/** Makes each `#` say what it counts, so that it can leave its plural. */
function withNamedCounts(nodes: MessageNode[], counted?: Selector): MessageNode[] {
	return nodes.map((node): MessageNode => {
		if (node === COUNT) {
			if (!counted!.offset) return [counted!.name, NUMBER];
			throw unsupported('Only ICU can show a count less its offset. Pass that number as a value.');
		}
		if (typeof node === 'string') return node;
		if (node[1] === TAG) return [node[0], TAG, withNamedCounts(node[2], counted)];
		const choice = choiceOf(node);
		return choice ? withBranches(node, (branch) => withNamedCounts(branch, choice)) : node;
	});
}

function withBranches(
	[name, kind, branches, ...offset]: Extract<MessageNode, unknown[]>,
	change: (branch: MessageNode[]) => MessageNode[]
): MessageNode {
	const changed = Object.entries(branches as Branches).map(([key, each]) => [key, change(each)]);
	return [name, kind, Object.fromEntries(changed), ...offset] as MessageNode;
}

/** Replaces each choice with that `id` by the first of the `wanted` branches that it has. */
function decide(nodes: MessageNode[], id: string, wanted: string[]): MessageNode[] {
	return nodes.flatMap((node): MessageNode[] => {
		if (typeof node !== 'object') return [node];
		if (node[1] === TAG) return [[node[0], TAG, decide(node[2], id, wanted)]];
		const choice = choiceOf(node);
		if (!choice) return [node];
		if (choice.id !== id) return [withBranches(node, (branch) => decide(branch, id, wanted))];
		const taken = wanted.find((branch) => Object.hasOwn(choice.branches, branch)) ?? 'other';
		return decide(choice.branches[taken], id, wanted);
	});
}

/**
 * An ICU message as whole texts, for a syntax in which a choice cannot stand inside a text. They
 * are decided in the order of `selectors`, and `other` comes last.
 */
export function variantsOf(
	text: string,
	context: FormatContext
): { selectors: Selector[]; variants: Variant[] } {
	const message = withNamedCounts(parse(text, context));
	const selectors = [...new Map(choicesIn(message).map((each) => [each.id, each])).values()];
	const variants: Variant[] = [];

	const split = (nodes: MessageNode[], path: Variant['path']): void => {
		const choices = choicesIn(nodes);
		const next = selectors.find(({ id }) => choices.some((choice) => choice.id === id));
		if (!next) {
			if (variants.push({ path, nodes }) <= MAX_VARIANTS) return;
			throw unsupported(`Its choices make more than ${MAX_VARIANTS} texts. Split the message.`);
		}
		const twins = choices.filter(({ id }) => id === next.id);
		const named = new Set(twins.flatMap(({ branches }) => Object.keys(branches)));
		named.delete('other');
		for (const branch of [...named, 'other']) {
			const isCount = next.kind !== 'select' && isExact(branch);
			const category = isCount ? [rulesFor(context, next).select(+branch - next.offset)] : [];
			split(decide(nodes, next.id, [branch, ...category]), new Map([...path, [next.id, branch]]));
		}
	};
	split(message, new Map());
	return { selectors, variants };
}

function parse(text: string, { locale, sourceLocale }: FormatContext): MessageNode[] {
	try {
		return parseMessage(text, tagOf(locale ?? sourceLocale));
	} catch (error) {
		throw unsupported(`The text is not valid ICU (${(error as Error).message}). Correct it.`);
	}
}
