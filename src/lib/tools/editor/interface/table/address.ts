import { EDITOR_PATH, type Cell } from '../../protocol.js';
import { FILTERS, type Filter } from './filters.js';

/** What the table shows. It is kept in the URL, for a reload and for a link. */
export interface View {
	/** The locales beside the source. Without a list, the first of them. */
	locales?: string[];
	filter: Filter;
	search: string;
	cell?: Cell;
}

export function viewAt({ searchParams }: URL): View {
	const [locales, key, locale] = ['locales', 'key', 'locale'].map((name) => searchParams.get(name));
	return {
		locales: locales?.split(',').filter(Boolean) ?? (locale ? [locale] : undefined),
		filter: FILTERS.find((each) => each === searchParams.get('filter')) ?? 'all',
		search: searchParams.get('search') ?? '',
		cell: key && locale ? { key, locale } : undefined
	};
}

/** A text in the code is its own key, and a server takes only so long a URL. */
const MAX_TEXT = 500;

export function addressOf({ locales, filter = 'all', search, cell }: Partial<View>): string {
	const query = new URLSearchParams({
		...(locales && { locales: locales.join() }),
		...(filter !== 'all' && { filter }),
		...(search && search.length < MAX_TEXT && { search }),
		...(cell && { locale: cell.locale }),
		...(cell && cell.key.length < MAX_TEXT && { key: cell.key })
	});
	return query.size ? `${EDITOR_PATH}?${query}` : EDITOR_PATH;
}
