import { COUNT, ORDINAL, PLURAL, SELECT, TAG, type MessageNode } from './message.js';

/** A message's words with its placeholders, by which a developer can find it. It is not ICU. */
export const outline = (nodes: MessageNode[]): string => nodes.map(outlineNode).join('');

function outlineNode(node: MessageNode): string {
	if (typeof node === 'string') return node;
	if (node === COUNT) return '#';
	switch (node[1]) {
		case TAG:
			return node[2].length > 0 ? `<${node[0]}>${outline(node[2])}</${node[0]}>` : `<${node[0]}/>`;
		case SELECT:
		case PLURAL:
		case ORDINAL:
			return outline(node[2].other);
		default:
			return `{${node[0]}}`;
	}
}
