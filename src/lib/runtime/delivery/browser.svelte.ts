/**
 * Brings a browser the messages of the routes that it visits, for `virtual:runeglot`.
 *
 * Each locale's catalog is cut twice. Chunks follow the routes, and arrive before a route is shown.
 * Shards follow the hash of the key: one is fetched when a key turns up that the build could not
 * foresee, and together they are the whole catalog.
 */
import { CATALOG_VERSION } from '../core/catalog/compiled-catalog.js';
import { find, merge } from '../core/catalog/dictionary.js';
import type { Catalog } from '../core/catalog/store.js';
import { I18nError } from '../core/errors/i18n-error.js';
import type { Internals } from '../core/internals.js';
import { shardOf, type HandOver, type OwnLoader, type Part } from './part.js';

/** What has arrived for one locale. */
interface Arrivals {
	/** As its folder spells it. */
	locale: string;
	messages: unknown;
	prefixes: string[];
	/** By file: `true` once it is merged, `false` after a failure, and until then its request. */
	files: Record<string, Promise<Part> | boolean>;
}

/**
 * @param folder The URL of the folder that has a folder for each locale.
 * @param chunks The name of each chunk. Every route needs the first.
 * @param routes The other chunks of each route.
 * @param edition What the name of every shard starts with.
 */
export function deliver(
	locales: string[],
	folder: URL,
	chunks: string[],
	routes: Record<string, number[]>,
	edition: string,
	shardCount: number
): Record<string, OwnLoader> {
	const urlOf = (locale: string, file: string): string => `${folder}${locale}/${file}.json`;

	const request = async (locale: string, file: string): Promise<Part> => {
		const response = await fetch(urlOf(locale, file));
		if (!response.ok) throw new Error(`HTTP ${response.status}`);
		return response.json();
	};

	const attach = ({ store, setup, refresh }: Internals): void => {
		const { load, wait, catalogs } = store;
		const arrivals = new WeakMap<Catalog, Arrivals>();
		/** The shards that pages have turned out to need, which a switch of locale loads too. */
		// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is rendered from it
		const needed = new Set<number>();

		const arrivalsOf = (catalog?: Catalog): Arrivals | undefined => {
			if (catalog?.loader?.attach !== attach) return;
			const { locale } = catalog.loader as OwnLoader;
			if (!arrivals.has(catalog)) {
				arrivals.set(catalog, { locale, messages: {}, prefixes: [], files: {} });
			}
			return arrivals.get(catalog);
		};

		const add = (catalog: Catalog, own: Arrivals, parts: Part[], files: string[]): void => {
			for (const [messages, prefixes = []] of parts) {
				own.messages = merge(own.messages, messages);
				own.prefixes.push(...prefixes);
			}
			for (const file of files) own.files[file] = true;
			// Unless the whole catalog has overtaken these.
			if (catalog.loader) {
				catalog.messages = catalog.edits.reduce((messages, edit) => edit(messages), own.messages);
			}
		};

		const bring = async (catalog: Catalog, own: Arrivals, files: string[]): Promise<void> => {
			files = files.filter((file) => file && own.files[file] !== true);
			try {
				const parts = files.map((file) => (own.files[file] ||= request(own.locale, file)));
				// All at once, since a subtree or a prefix may span several.
				add(catalog, own, (await Promise.all(parts)) as Part[], files);
			} catch (cause) {
				for (const file of files) own.files[file] = own.files[file] === true;
				const error = new I18nError('load-failed', catalog.locale, undefined, undefined, cause);
				setup.report(error, true);
				throw error;
			}
		};

		const [firstLocale, firstRoute, parts, whole, firstShards = []]: Partial<HandOver> = JSON.parse(
			document.querySelector('script[data-runeglot]')?.textContent ?? '[]'
		);
		const first = catalogs.get(firstLocale!);
		if (arrivalsOf(first)) {
			const files = whole!.map((index) => chunks[index]);
			add(first!, arrivalsOf(first)!, parts!, files);
		}

		store.load = async (locale, route) => {
			const catalog = catalogs.get(locale);
			const own = arrivalsOf(catalog);
			if (!own || route === undefined) return load(locale);
			const isFirst = catalog === first;
			const indexes = isFirst && route === firstRoute ? [] : [0, ...(routes[route!] ?? [])];
			const shards = [...(isFirst ? [] : firstShards), ...needed]
				.map((shard) => edition + shard)
				.filter((file) => own.files[file] !== true);
			try {
				await bring(catalog!, own, [...indexes.map((index) => chunks[index]), ...shards]);
			} finally {
				// The page on screen may be waiting for one of them, or have done without it.
				if (shards[0]) refresh();
			}
		};

		store.wait = (catalog, key) => {
			const own = arrivalsOf(catalog);
			if (!own) return wait(catalog, key);
			const isKnown =
				find(catalog.messages, key) !== undefined ||
				own.prefixes.some((prefix) => key.startsWith(prefix));
			if (isKnown) return false;
			const shard = shardOf(key, shardCount);
			const file = edition + shard;
			needed.add(shard);
			// A caller that will not run again, such as an event handler, would keep an empty text.
			if (!$effect.tracking() && typeof own.files[file] !== 'boolean') {
				try {
					const blocking = new XMLHttpRequest();
					blocking.open('GET', urlOf(own.locale, file), false);
					blocking.send();
					add(catalog, own, [JSON.parse(blocking.response)], [file]);
				} catch {
					// The request below fails likewise, and reports it.
				}
			}
			if (own.files[file] === undefined) bring(catalog, own, [file]).then(refresh, refresh);
			return typeof own.files[file] === 'object';
		};
	};

	return Object.fromEntries(
		locales.map((locale) => {
			const loadWhole = async (): Promise<unknown> => {
				const files = Array.from({ length: shardCount }, (_, shard) => edition + shard);
				const parts = await Promise.all(files.map((file) => request(locale, file)));
				const messages = parts.reduce<unknown>((all, [more]) => merge(all, more), {});
				return { runeglot: CATALOG_VERSION, messages };
			};
			return [locale, Object.assign(loadWhole, { attach, locale })];
		})
	);
}
