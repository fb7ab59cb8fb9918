import type { Options } from '../options.js';
import { lineageOf } from './lineage.js';

/** The locales whose catalogs are asked for a message, in order. */
export const chainOf = (
	locale: string,
	available: readonly string[],
	defaultLocale: string,
	fallback: Options['fallback'] = []
): string[] => [
	...new Set(
		[locale, (fallback as Record<string, string>)[locale] ?? fallback, defaultLocale]
			.flat()
			// This drops a `fallback` that has a chain per locale, but none for this one.
			.flatMap((link) => (typeof link === 'string' ? lineageOf(link, available) : []))
	)
];
