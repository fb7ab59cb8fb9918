import type { MessageNode } from '../../../runtime/core/message/message.js';
import { contentOf, isPlain, parseMessage } from '../../../runtime/core/message/parse.js';

const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}]/u;
const WORD = /[\p{L}\p{N}]\S*/gu;
let segmenter: Intl.Segmenter | undefined;

const textOf = (nodes: MessageNode[]): string =>
	nodes
		.map((node) => (typeof node === 'string' ? node : ` ${contentOf(node).map(textOf).join(' ')} `))
		.join('');

/** The words that a translator has to read: those of every branch, without arguments and tags. */
export function countWords(message: string): number {
	let text = message;
	try {
		if (!isPlain(message)) text = textOf(parseMessage(message));
	} catch {
		// A message that does not parse is counted as it stands, and `check` reports it.
	}
	if (!UNSPACED.test(text)) return text.match(WORD)?.length ?? 0;
	segmenter ??= new Intl.Segmenter('en', { granularity: 'word' });
	let count = 0;
	for (const { isWordLike } of segmenter.segment(text)) if (isWordLike) count++;
	return count;
}
