import { TAG, type MessageNode, type StyledNode } from '../../../runtime/core/message/message.js';

export type ArgumentNode = [name: string] | StyledNode;

/** How a syntax without choices spells the parts of a message. */
export interface Speller {
	text(text: string): string;
	argument(node: ArgumentNode): string;
}

/** One variant of a message in such a syntax. Tags are written as in HTML. */
export const printVariant = (nodes: MessageNode[], speller: Speller): string =>
	nodes
		.map((node) => {
			if (typeof node !== 'object') return speller.text(`${node}`);
			if (node[1] !== TAG) return speller.argument(node as ArgumentNode);
			const [name, , content] = node;
			return content.length ? `<${name}>${printVariant(content, speller)}</${name}>` : `<${name}/>`;
		})
		.join('');
