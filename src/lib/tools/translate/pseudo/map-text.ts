import {
	SELECT,
	TAG,
	type Branches,
	type MessageNode
} from '../../../runtime/core/message/message.js';

/** A copy of a message with each run of text changed, and arguments, selectors and tags kept. */
export const mapText = (nodes: MessageNode[], change: (text: string) => string): MessageNode[] =>
	nodes.map((node): MessageNode => {
		if (typeof node === 'string') return change(node);
		if (typeof node !== 'object' || !node[1] || node[1] < SELECT) return node;
		if (node[1] === TAG) return [node[0], TAG, mapText(node[2], change)];
		const branches = Object.entries(node[2] as Branches).map(([selector, branch]) => [
			selector,
			mapText(branch, change)
		]);
		return [node[0], node[1], Object.fromEntries(branches), ...node.slice(3)] as MessageNode;
	});
