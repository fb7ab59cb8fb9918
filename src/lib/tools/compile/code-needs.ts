import type { ScannedFile } from '../project/sources.js';
import { messageId } from '../scan/message-id.js';
import type { InlineMessage, ScanResult } from '../scan/scanner.js';

/** A key, or with `isPrefix` every key that starts with it, which `t.raw` reads. */
export interface RawRoot {
	key: string;
	isPrefix: boolean;
}

/** What the code asks of compiled catalogs, beyond their messages under their keys. */
export interface CodeNeeds {
	/** The messages that are written in the code, by their key in the catalogs. */
	inline: Map<string, InlineMessage & { id: string; file: string }>;
	/** Those of their keys that the code also spells as a string, and so may pass to `t`. */
	alsoKeyed: Set<string>;
	raw: RawRoot[];
}

/** Whether a message is compiled under its key, and not only under the id of its text. */
export const keepsKey = ({ inline, alsoKeyed }: CodeNeeds, key: string): boolean =>
	!inline.has(key) || alsoKeyed.has(key);

export function rawRootsIn({ uses, unreadable = [] }: ScanResult): RawRoot[] {
	const roots = uses
		.filter(({ kind, subtrees, store }) => !store && (kind === 'subtree' || subtrees))
		.map(({ key, kind }) => ({ key, isPrefix: kind === 'prefix' || !key }));
	const readsAnything = unreadable.some(({ code }) => /^[\w$.?]*\braw\s*\(/.test(code));
	return readsAnything ? [{ key: '', isPrefix: true }] : roots;
}

export function codeNeedsOf(scanned: ScannedFile[]): CodeNeeds {
	const inline: CodeNeeds['inline'] = new Map();
	for (const { file, messages = [] } of scanned) {
		for (const message of messages) {
			if (inline.has(message.key)) continue;
			inline.set(message.key, { ...message, id: messageId(message.key), file });
		}
	}
	const spelled = scanned.flatMap(({ uses, literals = [] }) => [
		...uses.map(({ key }) => key),
		...literals
	]);
	return {
		inline,
		alsoKeyed: new Set(spelled.filter((key) => inline.has(key))),
		raw: scanned.flatMap(rawRootsIn)
	};
}
