import { memoize } from '../../core/memoize.js';
import type { RoutingOptions } from '../options.js';
import { fill, matcherOf, patternOf, rankOf } from './pattern.js';

/** Turns encoded paths, with no base and no prefix, between routes and their translations. */
export interface Pathnames {
	toLocale(path: string, locale: string): string;
	toRoute(path: string, locale: string): string;
}

type Rule = [rank: string, from: RegExp, to: string];

/** As SvelteKit decodes a path: what is left of `%` is the escape of a reserved character. */
export function decode(path: string): string {
	try {
		return decodeURI(path.replaceAll('%25', '%2525'));
	} catch {
		// SvelteKit answers this with a 400.
		return path;
	}
}

export function createPathnames(pathnames: RoutingOptions['pathnames'] = {}): Pathnames {
	const rewriter = (backwards: boolean): ((path: string, locale: string) => string) => {
		const rulesOf = memoize((locale: string) =>
			Object.entries(pathnames)
				.map(([id, translations]): Rule => {
					// A route that a locale leaves as it is still outranks a wider one that it translates.
					const pair = [id, translations[locale] ?? id].map(patternOf);
					const [from, to] = backwards ? pair.reverse() : pair;
					return [rankOf(from), matcherOf(from), to];
				})
				.sort(([a], [b]) => a.localeCompare(b))
		);
		return (path, locale) => {
			const rules = rulesOf(locale);
			const text = rules[0] && decode(path).replace(/\/$/, '');
			for (const [, from, to] of rules) {
				const match = from.exec(text);
				if (!match) continue;
				const filled = fill(to, match.groups);
				if (filled === text) break;
				const slash = !filled || (text && path.endsWith('/')) ? '/' : '';
				return encodeURI(filled).replaceAll('%25', '%') + slash;
			}
			return path;
		};
	};
	const translate = rewriter(false);
	const toRoute = rewriter(true);

	return {
		toRoute,
		toLocale(path, locale) {
			const translated = translate(path, locale);
			// A parameter may spell another route's translation: a post "neu" beside /artikel/neu.
			return translated === path || decode(toRoute(translated, locale)) === decode(path)
				? translated
				: path;
		}
	};
}
