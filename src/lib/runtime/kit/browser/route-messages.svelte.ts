/**
 * What the router does when a page's messages cannot be had. A page is never shown with keys in
 * place of its text: the one on screen stays until they come, or the server sends the next.
 */
import { navigating, page, updated } from '$app/state';
import type { Internals } from '../../core/internals.js';
import { nextChance } from '../../delivery/retry.js';

/** Whether a failed load leaves no other catalog to take the text from. */
function wouldShowKeys({ store, setup }: Internals, locale: string): boolean {
	return !!store.catalogs.get(locale)?.hasFallbacks || !store.isLoaded(setup.defaultLocale);
}

/** Loads a route's messages. After each failure that matters, `recover` waits, or throws. */
async function insist(
	internals: Internals,
	locale: string,
	route: string | null,
	recover: (error: unknown, failures: number) => Promise<void>
): Promise<void> {
	for (let failures = 1; ; failures++) {
		try {
			await internals.store.load(locale, route);
			return;
		} catch (error) {
			if (!wouldShowKeys(internals, locale)) throw error;
			await recover(error, failures);
		}
	}
}

/** For the first page, which stays as the server sent it for as long as that takes. */
export const loadForStart = (
	internals: Internals,
	locale: string,
	route: string | null
): Promise<void> => insist(internals, locale, route, (_error, failures) => nextChance(failures));

const isUnderWay = (url: URL): boolean => navigating.to?.url.pathname === url.pathname;

/** A preload, and a navigation that another has overtaken, go on only if the visitor goes there. */
function untilUnderWay(url: URL): Promise<void> {
	return new Promise((resolve) => {
		const stop = $effect.root(() => {
			$effect(() => {
				if (!isUnderWay(url)) return;
				resolve();
				queueMicrotask(stop);
			});
		});
	});
}

/** Whether a new document would have the text: the server's pages carry their messages. */
async function canServerHelp(url: URL): Promise<boolean> {
	if (await updated.check()) return true;
	if (!document.documentElement.dataset.locale) return false;
	const response = await fetch(url, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
	return !!response && response.status < 500;
}

/** Thrown from the root `load`, it makes SvelteKit load the page from the server. */
export class NeedsDocument extends Error {}

/** For a later page. Throws `NeedsDocument`, or else an error that the page can live with. */
export function loadForNavigation(
	internals: Internals,
	locale: string,
	route: string | null,
	url: URL
): Promise<void> {
	return insist(internals, locale, route, async (error, failures) => {
		// The loads of the page on screen are running again, and it has its text.
		if (!isUnderWay(url) && url.pathname === page.url.pathname) throw error;
		if (!isUnderWay(url)) return untilUnderWay(url);
		if ((await canServerHelp(url)) && isUnderWay(url)) {
			throw new NeedsDocument((error as Error).message, { cause: error });
		}
		await nextChance(failures);
	});
}
