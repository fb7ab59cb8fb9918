import { RAW_PREFIX } from '../core/catalog/compiled-catalog.js';
import { find, type Tree } from '../core/catalog/dictionary.js';
import { shardOf, type Part, type RouteNeeds } from '../core/catalog/part.js';
import type { Loader } from '../core/catalog/source.js';
import { namesIn, type Key } from '../core/translate/call.js';
import { emptyTree, pick } from './pick.js';

interface Prepared {
	messages: Tree;
	json: string;
	/** The route's own keys, which most of a page's calls ask for. */
	foreseen: Set<Key>;
}

// Neither `</script>` nor `<!--` in a message may end or derail the element.
const serialize = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

function select(from: Tree, keys: string[]): Tree {
	const selection = emptyTree();
	for (const key of keys) {
		if (!pick(from, key, selection)) selection[key] = null;
		pick(from, RAW_PREFIX + key, selection);
	}
	return selection;
}

/**
 * Makes a catalog's source write into each page the messages of its route, and any other that rendering
 * asked for, so that the browser hydrates without a request.
 * @param base What every route needs, and all that a page without a route does.
 * @param serverKeys What server modules translate themselves, and a switch of locale need not fetch.
 */
export function handOverMessages(
	base: RouteNeeds,
	routes: Record<string, RouteNeeds>,
	serverKeys: string[],
	shardCount: number
): Loader['connect'] {
	const offScreen = new Set(serverKeys);
	// By catalog, so that an edit at run time outdates them. Routes and locales bound it.
	const cache = new WeakMap<Tree, Map<RouteNeeds | undefined, Prepared>>();

	const prepare = (all: Tree, own?: RouteNeeds): Prepared => {
		if (!cache.has(all)) cache.set(all, new Map());
		let prepared = cache.get(all)!.get(own);
		if (!prepared) {
			const keys = [...base.keys, ...(own?.keys ?? [])];
			const messages = select(all, keys);
			const part: Part = [messages, [...base.prefixes, ...(own?.prefixes ?? [])]];
			prepared = { messages, json: serialize(part), foreseen: new Set(keys) };
			cache.get(all)!.set(own, prepared);
		}
		return prepared;
	};

	const write = (
		locale: string,
		all: Tree | undefined,
		route: string | null,
		keys: Iterable<Key>
	): string => {
		if (!all) return '';
		const own = route === null ? undefined : routes[route];
		const { messages, json, foreseen } = prepare(all, own);

		const unforeseen: string[] = [];
		for (const key of keys) {
			if (foreseen.has(key)) continue;
			for (const name of namesIn(key))
				if (find(messages, name) === undefined) unforeseen.push(name);
		}
		const present = unforeseen.filter(
			(name) => !offScreen.has(name) && find(all, name) !== undefined
		);
		const shards = new Set(present.map((name) => shardOf(name, shardCount)));
		const parts = unforeseen.length ? `${json},${serialize([select(all, unforeseen)])}` : json;
		const chunks = [...base.chunks, ...(own?.chunks ?? [])];
		const handOver = `[${serialize(locale)},${serialize(route)},[${parts}],[${chunks}],[${[...shards]}]]`;
		return `<script type="application/json" data-runeglot>${handOver}</script>`;
	};

	return ({ catalog }, whole) => ({
		...whole,
		handOver: (route, keys) => write(catalog.locale, catalog.messages as Tree, route, keys)
	});
}
