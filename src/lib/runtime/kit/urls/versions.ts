import type { Place } from './place.js';
import type { Urls } from './urls.js';

/** A page's path in each locale that has it: unprefixed, untranslated, with that locale's slug. */
export type LocalePaths<Locale extends string = string> = {
	readonly [L in Locale]?: string | null;
};

/** The place of one page in each locale that has it. */
export type Versions = Map<string, Place>;

/** For a page whose parameters are the same in every locale. */
export const sameIn = (locales: readonly string[], place: Place): Versions =>
	new Map(locales.map((locale) => [locale, place]));

/** For a page with a path of its own in each locale. Each keeps the query and the hash of `place`. */
export function versionsOf(
	urls: Urls,
	locales: readonly string[],
	place: Place,
	paths: LocalePaths
): Versions {
	const versions: Versions = new Map();
	for (const locale of locales) {
		const path = Object.hasOwn(paths, locale) && paths[locale];
		const own = path && urls.parse(path, place.url);
		if (own) versions.set(locale, { ...place, path: own.path, search: own.search || place.search });
	}
	return versions;
}
