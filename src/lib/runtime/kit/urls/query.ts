const pairOf = (name: string, locale: string): string => `${name}=${encodeURIComponent(locale)}`;

/** Adds a parameter that names a locale to a query, which may be empty. */
export const withLocale = (search: string, name: string, locale: string): string =>
	`${search}${search ? '&' : '?'}${pairOf(name, locale)}`;

/** Takes the parameters that name a locale out of a query. The others keep their spelling. */
export function withoutLocale(
	search: string,
	name: string,
	locales: string[]
): { asked?: string; search: string } {
	if (!search.includes(name)) return { search };
	let asked: string | undefined;
	const kept: string[] = [];
	for (const pair of search.slice(1).split('&')) {
		const named = locales.find((locale) => pair === pairOf(name, locale));
		if (named) asked = named;
		else kept.push(pair);
	}
	const rest = kept.join('&');
	return { asked, search: rest && `?${rest}` };
}
