import { settings } from './settings.js';

/**
 * Those of `names` that serve a locale, in order: the locale, what is left of it as subtags are
 * cut off, and the same for the fallback. The match is by spelling, as in svelte-i18n, since
 * matching by language and script would change which text an existing app shows.
 */
export function chainAmong(names: Iterable<string>, locale: string): string[] {
	const longestFirst = [...names].sort((a, b) => b.length - a.length);
	const lineage = (link?: string): string[] =>
		link ? longestFirst.filter((name) => `${link}-`.startsWith(`${name}-`)) : [];
	return [...new Set([locale, settings.fallbackLocale].flatMap(lineage))];
}
