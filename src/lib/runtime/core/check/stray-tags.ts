import type { MessageNode } from '../message/message.js';
import { contentOf, parseMessage } from '../message/parse.js';
import type { MessageFinding } from './finding.js';

/** Looser than a tag, to find those that a translator has mistyped, such as `</ b>`. */
const TAG_LIKE = /<\s*(?:([/\\])\s*)?([a-zA-Z\d][-.\p{L}\p{N}_]*)\s*(?:(\/)\s*)?>/gu;

/** The names, in lower case, of the tags that have no partner, and so are shown as text. */
export function strayTagsIn(nodes: MessageNode[]): string[] {
	return nodes.flatMap((node) =>
		typeof node === 'string'
			? Array.from(node.matchAll(TAG_LIKE), ([, , name]) => name.toLowerCase())
			: contentOf(node).flatMap(strayTagsIn)
	);
}

/**
 * Finds the tags that work in the source, and that a translation would show as they are typed.
 * @param tags Those of the source.
 */
export function checkStrayTags(
	text: string,
	nodes: MessageNode[],
	tags: string[]
): { tag: string; finding: MessageFinding }[] {
	const brokenIn = (message: MessageNode[]): string[] => {
		const strays = strayTagsIn(message);
		return tags.filter((tag) => strays.includes(tag.toLowerCase()));
	};
	const broken = brokenIn(nodes);
	if (broken.length === 0) return [];

	const retyped = broken.reduce(retype, text);
	const isMended = retyped !== text && brokenIn(parseMessage(retyped)).length === 0;
	return broken.map((tag) => ({
		tag,
		finding: {
			code: 'missing-tag',
			severity: 'error',
			message: `a <${tag}> or </${tag}> has no partner, and would be shown as text. Write <${tag}>…</${tag}>, both opened and closed.`,
			...(isMended && { mended: retyped })
		}
	}));
}

/** Spells a tag as the source does. Of just two that both open, the second was meant to close. */
function retype(text: string, tag: string): string {
	const isOwn = (name: string): boolean => name.toLowerCase() === tag.toLowerCase();
	const uses = [...text.matchAll(TAG_LIKE)].filter(([, , name]) => isOwn(name));
	const lacksSlash = uses.length === 2 && uses.every(([, before, , after]) => !before && !after);
	return text.replace(TAG_LIKE, (typed, before, name, after, index) => {
		if (!isOwn(name)) return typed;
		const closes = before || (lacksSlash && index === uses[1].index);
		return closes ? `</${tag}>` : `<${tag}${after ?? ''}>`;
	});
}
