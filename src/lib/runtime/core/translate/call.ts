import type { Descriptor } from './inline.js';

/** A key, keys to try in turn, or a message from the code. */
export type Key = string | readonly string[] | Descriptor;

export type Values = Record<string, unknown>;

export interface CallOptions {
	locale?: string;
	default?: unknown;
	timeZone?: string;
}

export const isDescriptor = (key: Key): key is Descriptor =>
	typeof key === 'object' && key !== null && 'id' in key;

/** The names that a call looks up, in order. */
export const namesIn = (key: Key): string[] =>
	[isDescriptor(key) ? key.id : key].flat().map(String);
