import * as has from '../features.js';
import type { Options } from '../options.js';
import { lineageOf } from './lineage.js';

/** What the `fallback` option names for one locale. */
function fallbacksOf(locale: string, fallback: Options['fallback']): readonly string[] {
	if (!fallback) return [];
	if (typeof fallback === 'string') return [fallback];
	if (Array.isArray(fallback)) return fallback;

	const byLocale = fallback as Record<string, string | readonly string[] | undefined>;
	return Object.hasOwn(byLocale, locale) ? fallbacksOf(locale, byLocale[locale]) : [];
}

/** The locales whose catalogs are asked for a message, in order. */
export function chainOf(
	locale: string,
	available: readonly string[],
	defaultLocale: string,
	fallback?: Options['fallback']
): string[] {
	const named = has.FALLBACKS ? fallbacksOf(locale, fallback) : [];
	const links = [locale, ...named, defaultLocale];
	return [...new Set(links.flatMap((link) => lineageOf(link, available)))];
}
