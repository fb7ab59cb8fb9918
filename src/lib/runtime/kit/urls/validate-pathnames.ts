import type { RoutingOptions } from '../options.js';
import { refuse as refuseOption, routingError } from '../routing-error.js';
import { PARAMETER, parametersOf, translationOf, variantsOf } from './pattern.js';

/** Each parameter with its kind, in an order that does not depend on the pattern's. */
const signatureOf = (pattern: string): string =>
	parametersOf(pattern)
		.map(({ text }) => text.replace(/=\w+/, ''))
		.sort()
		.join(' ') || 'none';

/** What a pattern matches, whatever its parameters are called. */
const shapesOf = (pattern: string): string[] =>
	variantsOf(pattern).map((variant) =>
		variant.replace(PARAMETER, (_, kind, __, matcher = '') =>
			kind === '...' ? `[...${matcher}]` : `[${matcher}]`
		)
	);

function refuse(id: string, problem: string): never {
	refuseOption(`pathnames["${id}"]`, problem);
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
	const names = parametersOf(pattern).map(({ name }) => name);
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
			const [wanted, found] = [id, pattern].map(signatureOf);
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
			for (const shape of shapesOf(translationOf(id, pattern))) {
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
