/** The pieces into which a build cuts a catalog, as the build and the browser both know them. */
import type { Tree } from './dictionary.js';

/**
 * Some of a catalog's messages, as a file or a page holds them. A key that is `null` in `messages`,
 * or that starts with one of `prefixes` and is in none of its route's parts, is in no catalog.
 */
export type Part = [messages: Tree, prefixes?: string[]];

/**
 * The files of one locale, each named by its own content. Chunks follow the routes, and arrive
 * before a route is shown. Shards follow the hash of the key, and together are the whole catalog.
 */
export interface FileIndex {
	/** Stands for the routes and their source texts. Within one layout, any release's chunks fit. */
	layout: string;
	/** An empty name is a chunk with nothing in it. */
	chunks: string[];
	shards: string[];
}

/** What the browser's code knows of a split, whatever the locale. */
export interface RoutePlan {
	layout: string;
	/** Changes with any index, so that no cache answers with an older one. */
	edition: string;
	/** The chunks of each route, besides the first, which every route needs. */
	routes: Record<string, number[]>;
	/** The routes whose code may ask for any key outside a render, or `true` for all. */
	open: string[] | true;
}

/** What a server writes into a page, for the browser to start with. */
export interface HandOver {
	/** As its files spell it. An app may give the catalog another name. */
	locale: string;
	route: string | null;
	parts: Part[];
	/** The chunks that the parts hold whole. */
	chunks: number[];
	/** The shards with the keys that only came up while rendering. */
	shards: number[];
	index: FileIndex;
}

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

/** Under SvelteKit's `_app`: a folder of files for each locale, which never change. */
export const FILES_FOLDER = 'immutable/runeglot';
/** Under SvelteKit's `_app`: the index of each locale, which keeps its address across deploys. */
export const INDEX_FOLDER = 'runeglot-index';

/** What the server's code knows of a split. */
export interface ServerPlan {
	/** What every route needs, and all that a page without a route does. */
	base: RouteNeeds;
	routes: Record<string, RouteNeeds>;
	/** What server modules translate themselves, and a switch of locale need not fetch. */
	keys: string[];
	indexes: Record<string, FileIndex>;
}
