/** SvelteKit's navigation, where versions 2 and 3 spell it differently. */
import { goto, preloadCode, replaceState } from '$app/navigation';
import { VERSION } from '@sveltejs/kit';
import type { FormResult } from './screen.js';

// Not read on import, as an app's tests may mock SvelteKit without it.
const isKit2 = (): boolean => parseInt(VERSION) < 3;

export interface Move {
	state: App.PageState;
	/** Takes the place of the current entry in the history. */
	replace: boolean;
	/** Keeps the scroll position and the focus. */
	stay: boolean;
	/** SvelteKit 3 can carry the page's `form` along, so that it never leaves the screen. */
	form?: FormResult;
}

/** Navigates with every `load` and query run again. */
export function gotoAfresh(href: string, { state, replace, stay, form }: Move): Promise<void> {
	const options: object = isKit2()
		? { state, invalidateAll: true, replaceState: replace, noScroll: stay, keepFocus: stay }
		: { state, refreshAll: true, replace, reset: !stay, action_result: form };
	return goto(href, options);
}

/** Changes the address bar and the page's state, as shallow routing does. */
export async function replaceAddress(href: string, state: App.PageState): Promise<void> {
	if (isKit2()) replaceState(href, state);
	else await goto(href, { state, shallow: true, replace: true } as object);
}

/** Imports the modules of a page. If that fails, the navigation will fail in its turn. */
export const importPage = (url: URL, route: string): Promise<void> =>
	preloadCode(isKit2() ? url.pathname : route).catch(() => {});

/** The address bar, less its origin. */
export const currentHref = (): string => location.href.slice(location.origin.length);

/** Loads an address as a new document. */
export function loadDocument(href: string): void {
	// With its hash, the address that is already open would only be scrolled to.
	if (href === currentHref()) location.reload();
	else location.assign(href);
}
