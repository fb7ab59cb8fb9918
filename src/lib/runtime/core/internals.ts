import type { Setup, Store } from './catalog/store.js';
import type { Key } from './translate/view.js';

/** The locale of one request on a server. */
export interface Scope {
	locale: string;
	/** Counts calls of `setLocale`, so that the last one wins. */
	turn?: number;
	/** When present, collects the keys that the request asks for. */
	keys?: Set<Key>;
}

/** What the package's other layers know of an instance, and the hooks that they set on it. */
export interface Internals {
	setup: Setup;
	store: Store;
	/** The member of `locale.list` that a name stands for. Reports and throws if there is none. */
	known(locale: string): string;
	/** Makes a locale current outside any request, at once, loaded or not. */
	show(locale: string): void;
	/** Sets `locale.pending`. */
	expect(locale: string | undefined): void;
	/** Drops what was cached from the catalogs and renders again. */
	refresh(): void;
	/** `setLocale`, less `navigate`: loads the locale, then makes it current. */
	switchTo(locale: string): Promise<void>;
	/** Loads all that a locale needs; given a route's id, at least what that route needs. */
	load(locale: string, route?: string | null): Promise<unknown>;

	/** Set by `withLocale`: the running request, told which key is asked for. */
	scope?(key?: Key): Scope | undefined;
	/**
	 * Set by a router in the browser, before the first microtask. It then stands in for
	 * `setLocale`, and choosing and loading the first locale is left to the router.
	 */
	navigate?(locale: string): Promise<void>;
	/** Called outside any request when the locale, `pending` or a catalog has changed. */
	changed?(): void;
	/** Set by the Vite plugin on a server: HTML that hands a page's messages to the browser. */
	handOver?(scope: Scope, route: string | null): string;
}

// Registered, because a server may load the package twice: bundled, and from node_modules.
export const INTERNALS = /* @__PURE__ */ Symbol.for('runeglot');

/** The least that the other layers ask of the result of `makeI18n`. */
export interface Instance<Locale extends string = string> {
	readonly locale: { readonly current: Locale; readonly list: readonly Locale[] };
}

export const internalsOf = (i18n: Instance): Internals =>
	(i18n as unknown as Record<symbol, Internals>)[INTERNALS];
