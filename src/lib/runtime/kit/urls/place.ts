/** What a URL says. */
export interface Place {
	url: URL;
	/** The path as the routes spell it: encoded, with no base and no prefix. */
	path: string;
	/** The locales that the URL's host serves, its own default first. */
	site: string[];
	/** Those of them that the URL may stand for. Just one, if it fixes its language. */
	locales: string[];
	/** The locale whose prefix the URL has. */
	prefix?: string;
	excluded: boolean;
	/** No prefix can name a locale here, so that links name it in the query. */
	loose: boolean;
	/** The locale that the query names. */
	asked?: string;
	/** It names it as the visitor's choice, with `set-locale`. */
	remembers: boolean;
	/** The query, less that. */
	search: string;
}

/** The locale of a URL that can stand for no other. */
export const fixedLocaleOf = ({ locales }: Place): string | undefined =>
	locales.length === 1 ? locales[0] : undefined;

/** Visitors arrive at the home page, so it stands for its locale only to those on the site. */
export const isEntrance = ({ path, prefix }: Place): boolean => path === '/' && !prefix;
