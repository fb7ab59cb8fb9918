import type { MessageObject } from './types.js';

/** Marks messages for `runeglot extract`, and returns them as they are. */
export const defineMessages = (
	messages: Record<string, MessageObject>
): Record<string, MessageObject> => messages;
