import { createHash } from 'node:crypto';
import type { Compiler } from '../../compile/compiler.js';
import type { Unit } from '../../compile/layout.js';
import { shardOf, type Part, type RouteNeeds } from '../../../runtime/core/catalog/part.js';
import { chunksOf, isEmpty } from './chunks.js';
import type { AppNeeds, Needs } from './route-needs.js';

/** A project's messages, cut for its routes. `deliver` and `handOverMessages` explain the fields. */
export interface Split {
	/** By `locale/name.json`. */
	files: Map<string, string>;
	browser: { chunks: string[]; routes: Record<string, number[]>; edition: string };
	server: { base: RouteNeeds; routes: Record<string, RouteNeeds>; keys: string[] };
	shardCount: number;
}

const SHARD_SIZE = 16_000;
const MAX_SHARDS = 32;

export function splitByRoute(compiler: Compiler, needs: AppNeeds): Split {
	const { locales, layout } = compiler;
	const sizeOf = (unit: Unit): number => JSON.stringify(compiler.tree(locales[0], [unit])).length;
	const files = new Map<string, string>();

	const contentsOf = ({ units, absent, prefixes }: Needs, isChunk?: boolean): string[] => {
		// In one order, so that moving a call within its page changes no file.
		const sorted = [...units].sort((a, b) => (a.key < b.key ? -1 : 1));
		return locales.map((locale) => {
			const messages = compiler.tree(locale, sorted);
			// Or a browser would look in a shard for a message that only other locales have.
			const lacking = isChunk ? sorted.filter((unit) => !compiler.has(locale, unit)) : [];
			for (const key of [...absent, ...lacking.map(({ key }) => key)].sort()) messages[key] = null;
			const part: Part = prefixes.size ? [messages, [...prefixes].sort()] : [messages];
			return JSON.stringify(part);
		});
	};
	const addFiles = (name: string, contents: string[]): string => {
		locales.forEach((locale, index) => files.set(`${locale}/${name}.json`, contents[index]));
		return name;
	};

	// A name covers every locale, so that the list of names does not grow with their number.
	const chunks = chunksOf(needs, sizeOf);
	const names = chunks.map((chunk) => {
		if (isEmpty(chunk)) return '';
		const contents = contentsOf(chunk, true);
		return addFiles(hashOf([locales, contents]), contents);
	});

	const units = [...layout.units.values()];
	const total = JSON.stringify(compiler.tree(locales[0], units)).length;
	const shardCount = Math.min(MAX_SHARDS, Math.ceil(total / SHARD_SIZE));
	const shards = Array.from({ length: shardCount }, () => new Set<Unit>());
	for (const unit of units) shards[shardOf(unit.key, shardCount)].add(unit);
	const none = new Set<string>();
	const sharded = shards.map((units) => contentsOf({ units, absent: none, prefixes: none }));
	const edition = `${hashOf([locales, ...sharded])}-`;
	sharded.forEach((contents, shard) => addFiles(edition + shard, contents));

	const forServer = ({ units, absent, prefixes }: Needs, whole: number[]): RouteNeeds => ({
		keys: [...[...units].map(({ key }) => key), ...absent],
		prefixes: [...prefixes],
		chunks: whole
	});
	const split: Split = {
		files,
		browser: { chunks: names, routes: {}, edition },
		server: { base: forServer(needs.base, [0]), routes: {}, keys: needs.serverKeys },
		shardCount
	};
	for (const [id, own] of needs.routes) {
		if (isEmpty(own)) continue;
		const indexes = chunks.flatMap(({ routes }, index) => (routes.has(id) ? index : []));
		const whole = indexes.filter((index) =>
			[...chunks[index].units].every((unit) => own.units.has(unit))
		);
		split.browser.routes[id] = indexes;
		split.server.routes[id] = forServer(own, whole);
	}
	return split;
}

function hashOf(lists: string[][]): string {
	const hash = createHash('sha256');
	for (const list of lists) for (const text of list) hash.update(text).update('\0');
	return hash.digest('base64url').slice(0, 8);
}
