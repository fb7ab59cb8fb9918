import { leftOut } from '../errors/left-out.js';
import * as has from '../features.js';
import { chainOf } from '../locale/chain.js';
import type { Setup } from '../setup.js';
import { Catalog, type Edit } from './catalog.js';
import type { Tree } from './dictionary.js';
import { loaderSource } from './loader-source.js';
import type { Loader, MessageSource } from './source.js';

/** A step of a fallback chain. */
export interface Link {
	catalog: Pick<Catalog, 'locale' | 'messages'>;
	/** What must still deliver before the catalog is known to lack a key. */
	sources: Pick<MessageSource, 'hasMore' | 'seek'>[];
}

/** The catalogs of an instance or an extension, loaded or not. */
export class Store {
	readonly #catalogs = new Map<string, Catalog>();
	readonly catalogs: ReadonlyMap<string, Catalog> = this.#catalogs;
	/** The chain of each locale that has a catalog, since a server asks several times a request. */
	readonly #chains = new Map<string, string[]>();
	readonly #setup: Setup;
	readonly #refresh: () => void;
	readonly #sources = new WeakMap<Catalog, MessageSource>();
	readonly #lookUps: ((locale: string) => MessageSource | undefined)[] = [];

	/** @param refresh Called after a catalog has changed. */
	constructor(translations: object, setup: Setup, refresh: () => void = () => {}) {
		this.#setup = setup;
		this.#refresh = refresh;
		for (const [locale, given] of Object.entries(translations)) this.set(locale, given);
	}

	get locales(): string[] {
		return [...this.catalogs.keys()];
	}

	/** Replaces a locale's catalog by one of the messages or the loader given, or an empty one. */
	set(locale: string, given?: unknown): void {
		const { reader, report } = this.#setup;
		const loader = typeof given === 'function' ? (given as Loader) : undefined;
		const isCompiled = !reader.parse || !!loader?.connect;
		const catalog = new Catalog(locale, !!given && isCompiled);
		if (loader) {
			const context = { catalog, report, refresh: this.#refresh };
			const whole = (): MessageSource =>
				has.LOADERS ? loaderSource(loader, reader, context) : leftOut();
			this.#sources.set(catalog, loader.connect?.(context, whole) ?? whole());
		} else if (has.OWN_CATALOGS) {
			if (given) catalog.receive(reader.open(given as Tree, locale));
			catalog.close();
		}
		this.#catalogs.set(locale, catalog);
		this.#chains.clear();
	}

	remove(locale: string): void {
		this.#catalogs.delete(locale);
		this.#chains.clear();
	}

	edit(locale: string, change: Edit): void {
		if (!this.catalogs.has(locale)) this.set(locale);
		this.catalogs.get(locale)!.edit(change);
		this.#refresh();
	}

	/** Registers further sources, beside the loader that a catalog may have. */
	addSources(lookUp: (locale: string) => MessageSource | undefined): void {
		this.#lookUps.push(lookUp);
	}

	/** The source behind a locale's loader. */
	sourceOf(locale: string): MessageSource | undefined {
		const catalog = this.catalogs.get(locale);
		return catalog && this.#sources.get(catalog);
	}

	/** The catalogs that are asked for a locale's messages, in order. */
	chain(locale: string): { catalog: Catalog; sources: MessageSource[] }[] {
		const names = this.#setup.chainOf?.(locale, this.locales) ?? this.#namesOf(locale);
		const isFirstEnough = this.catalogs.get(names[0])?.hasFallbacks;
		return names.map((name, index) => ({
			catalog: this.catalogs.get(name)!,
			sources: index > 0 && isFirstEnough ? [] : this.#sourcesWithMore(name)
		}));
	}

	/** Whether a locale can be shown without loading anything. */
	isLoaded(locale: string): boolean {
		return this.chain(locale).every(({ sources }) => sources.length === 0);
	}

	/** Loads all that a locale needs; given a route, at least what that route needs. */
	load(locale: string, route?: string | null): Promise<unknown> {
		const sources = this.chain(locale).flatMap((link) => link.sources);
		return Promise.all(sources.map((source) => source.load(route)));
	}

	#namesOf(locale: string): string[] {
		const { defaultLocale, options } = this.#setup;
		const names =
			this.#chains.get(locale) ?? chainOf(locale, this.locales, defaultLocale, options.fallback);
		if (this.catalogs.has(locale)) this.#chains.set(locale, names);
		return names;
	}

	#sourcesWithMore(locale: string): MessageSource[] {
		const all = [this.sourceOf(locale), ...this.#lookUps.map((lookUp) => lookUp(locale))];
		return all.filter((source): source is MessageSource => !!source?.hasMore());
	}
}
