import { Store, type Link } from '../../core/catalog/store.js';
import type { Setup } from '../../core/setup.js';

/** The catalogs that `extend` lays over the instance's own, and the loading of them all together. */
export interface Extensions {
	/** Opens an extension, and gives the catalogs that it asks for a locale: its own come first. */
	add(translations: object): (locale: string) => Link[];
	isLoaded(locale: string): boolean;
	load(locale: string, route?: string | null): Promise<unknown>;
}

export function createExtensions(main: Store, setup: Setup, refresh: () => void): Extensions {
	// Those with loaders. They are held weakly, as a component may extend each time it is created.
	let lazy: WeakRef<Store>[] = [];
	const stores = (): Store[] => [main, ...lazy.flatMap((held) => held.deref() ?? [])];

	return {
		add(translations) {
			const own = new Store(translations, setup, refresh);
			if (Object.values(translations).some((given) => typeof given === 'function')) {
				lazy = [...lazy.filter((held) => held.deref()), new WeakRef(own)];
			}
			return (locale) => [...own.chain(locale), ...main.chain(locale)];
		},
		isLoaded: (locale) => stores().every((store) => store.isLoaded(locale)),
		load: (locale, route) => Promise.all(stores().map((store) => store.load(locale, route)))
	};
}
