/** Brings a browser the messages of the routes that it visits, for `virtual:runeglot`. */
import { CATALOG_VERSION } from '../core/catalog/compiled-catalog.js';
import { merge } from '../core/catalog/dictionary.js';
import type { HandOver, RoutePlan } from '../core/catalog/part.js';
import type { Loader } from '../core/catalog/source.js';
import { leftOut } from '../core/errors/left-out.js';
import * as has from '../core/features.js';
import { LocaleFiles } from './locale-files.js';
import { SplitSource } from './split-source.svelte.js';
import { Visit } from './visit.js';

function readHandOver(): HandOver | undefined {
	const json = document.querySelector('script[data-runeglot]')?.textContent;
	return json ? JSON.parse(json) : undefined;
}

/** @param appFolder The URL of SvelteKit's `_app`, with a slash at its end. */
export function deliver(
	locales: string[],
	appFolder: URL,
	plan: RoutePlan
): Record<string, Loader> {
	const handOver = readHandOver();
	const visit = new Visit(plan, handOver?.shards);

	function loaderOf(locale: string): Loader {
		const own = handOver?.locale === locale ? handOver : undefined;
		const files = new LocaleFiles(locale, appFolder, plan, own?.index);
		// Called only by an app that wraps it in a loader of its own.
		const loadWhole: Loader = async () => {
			if (!has.LOADERS) return leftOut();
			const parts = await files.get(({ shards }) => shards);
			const messages = parts.reduce<unknown>((all, [more]) => merge(all, more), {});
			return { runeglot: CATALOG_VERSION, messages };
		};
		loadWhole.connect = (context) => new SplitSource(context, files, visit, own);
		return loadWhole;
	}

	return Object.fromEntries(locales.map((locale) => [locale, loaderOf(locale)]));
}
