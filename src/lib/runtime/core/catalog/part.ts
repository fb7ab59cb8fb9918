/** The pieces into which a build cuts a catalog, as the build and the browser both know them. */
import type { Tree } from './dictionary.js';

/**
 * Some of a catalog's messages, as a file or a page holds them. A key that is `null` in `messages`,
 * or that starts with one of `prefixes` and is in none of its route's parts, is in no catalog.
 */
export type Part = [messages: Tree, prefixes?: string[]];

/** What a server writes into a page, for the browser to start with. */
export type HandOver = [
	locale: string,
	route: string | null,
	parts: Part[],
	/** The chunks that the parts hold whole. */
	chunks: number[],
	/** The shards with the keys that only came up while rendering. */
	shards: number[]
];

/** Which of `count` shards has a key. A list stays in one. */
export function shardOf(key: string, count: number): number {
	let hash = 0;
	for (const character of key.replace(/\.\d[^]*/, '')) {
		hash = (hash * 31 + character.charCodeAt(0)) % 1e9;
	}
	return (hash % 997) % count;
}

/** What the build found that a route needs. */
export interface RouteNeeds {
	/** Of messages and lists, and those that the code asks for although no catalog has them. */
	keys: string[];
	prefixes: string[];
	/** The chunks that hold nothing else. */
	chunks: number[];
}
