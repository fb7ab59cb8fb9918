/**
 * Where the package's other layers meet an instance. Three things can be decided from outside:
 * where messages come from (`MessageSource`, in catalog/source.ts), whose locale a call has
 * (`Scopes`), and who performs a switch (`Switcher`).
 */
import type { Store } from './catalog/store.js';
import type { Setup } from './setup.js';
import type { Key } from './translate/call.js';

/** A locale that holds for some calls only: those of one request, or of the loads of a switch. */
export interface Scope {
	locale: string;
	/** Counts calls of `setLocale`, so that the last one wins. */
	turn?: number;
	/** When present, collects the keys that are asked for. */
	keys?: Set<Key>;
}

/** Says whose locale a call has. */
export interface Scopes {
	/** The scope of the running code. Without one, a call has the locale of the page. */
	current(): Scope | undefined;
}

/** Performs `setLocale` in the instance's place. */
export interface Switcher {
	switchTo(locale: string): Promise<void>;
}

/** The locale of the page, which on a server is that of all code outside a request. */
export interface LocaleControl {
	/** The member of `locale.list` that a name stands for. Reports and throws if there is none. */
	known(locale: string): string;
	/** Makes a locale that of the page, at once, loaded or not. */
	show(locale: string): void;
	/** Sets `locale.pending`. */
	expect(locale: string | undefined): void;
	/** The instance's own switch, whatever the switcher: loads the locale, then makes it current. */
	switchTo(locale: string): Promise<void>;
	/** The scope of the running code, if it has one. */
	scope(): Scope | undefined;
	useScopes(scopes: Scopes): void;
	/** Registered before the first microtask, a switcher also chooses and loads the first locale. */
	useSwitcher(switcher: Switcher): void;
}

/** What the package's other layers know of an instance. Every function works destructured. */
export interface Internals extends Readonly<LocaleControl> {
	readonly setup: Setup;
	readonly store: Store;
	/** Loads all that a locale needs, extensions included; given a route's id, at least what that needs. */
	load(locale: string, route?: string | null): Promise<unknown>;
	/** Drops what was cached from the catalogs and renders again. */
	refresh(): void;
	/** Calls a listener whenever the page's locale, `pending` or a catalog has changed. */
	onChange(listener: () => void): void;
}

// Registered, because a server may load the package twice: bundled, and from node_modules.
export const INTERNALS = /* @__PURE__ */ Symbol.for('runeglot');

/**
 * Names the symbol of a method on what `extend` returns, which the Vite plugin awaits on a server.
 * If a request has imported the calling module, it loads the extension. It resolves to its owner.
 */
export const PRELOAD_NAME = 'runeglot.preload';

/** The least that the other layers ask of the result of `makeI18n`. */
export interface Instance<Locale extends string = string> {
	readonly locale: {
		readonly current: Locale;
		readonly list: readonly Locale[];
		readonly pending?: Locale;
	};
}

export const internalsOf = (i18n: Instance): Internals =>
	(i18n as unknown as Record<symbol, Internals>)[INTERNALS];
