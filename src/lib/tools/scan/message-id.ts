import { createHash } from 'node:crypto';

/**
 * The name under which a message that is written in the code is compiled: 48 bits of the SHA-256
 * of its catalog key. Compiled catalogs and stored descriptors hold it, so it can never change.
 */
export const messageId = (key: string): string =>
	createHash('sha256').update(key).digest('base64url').slice(0, 8);
