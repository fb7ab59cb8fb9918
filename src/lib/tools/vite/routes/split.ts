import { createHash } from 'node:crypto';
import {
	FILES_FOLDER,
	INDEX_FOLDER,
	shardOf,
	type FileIndex,
	type Part,
	type RouteNeeds,
	type RoutePlan,
	type ServerPlan
} from '../../../runtime/core/catalog/part.js';
import type { Compiler } from '../../compile/compiler.js';
import type { Unit } from '../../compile/layout.js';
import type { MessageKind } from '../trim/message-kinds.js';
import { chunksOf, isEmpty, type Chunk } from './chunks.js';
import type { AppNeeds, Needs } from './route-needs.js';

/** A project's messages, cut for its routes. */
export interface Split {
	/** By their path from SvelteKit's `_app`. */
	files: Map<string, string>;
	browser: RoutePlan;
	server: ServerPlan;
}

/** Lists each locale's files for a service worker. Users' code reads it, so it keeps its form. */
const LIST_FILE = 'runeglot.json';
const SHARD_SIZE = 16_000;
const MAX_SHARDS = 32;

export const pathOf = (locale: string, name: string): string =>
	`${FILES_FOLDER}/${locale}/${name}.json`;

const hashOf = (text: string): string =>
	createHash('sha256').update(text).digest('base64url').slice(0, 8);

// In one order, so that moving a call within its page changes no file.
const sorted = (units: Iterable<Unit>): Unit[] =>
	[...units].sort((a, b) => (a.key < b.key ? -1 : 1));

function chunkContent(compiler: Compiler, locale: string, chunk: Chunk): string {
	const units = sorted(chunk.units);
	const messages = compiler.tree(locale, units);
	// Or a browser would look in a shard for a message that only other locales have.
	const lacking = units.filter((unit) => !compiler.has(locale, unit)).map(({ key }) => key);
	for (const key of [...chunk.absent, ...lacking].sort()) messages[key] = null;
	const part: Part = chunk.prefixes.size > 0 ? [messages, [...chunk.prefixes].sort()] : [messages];
	return JSON.stringify(part);
}

function shardsOf(compiler: Compiler): Unit[][] {
	const units = sorted(compiler.layout.units.values());
	const size = JSON.stringify(compiler.tree(compiler.locales[0], units)).length;
	const count = Math.min(MAX_SHARDS, Math.ceil(size / SHARD_SIZE));
	const shards = Array.from({ length: count }, (): Unit[] => []);
	for (const unit of units) shards[shardOf(unit.key, count)].push(unit);
	return shards;
}

const forServer = ({ units, absent, prefixes }: Needs, chunks: number[]): RouteNeeds => ({
	keys: [...[...units].map(({ key }) => key), ...absent],
	prefixes: [...prefixes],
	chunks
});

/** @param kinds The browser's code can format no others, so a release with more has another layout. */
export function splitByRoute(
	compiler: Compiler,
	needs: AppNeeds,
	kinds: Iterable<MessageKind>
): Split {
	const { locales } = compiler;
	const [source] = locales;
	const chunks = chunksOf(needs, (unit) => JSON.stringify(compiler.tree(source, [unit])).length);
	const shards = shardsOf(compiler);

	const routes: RoutePlan['routes'] = {};
	const server: ServerPlan = {
		base: forServer(needs.base, [0]),
		routes: {},
		keys: needs.serverKeys,
		indexes: {}
	};
	for (const [id, own] of needs.routes) {
		if (isEmpty(own)) continue;
		routes[id] = chunks.flatMap((chunk, number) => (chunk.routes.has(id) ? number : []));
		const isWhole = (number: number): boolean =>
			[...chunks[number].units].every((unit) => own.units.has(unit));
		server.routes[id] = forServer(own, routes[id].filter(isWhole));
	}

	const files = new Map<string, string>();
	const addFiles = (locale: string): Omit<FileIndex, 'layout'> => {
		const add = (content: string, suffix = ''): string => {
			const name = hashOf(content) + suffix;
			files.set(pathOf(locale, name), content);
			return name;
		};
		return {
			chunks: chunks.map((each) =>
				isEmpty(each) ? '' : add(chunkContent(compiler, locale, each))
			),
			shards: shards.map((units, number) =>
				add(JSON.stringify([compiler.tree(locale, units)]), `-${number}`)
			)
		};
	};
	const names = locales.map(addFiles);
	const layout = hashOf(JSON.stringify([routes, names[0].chunks, [...kinds].sort()]));
	const edition = hashOf(JSON.stringify([layout, names]));

	const list: Record<string, string[]> = {};
	locales.forEach((locale, position) => {
		const index: FileIndex = { layout, ...names[position] };
		const indexPath = `${INDEX_FOLDER}/${locale}.json`;
		server.indexes[locale] = index;
		files.set(indexPath, JSON.stringify(index));
		const own = new Set([...index.chunks.filter(Boolean), ...index.shards]);
		list[locale] = [`${indexPath}?${edition}`, ...[...own].map((name) => pathOf(locale, name))];
	});
	files.set(LIST_FILE, JSON.stringify(list));

	return { files, browser: { layout, edition, routes, open: needs.open }, server };
}
