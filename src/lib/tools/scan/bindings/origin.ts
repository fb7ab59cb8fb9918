import type { Takes } from './store-wrappers.js';

/**
 * Where a value comes from, as far as one file can tell. It holds no syntax tree and says nothing
 * of other files, so a module's exports can be cached until that module itself changes.
 */
export type Origin =
	| { type: 'unknown' }
	/** A value that is certainly neither ours nor a key, such as a number or a class. */
	| { type: 'other' }
	| { type: 'text'; text: string }
	| { type: 'module'; source: string }
	/** Without a name: any member, or any element of a list. */
	| { type: 'member'; of: Origin; name?: string }
	/** `start` is where a call or a tagged template is written. */
	| { type: 'call'; of: Origin; argument?: Origin; start?: number }
	/** What a store holds. */
	| { type: 'subscription'; of: Origin }
	/** A variable that has the name of one of ours, whatever it turns out to hold. */
	| { type: 'named'; of: Origin; name: string }
	/** A derived store that hands on the function of another. */
	| { type: 'wrapper'; of: Origin; takes: Takes }
	/** What Svelte's context holds under a key, and a function that puts it there. */
	| { type: 'context' | 'provider'; key: string }
	| { type: 'either'; options: Origin[] }
	| { type: 'object'; members: Map<string, Origin>; spreads: Origin[] }
	| { type: 'function'; returns: Origin };

export const UNKNOWN: Origin = { type: 'unknown' };
export const OTHER: Origin = { type: 'other' };

export const memberOf = (of: Origin, name?: string): Origin => ({ type: 'member', of, name });
