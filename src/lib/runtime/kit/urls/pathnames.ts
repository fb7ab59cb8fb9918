import { memoize } from '../../core/memoize.js';
import type { RoutingOptions } from '../options.js';
import type { Matchers } from './matchers.js';
import { comparable, decode, encode } from './path.js';
import {
	fill,
	groupOf,
	parametersOf,
	patternOf,
	rankOf,
	regExpOf,
	translationOf,
	variantsOf,
	type Parameter
} from './pattern.js';

/** Turns encoded paths, with no base and no prefix, between routes and their translations. */
export interface Pathnames {
	toLocale(path: string, locale: string): string;
	toRoute(path: string, locale: string): string;
}

export const UNTRANSLATED: Pathnames = { toLocale: (path) => path, toRoute: (path) => path };

interface Rule {
	rank: string;
	from: RegExp;
	parameters: Parameter[];
	to: string;
}

function rulesOf(pairs: [from: string, to: string][]): Rule[] {
	// Each variant, since a segment that an optional parameter refuses may belong to the next one.
	const rules = pairs.flatMap(([from, to]) =>
		variantsOf(from).map((variant) => ({
			rank: rankOf(from),
			from: regExpOf(variant),
			parameters: parametersOf(variant),
			to
		}))
	);
	return rules.sort((a, b) => a.rank.localeCompare(b.rank));
}

function isAccepted(
	{ name, kind, matcher }: Parameter,
	groups: Record<string, string | undefined>,
	matchers: Matchers
): boolean {
	const value = groups[groupOf(name)];
	if (!matcher || (value === undefined && kind === '[')) return true;
	// What is still escaped is a reserved character.
	const decoded = value?.replace(/%[0-7][\da-f]/gi, decodeURIComponent) ?? '';
	return matchers.accepts(matcher, decoded);
}

/** Applies the first rule that matches. */
function rewrite(path: string, rules: Rule[], matchers: Matchers): string {
	if (rules.length === 0) return path;
	const text = comparable(path);
	for (const { from, parameters, to } of rules) {
		const match = from.exec(text);
		if (!match || !parameters.every((each) => isAccepted(each, match.groups!, matchers))) continue;
		const filled = fill(to, match.groups);
		if (filled === text) return path;
		if (filled === '') return '/';
		return encode(filled) + (path !== '/' && path.endsWith('/') ? '/' : '');
	}
	return path;
}

export function createPathnames(
	pathnames: RoutingOptions['pathnames'] = {},
	matchers: Matchers
): Pathnames {
	const rulesIn = memoize((locale: string) => {
		// A route that a locale leaves as it is still outranks a wider one that it translates.
		const pairs = Object.entries(pathnames).map(([id, translations]): [string, string] => [
			patternOf(id),
			translationOf(id, translations[locale])
		]);
		return {
			forwards: rulesOf(pairs),
			backwards: rulesOf(pairs.map(([route, translated]) => [translated, route]))
		};
	});
	const toRoute = (path: string, locale: string): string =>
		rewrite(path, rulesIn(locale).backwards, matchers);

	return {
		toRoute,
		toLocale(path, locale) {
			const translated = rewrite(path, rulesIn(locale).forwards, matchers);
			if (translated === path) return path;
			// A parameter may spell another route's translation: a post "neu" beside /artikel/neu.
			return decode(toRoute(translated, locale)) === decode(path) ? translated : path;
		}
	};
}
