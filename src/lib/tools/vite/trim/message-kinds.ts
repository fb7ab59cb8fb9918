import {
	DATE,
	isCompiled,
	NUMBER,
	ORDINAL,
	PLURAL,
	SELECT,
	TAG,
	TIME,
	type MessageNode
} from '../../../runtime/core/message/message.js';
import { contentOf } from '../../../runtime/core/message/parse.js';

export type MessageKind = 'number' | 'date' | 'plural' | 'select' | 'tag';

const KINDS: Record<number, MessageKind> = {
	[NUMBER]: 'number',
	[DATE]: 'date',
	[TIME]: 'date',
	[SELECT]: 'select',
	[PLURAL]: 'plural',
	[ORDINAL]: 'plural',
	[TAG]: 'tag'
};

function noteNodes(nodes: MessageNode[], kinds: Set<MessageKind>): void {
	for (const node of nodes) {
		if (typeof node === 'object' && node[1] !== undefined) kinds.add(KINDS[node[1]]);
		for (const inner of contentOf(node)) noteNodes(inner, kinds);
	}
}

/** Adds the kinds of placeholder in a compiled message, or in a tree of them. */
export function noteKinds(compiled: unknown, kinds: Set<MessageKind>): void {
	if (isCompiled(compiled)) noteNodes(compiled[1], kinds);
	else if (typeof compiled === 'object' && compiled !== null) {
		for (const child of Object.values(compiled)) noteKinds(child, kinds);
	}
}
