import { isDeepStrictEqual } from 'node:util';
import type { Entry } from '../../catalog/entry.js';
import type { Snapshot } from '../snapshot.js';

const SHARED = ['key', 'text', 'source', 'description', 'context', 'references'] as const;
/** Below this, the work is not worth its time. */
const MIN_BYTES = 2 ** 19;

/**
 * The same snapshot without a second copy of the catalog, since a save holds the old and the new of
 * every file at once. V8 keeps a whole text for as long as any piece that was cut from it.
 * @param staged The entries that the snapshot was written from.
 */
export function slim(snapshot: Snapshot & { bytes: Buffer }, staged: Entry[]): Snapshot {
	const { bytes, encoding, bom, entries } = snapshot;
	if (bytes.length < MIN_BYTES || encoding !== 'utf-8') return snapshot;
	const byKey = new Map(staged.map((entry) => [entry.key, entry]));
	for (const entry of entries) {
		const old = byKey.get(entry.key);
		for (const field of SHARED) {
			const value = entry[field];
			if (value === undefined) continue;
			const isSame = value === old?.[field] || isDeepStrictEqual(value, old?.[field]);
			Object.assign(entry, { [field]: isSame ? old![field] : structuredClone(value) });
		}
	}
	const get = (): string => bytes.toString('utf8', bom ? 3 : 0);
	return Object.defineProperty(snapshot, 'text', { get, enumerable: true });
}
