import { find } from '../../core/catalog/dictionary.js';
import { Store, type Link } from '../../core/catalog/store.js';
import type { Setup } from '../../core/setup.js';

/** The messages of one call of `extend`. */
export interface Extension {
	/** The catalogs that it asks for a locale: its own, then the instance's. */
	chain(locale: string): Link[];
	/** Loads its own catalogs in every locale. A failure is reported. */
	loadAll(): Promise<unknown>;
}

/** The catalogs that `extend` lays over the instance's own, and the loading of them all together. */
export interface Extensions {
	add(translations: object): Extension;
	isLoaded(locale: string): boolean;
	load(locale: string, route?: string | null): Promise<unknown>;
}

type Held = Pick<WeakRef<Store>, 'deref'>;

/** Bounds what a runtime without `WeakRef`, such as some at the edge, would otherwise keep for good. */
const MAX_HELD = 1000;

/** The part of a catalog that the Vite plugin has filled from a file beside a component. */
function foldedIn({ catalog, sources }: Link, name: string): Link {
	return {
		catalog: {
			locale: catalog.locale,
			get messages() {
				return find(catalog.messages, name);
			}
		},
		sources: sources.map((source) => ({
			hasMore: () => find(catalog.messages, name) === undefined && source.hasMore(),
			seek: () => source.seek(name)
		}))
	};
}

export function createExtensions(main: Store, setup: Setup, refresh: () => void): Extensions {
	// Those with loaders. They are held weakly, as a component may extend each time it is created.
	let lazy: Held[] = [];
	const stores = (): Store[] => [main, ...lazy.flatMap((held) => held.deref() ?? [])];

	function ofFolded(name: string): Extension {
		return {
			chain(locale) {
				const links = main.chain(locale);
				return [...links.map((link) => foldedIn(link, name)), ...links];
			},
			async loadAll() {}
		};
	}

	function ofOwn(translations: object): Extension {
		const own = new Store(translations, setup, refresh);
		if (Object.values(translations).some((given) => typeof given === 'function')) {
			lazy = lazy.filter((held) => held.deref());
			if (typeof WeakRef === 'function') lazy.push(new WeakRef(own));
			else if (lazy.length < MAX_HELD) lazy.push({ deref: () => own });
		}
		return {
			chain: (locale) => [...own.chain(locale), ...main.chain(locale)],
			loadAll: () => Promise.allSettled(own.locales.map((locale) => own.load(locale)))
		};
	}

	return {
		add(translations) {
			const { runeglot } = translations as { runeglot?: unknown };
			return typeof runeglot === 'string' ? ofFolded(runeglot) : ofOwn(translations);
		},
		isLoaded: (locale) => stores().every((store) => store.isLoaded(locale)),
		load: (locale, route) => Promise.all(stores().map((store) => store.load(locale, route)))
	};
}
