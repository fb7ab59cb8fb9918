import type { MessageNode } from '../../../runtime/core/message/message.js';
import { mapText } from './map-text.js';

const RIGHT_TO_LEFT_MARK = '\u200f';
const RIGHT_TO_LEFT_OVERRIDE = '\u202e';
const POP_OVERRIDE = '\u202c';

const WORD = /\p{L}[\p{L}\p{M}]*/gu;

/**
 * Makes each word run from right to left. An override ends with its word, so that numbers and
 * values keep their order, and the marks make the words count as right-to-left for `dir="auto"`
 * and for the punctuation between them.
 */
export const mirror = (nodes: MessageNode[]): MessageNode[] =>
	mapText(nodes, (text) =>
		text.replace(
			WORD,
			`${RIGHT_TO_LEFT_MARK}${RIGHT_TO_LEFT_OVERRIDE}$&${POP_OVERRIDE}${RIGHT_TO_LEFT_MARK}`
		)
	);
