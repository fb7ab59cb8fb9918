import type { Place } from '../urls/place.js';

/** What becomes of the links, forms, `goto` calls and redirects that the app writes itself. */
export interface Links {
	/**
	 * Where a link leads on a page in this locale, or nothing if it stays as it is.
	 * @param element The attributes of its element, if it has one.
	 */
	follow(link: string, from: URL, locale: string, element?: Attributes): string | undefined;
	/** A link to a place in another locale than the page's, which `follow` will respect. */
	choose(place: Place, locale: string, from: URL): string;
}

export interface Attributes {
	hreflang: string | null;
	rel: string | null;
}

/** The attribute in which each kind of element has its link. */
export const LINK_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
	['a', 'href'],
	['area', 'href'],
	['form', 'action'],
	['button', 'formaction'],
	['input', 'formaction']
]);

/** Holds a localized link as the app wrote it, so that the browser can localize it anew. */
export const ORIGINAL = 'data-unlocalized';

/** By `rel="external"`, SvelteKit's mark for what is not part of the app. */
export const isExternal = (rel: string | null): boolean => /(^|\s)external(\s|$)/.test(rel ?? '');
