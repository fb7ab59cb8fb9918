import { I18nError } from '../errors/i18n-error.js';
import type { Report } from '../errors/reporter.js';
import { chainOf } from '../locale/chain.js';
import type { Options } from '../options.js';
import { find, type Tree } from './dictionary.js';
import type { Reader } from './reader.js';

/** What every part of one instance works with. */
export interface Setup {
	defaultLocale: string;
	options: Options;
	reader: Reader;
	report: Report;
}

export interface Loader {
	(): Promise<unknown>;
	/** On the Vite plugin's loaders: joins its delivery of messages to an instance. */
	attach?(internals: unknown): void;
}

type Edit = (messages: unknown) => unknown;

export interface Catalog {
	locale: string;
	messages?: unknown;
	/** Present until it has delivered. */
	loader?: Loader;
	loading?: Promise<void>;
	failed?: boolean;
	/** Its fallbacks were resolved at build time, so no other catalog is loaded for it. */
	complete?: unknown;
	/** Changes made before the loader delivered, to be made again to what it delivers. */
	edits: Edit[];
}

/** The catalogs of an instance, loaded or not. */
export interface Store {
	catalogs: Map<string, Catalog>;
	/** The catalogs that are asked for a locale's messages, in order. */
	chain(locale: string): Catalog[];
	/** Those of them that must still be loaded before the locale is shown. */
	outstanding(locale: string): Catalog[];
	/** The Vite plugin's delivery replaces this and `wait`, and makes use of the route's id. */
	load(locale: string, route?: string | null): Promise<unknown>;
	/** Starts to get a key that an outstanding catalog may have. False if it is there, or never will be. */
	wait(catalog: Catalog, key: string): unknown;
	set(locale: string, source: unknown): void;
	edit(locale: string, change: Edit): void;
}

export function createStore(
	translations: object,
	{ defaultLocale, options, reader, report }: Setup,
	changed?: () => void
): Store {
	const catalogs = new Map<string, Catalog>();

	const set = (locale: string, source: unknown): void => {
		const catalog: Catalog = { locale, edits: [] };
		if (typeof source === 'function') catalog.loader = source as Loader;
		else if (source) catalog.messages = reader.open(source as Tree, locale);
		catalog.complete = source && (!reader.parse || catalog.loader?.attach);
		catalogs.set(locale, catalog);
	};

	const fetchCatalog = async (catalog: Catalog): Promise<void> => {
		const { locale, loader } = catalog;
		try {
			let source = await loader!();
			if (source instanceof Response) {
				if (!source.ok) throw new Error(`HTTP ${source.status}`);
				source = await source.json();
			}
			catalog.messages = catalog.edits.reduce<unknown>(
				(messages, change) => change(messages),
				reader.open(source as Tree, locale, true)
			);
			catalog.loader = undefined;
		} catch (cause) {
			catalog.failed = true;
			const error =
				cause instanceof I18nError
					? cause
					: new I18nError('load-failed', locale, undefined, undefined, cause);
			report(error, true);
			throw error;
		}
	};

	const loadCatalog = (catalog: Catalog): Promise<void> =>
		(catalog.loading ??= fetchCatalog(catalog).finally(() => {
			catalog.loading = undefined;
			changed?.();
		}));

	const chain: Store['chain'] = (locale) =>
		chainOf(locale, [...catalogs.keys()], defaultLocale, options.fallback).map((link) =>
			catalogs.get(link)!
		);

	const outstanding: Store['outstanding'] = (locale) =>
		chain(locale).filter(({ loader }, index, [first]) => loader && !(index && first.complete));

	for (const [locale, source] of Object.entries(translations)) set(locale, source);

	return {
		catalogs,
		chain,
		outstanding,
		load: (locale) => Promise.all(outstanding(locale).map(loadCatalog)),
		// Only an explicit load tries again after a failure, or each render would.
		wait: (catalog, key) =>
			!catalog.failed &&
			find(catalog.messages, key) === undefined &&
			loadCatalog(catalog).catch(() => {}),
		set,
		edit(locale, change) {
			if (!catalogs.has(locale)) set(locale, undefined);
			const catalog = catalogs.get(locale)!;
			if (catalog.loader) catalog.edits.push(change);
			catalog.messages = change(catalog.messages);
			changed?.();
		}
	};
}
