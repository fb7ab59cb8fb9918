import { tagOf } from '../../runtime/core/locale/tag.js';
import {
	ORDINAL,
	PLURAL,
	type CompiledMessage,
	type MessageNode
} from '../../runtime/core/message/message.js';
import { contentOf, isPlain, parseMessage } from '../../runtime/core/message/parse.js';

export type Leaf = string | CompiledMessage;

export type Rewrite = (nodes: MessageNode[]) => MessageNode[];

const hasPlural = (nodes: MessageNode[]): boolean =>
	nodes.some(
		(node) =>
			typeof node === 'object' &&
			(node[1] === PLURAL || node[1] === ORDINAL || contentOf(node).some(hasPlural))
	);

/**
 * What a compiled catalog holds for ICU text. Throws a `ParseError`.
 * @param locale The catalog's locale.
 * @param language The locale in which the text is written, whose plural rules it keeps.
 */
export function compileText(
	text: string,
	locale: string,
	language = locale,
	rewrite?: Rewrite
): Leaf {
	if (!rewrite && isPlain(text)) return text;
	const parsed = parseMessage(text, tagOf(locale));
	const nodes = rewrite?.(parsed) ?? parsed;
	if (nodes.every((node) => typeof node === 'string')) {
		const whole = nodes.join('');
		// The entry point with the parser takes a bare text for ICU, and would read it a second time.
		return isPlain(whole) ? whole : [0, [whole]];
	}
	return language !== locale && hasPlural(nodes) ? [0, nodes, tagOf(language)] : [0, nodes];
}
