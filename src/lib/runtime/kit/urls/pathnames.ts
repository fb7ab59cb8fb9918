import { memoize } from '../../core/memoize.js';
import type { RoutingOptions } from '../options.js';
import { comparable, decode, encode } from './path.js';
import { fill, patternOf, rankOf, regExpOf } from './pattern.js';

/** Turns encoded paths, with no base and no prefix, between routes and their translations. */
export interface Pathnames {
	toLocale(path: string, locale: string): string;
	toRoute(path: string, locale: string): string;
}

interface Rule {
	rank: string;
	from: RegExp;
	to: string;
}

const rulesOf = (pairs: [from: string, to: string][]): Rule[] =>
	pairs
		.map(([from, to]) => ({ rank: rankOf(from), from: regExpOf(from), to }))
		.sort((a, b) => a.rank.localeCompare(b.rank));

/** Applies the first rule that matches. */
function rewrite(path: string, rules: Rule[]): string {
	if (rules.length === 0) return path;
	const text = comparable(path);
	for (const { from, to } of rules) {
		const match = from.exec(text);
		if (!match) continue;
		const filled = fill(to, match.groups);
		if (filled === text) return path;
		if (filled === '') return '/';
		return encode(filled) + (path !== '/' && path.endsWith('/') ? '/' : '');
	}
	return path;
}

export function createPathnames(pathnames: RoutingOptions['pathnames'] = {}): Pathnames {
	const rulesIn = memoize((locale: string) => {
		// A route that a locale leaves as it is still outranks a wider one that it translates.
		const pairs = Object.entries(pathnames).map(([id, translations]): [string, string] => [
			patternOf(id),
			patternOf(translations[locale] ?? id)
		]);
		return {
			forwards: rulesOf(pairs),
			backwards: rulesOf(pairs.map(([route, translated]) => [translated, route]))
		};
	});
	const toRoute = (path: string, locale: string): string =>
		rewrite(path, rulesIn(locale).backwards);

	return {
		toRoute,
		toLocale(path, locale) {
			const translated = rewrite(path, rulesIn(locale).forwards);
			if (translated === path) return path;
			// A parameter may spell another route's translation: a post "neu" beside /artikel/neu.
			return decode(toRoute(translated, locale)) === decode(path) ? translated : path;
		}
	};
}
