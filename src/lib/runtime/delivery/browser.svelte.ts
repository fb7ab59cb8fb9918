/**
 * Brings a browser the messages of the routes that it visits, for `virtual:runeglot`.
 *
 * Each locale's catalog is cut twice. Chunks follow the routes, and arrive before a route is shown.
 * Shards follow the hash of the key: one is fetched when a key turns up that the build could not
 * foresee, and together they are the whole catalog.
 */
import { CATALOG_VERSION } from '../core/catalog/compiled-catalog.js';
import { merge } from '../core/catalog/dictionary.js';
import { shardOf, type HandOver, type Part } from '../core/catalog/part.js';
import type { Loader, MessageSource, SourceContext } from '../core/catalog/source.js';
import { I18nError } from '../core/errors/i18n-error.js';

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
): Record<string, Loader> {
	const urlOf = (locale: string, file: string): string => `${folder}${locale}/${file}.json`;

	const request = async (locale: string, file: string): Promise<Part> => {
		const response = await fetch(urlOf(locale, file));
		if (!response.ok) throw new Error(`HTTP ${response.status}`);
		return response.json();
	};

	const [firstLocale, firstRoute, firstParts, firstChunks, firstShards = []]: Partial<HandOver> =
		JSON.parse(document.querySelector('script[data-runeglot]')?.textContent ?? '[]');
	/** The shards that pages have turned out to need, which a switch of locale loads too. */
	// eslint-disable-next-line svelte/prefer-svelte-reactivity -- nothing is rendered from it
	const needed = new Set<number>();

	function sourceOf(
		locale: string,
		{ catalog, report, refresh }: SourceContext,
		whole: MessageSource
	): MessageSource {
		const isFirst = catalog.locale === firstLocale;
		let messages: unknown = {};
		const prefixes: string[] = [];
		/** By file: `true` once it is merged, `false` after a failure, and until then its request. */
		const files: Record<string, Promise<Part> | boolean> = {};

		function add(parts: Part[], names: string[]): void {
			for (const [more, starts = []] of parts) {
				messages = merge(messages, more);
				prefixes.push(...starts);
			}
			for (const name of names) files[name] = true;
			// Unless the whole catalog has overtaken these.
			if (whole.hasMore()) catalog.receive(messages);
		}

		async function bring(wanted: string[]): Promise<void> {
			const names = wanted.filter((name) => name && files[name] !== true);
			try {
				for (const name of names) files[name] ||= request(locale, name);
				// All at once, since a subtree or a prefix may span several.
				add((await Promise.all(names.map((name) => files[name]))) as Part[], names);
			} catch (cause) {
				for (const name of names) files[name] = files[name] === true;
				const error = new I18nError('load-failed', catalog.locale, undefined, undefined, cause);
				report(error, true);
				throw error;
			}
		}

		if (isFirst)
			add(
				firstParts!,
				firstChunks!.map((index) => chunks[index])
			);

		return {
			hasMore: whole.hasMore,
			async load(route) {
				if (route === undefined) return whole.load();
				const indexes = isFirst && route === firstRoute ? [] : [0, ...(routes[route!] ?? [])];
				const shards = [...(isFirst ? [] : firstShards), ...needed]
					.map((shard) => edition + shard)
					.filter((name) => files[name] !== true);
				try {
					await bring([...indexes.map((index) => chunks[index]), ...shards]);
				} finally {
					// The page on screen may be waiting for one of them, or have done without it.
					if (shards.length > 0) refresh();
				}
			},
			seek(key) {
				if (prefixes.some((prefix) => key.startsWith(prefix))) return false;
				const shard = shardOf(key, shardCount);
				const name = edition + shard;
				needed.add(shard);
				// A caller that will not run again, such as an event handler, would keep an empty text.
				if (!$effect.tracking() && typeof files[name] !== 'boolean') {
					try {
						const blocking = new XMLHttpRequest();
						blocking.open('GET', urlOf(locale, name), false);
						blocking.send();
						add([JSON.parse(blocking.response)], [name]);
					} catch {
						// The request below fails likewise, and reports it.
					}
				}
				if (files[name] === undefined) bring([name]).then(refresh, refresh);
				return typeof files[name] === 'object';
			}
		};
	}

	return Object.fromEntries(
		locales.map((locale) => {
			const loadWhole = async (): Promise<unknown> => {
				const files = Array.from({ length: shardCount }, (_, shard) => edition + shard);
				const parts = await Promise.all(files.map((file) => request(locale, file)));
				const messages = parts.reduce<unknown>((all, [more]) => merge(all, more), {});
				return { runeglot: CATALOG_VERSION, messages };
			};
			return [locale, Object.assign(loadWhole, { connect: sourceOf.bind(undefined, locale) })];
		})
	);
}
