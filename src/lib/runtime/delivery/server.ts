import { RAW_PREFIX } from '../core/catalog/compiled-catalog.js';
import { find, type Tree } from '../core/catalog/dictionary.js';
import {
	shardOf,
	type HandOver,
	type Part,
	type RouteNeeds,
	type ServerPlan
} from '../core/catalog/part.js';
import type { Loader } from '../core/catalog/source.js';
import { memoize } from '../core/memoize.js';
import { namesIn, type Key } from '../core/translate/call.js';
import { emptyTree, pick } from './pick.js';

/** What is the same for every request of one route in one locale. */
interface Prepared {
	messages: Tree;
	handOver: HandOver;
	/** Of `handOver`, for a page that has asked for nothing else. */
	html: string;
}

/** Most of a page's calls ask for its route's own keys, which go to the browser in any case. */
class UnforeseenKeys extends Set<Key> {
	readonly #foreseen: ReadonlySet<Key>;

	constructor(foreseen: ReadonlySet<Key>) {
		super();
		this.#foreseen = foreseen;
	}

	override add(key: Key): this {
		return this.#foreseen.has(key) ? this : super.add(key);
	}
}

function htmlOf(handOver: HandOver): string {
	// Neither `</script>` nor `<!--` in a message may end or derail the element.
	const json = JSON.stringify(handOver).replaceAll('<', '\\u003c');
	return `<script type="application/json" data-runeglot>${json}</script>`;
}

function select(from: Tree, keys: string[]): Tree {
	const selection = emptyTree();
	for (const key of keys) {
		if (!pick(from, key, selection)) selection[key] = null;
		pick(from, RAW_PREFIX + key, selection);
	}
	return selection;
}

/**
 * Makes a locale's source write into each page the messages of its route, and any other that
 * rendering asked for, so that the browser hydrates without a request.
 */
export function handOverMessages(plan: ServerPlan): (locale: string) => Loader['connect'] {
	const { base, routes, indexes } = plan;
	const offScreen = new Set(plan.keys);
	// By the catalog's messages, so that an edit at run time outdates them. Routes bound each.
	const cache = new WeakMap<Tree, Map<string | null, Prepared>>();

	const needsOf = (route: string | null): RouteNeeds[] =>
		route !== null && routes[route] ? [base, routes[route]] : [base];
	const foreseenIn = memoize(
		(route: string | null) => new Set(needsOf(route).flatMap((each) => each.keys))
	);

	function prepare(locale: string, all: Tree, route: string | null): Prepared {
		const needs = needsOf(route);
		const keys = needs.flatMap((each) => each.keys);
		const messages = select(all, keys);
		const parts: Part[] = [[messages, needs.flatMap((each) => each.prefixes)]];
		const chunks = needs.flatMap((each) => each.chunks);
		const handOver = { locale, route, parts, chunks, shards: [], index: indexes[locale] };
		return { messages, handOver, html: htmlOf(handOver) };
	}

	function write(locale: string, all: Tree, route: string | null, keys: Iterable<Key>): string {
		const byRoute = cache.get(all) ?? new Map<string | null, Prepared>();
		const prepared = byRoute.get(route) ?? prepare(locale, all, route);
		cache.set(all, byRoute.set(route, prepared));

		const { messages, handOver, html } = prepared;
		const unforeseen = [...keys]
			.flatMap(namesIn)
			.filter((name) => find(messages, name) === undefined);
		if (unforeseen.length === 0) return html;

		const shown = unforeseen.filter(
			(name) => !offScreen.has(name) && find(all, name) !== undefined
		);
		const shards = new Set(shown.map((name) => shardOf(name, handOver.index.shards.length)));
		const parts: Part[] = [...handOver.parts, [select(all, unforeseen)]];
		return htmlOf({ ...handOver, parts, shards: [...shards] });
	}

	return (locale) =>
		({ catalog }, whole) => ({
			...whole(),
			collectKeys: (route) => new UnforeseenKeys(foreseenIn(route)),
			handOver: (route, keys) =>
				catalog.messages ? write(locale, catalog.messages as Tree, route, keys) : ''
		});
}
