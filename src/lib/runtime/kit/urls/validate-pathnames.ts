import type { RoutingOptions } from '../options.js';
import { routingError } from '../routing-error.js';
import { PARAMETER, patternOf, segmentsOf } from './pattern.js';

/** Each parameter with its kind, in an order that does not depend on the pattern's. */
const parametersOf = (pattern: string): string[] =>
	[...pattern.matchAll(PARAMETER)]
		.map(([, kind = '', name]) => `[${kind}${name}]${kind === '[' ? ']' : ''}`)
		.sort();

/** What a pattern matches, whatever its parameters are called: with and without each optional one. */
function shapesOf(pattern: string): string[] {
	let shapes = [''];
	for (const segment of segmentsOf(pattern)) {
		const shape = segment.replace(PARAMETER, (_, kind) => (kind === '...' ? '[...]' : '[]'));
		const longer = shapes.map((start) => `${start}/${shape}`);
		const isOptional = /^\[\[[^\]]+\]\]$/.test(segment);
		shapes = isOptional ? [...new Set([...shapes, ...longer])] : longer;
	}
	return shapes;
}

function refuse(id: string, problem: string): never {
	throw routingError('bad-routing', `createRouting: pathnames["${id}"] ${problem}`);
}

function validatePattern(id: string, pattern: unknown): void {
	if (typeof pattern !== 'string' || !pattern.startsWith('/')) {
		refuse(id, `has ${JSON.stringify(pattern)}, which is no path. Begin it with a slash.`);
	}
	if (/[[\]?#%\\]|\/\/|\/\.\.?(\/|$)/.test(pattern.replace(PARAMETER, 'x'))) {
		refuse(
			id,
			`has "${pattern}". Write the path unencoded, with no query, and each parameter as [name], [[name]] or [...name].`
		);
	}
	const names = [...pattern.matchAll(PARAMETER)].map(([, , name]) => name);
	if (new Set(names).size < names.length) {
		refuse(id, `has "${pattern}", which names a parameter twice. Give each its own name.`);
	}
}

export function validatePathnames(
	{ pathnames = {}, prefix, domains }: RoutingOptions,
	list: readonly string[],
	defaultLocale: string
): void {
	for (const [id, translations] of Object.entries(pathnames)) {
		validatePattern(id, id);
		if (typeof translations !== 'object' || !translations) {
			refuse(id, "is no object. Give a path for each locale: { de: '/ueber-uns' }.");
		}
		for (const [locale, pattern] of Object.entries(translations)) {
			if (!list.includes(locale))
				refuse(id, `has "${locale}", which is no locale. Use one of ${list.join(', ')}.`);
			if (pattern === undefined) continue;
			validatePattern(id, pattern);
			const [wanted, found] = [id, pattern].map((each) => parametersOf(each).join(' ') || 'none');
			if (wanted !== found) {
				refuse(
					id,
					`has "${pattern}" for ${locale}, with other parameters (${found}) than the route (${wanted}). Use the route's.`
				);
			}
		}
	}

	const claims = new Map<string, { id: string; locale: string }>();
	for (const locale of list) {
		// With no prefixes, all the locales of a host share its paths.
		const space = prefix === 'never' ? (domains?.[locale] ?? domains?.[defaultLocale]) : locale;
		for (const [id, translations] of Object.entries(pathnames)) {
			const pattern = translations[locale] ?? id;
			for (const shape of shapesOf(patternOf(pattern))) {
				const rival = claims.get(`${space} ${shape}`) ?? { id, locale };
				if (rival.id !== id) {
					throw routingError(
						'pathname-conflict',
						`createRouting: "${pattern}" is the path of both ${rival.id} in ${rival.locale} and ${id} in ${locale}. Give one of them another path in pathnames.`
					);
				}
				claims.set(`${space} ${shape}`, rival);
			}
		}
	}
}
