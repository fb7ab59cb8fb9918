import type { MessageNode } from '../../../runtime/core/message/message.js';
import { parseMessage } from '../../../runtime/core/message/parse.js';

/** A text's compiled form, or undefined if it is not ICU. Saying why is left to `check`. */
export function nodesOf(text: string): MessageNode[] | undefined {
	try {
		return parseMessage(text);
	} catch {
		return undefined;
	}
}
