import type { Report } from '../errors/reporter.js';
import type { Key } from '../translate/call.js';
import type { Catalog } from './catalog.js';

/** Where the messages of one catalog come from, when they are not there from the start. */
export interface MessageSource {
	/** Whether it has messages that the catalog has yet to get. */
	hasMore(): boolean;
	/** Gets them all. Given a route's id, or `null` for no route, it may get only what that needs. */
	load(route?: string | null): Promise<unknown>;
	/** Starts to get a key that the catalog lacks. False if the key is not on its way. */
	seek(key: string): boolean;
	/** Whether `seek` gets a key before it returns, for a caller that cannot wait. */
	readonly canBlock?: boolean;
	/** Called when its locale has become that of the page. */
	onShown?(): void;
	/** On a server: a set for the keys that a page asks for, which keeps those that its route lacks. */
	collectKeys?(route: string | null): Set<Key>;
	/** On a server: HTML that gives a browser the messages of a route, and these keys. */
	handOver?(route: string | null, keys: Iterable<Key>): string;
}

/** What a source works with. */
export interface SourceContext {
	catalog: Catalog;
	report: Report;
	/** Renders again, after the catalog has changed. */
	refresh(): void;
}

/** Loads a whole catalog. */
export interface Loader {
	(): Promise<unknown>;
	/**
	 * On the Vite plugin's loaders, whose catalogs have their fallbacks in them: the source to use.
	 * @param whole Makes the source that calls the loader.
	 */
	connect?(context: SourceContext, whole: () => MessageSource): MessageSource;
}
