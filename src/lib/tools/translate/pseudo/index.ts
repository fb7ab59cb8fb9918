import type { MessageNode } from '../../../runtime/core/message/message.js';
import { accent } from './accent.js';
import { mirror } from './mirror.js';

/**
 * What makes a message of each pseudo-locale from one of the source locale. The branches of a
 * plural stay the source's, so the result needs the source locale's plural rules.
 */
export const pseudoLocales: Record<'en-XA' | 'ar-XB', (nodes: MessageNode[]) => MessageNode[]> = {
	'en-XA': accent,
	'ar-XB': mirror
};
