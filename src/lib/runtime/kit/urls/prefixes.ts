import type { RoutingOptions } from '../options.js';
import { comparable, encode, isUnder } from './path.js';
import { segmentsOf } from './pattern.js';

/** The beginnings of paths that name a locale. */
export interface Prefixes {
	/** A locale's prefix, encoded: `/de`. */
	of(locale: string): string;
	/** The one of these locales whose prefix an encoded path has, and the path that follows it. */
	split(path: string, locales: string[]): { locale: string; rest: string } | undefined;
}

const normal = (path: string): string => comparable(path).toLowerCase();

const after = (path: string, count: number): string =>
	`/${segmentsOf(path).slice(count).join('/')}`;

export const NAMES_AS_PREFIXES: Prefixes = {
	of: (locale) => encode(`/${locale}`),
	split(path, locales) {
		const [first] = segmentsOf(normal(path));
		const locale = locales.find((each) => each.toLowerCase() === first);
		return locale ? { locale, rest: after(path, 1) } : undefined;
	}
};

export function createPrefixes(prefixes: NonNullable<RoutingOptions['prefixes']>): Prefixes {
	const given = new Map(Object.entries(prefixes).filter(([, prefix]) => prefix !== undefined));
	// The longest first, so that /ch/fr is not taken for /ch.
	const spellings = [...given]
		.map(([locale, prefix]) => ({ locale, text: normal(prefix!) }))
		.sort((a, b) => b.text.length - a.text.length);

	return {
		of: (locale) => encode(given.get(locale) ?? `/${locale}`),
		split(path, locales) {
			const text = normal(path);
			const own = spellings.find(
				(each) => locales.includes(each.locale) && isUnder(text, each.text)
			);
			if (own) return { locale: own.locale, rest: after(path, segmentsOf(own.text).length) };
			// A locale's name counts even where it has another prefix, so that older links redirect.
			return NAMES_AS_PREFIXES.split(path, locales);
		}
	};
}
