/** Finds what the visitor prefers. The first result that matches a locale is used. */
export interface Detector {
	(): string | readonly string[] | null | undefined;
	/** Stores a choice, when the `persist` option is `true`. */
	save?(locale: string): void;
}

/** Runs only in a page, where storage and cookies may still be blocked. */
function inPage<Args extends unknown[], Result>(
	action: (...args: Args) => Result
): (...args: Args) => Result | undefined {
	return (...args) => {
		try {
			// A server may have `navigator` and `localStorage` too, but they are not the visitor's.
			return globalThis.document && action(...args);
		} catch {
			return undefined;
		}
	};
}

const YEAR_IN_SECONDS = 31_536_000;

/** The browser's languages. */
export const fromNavigator = (): Detector =>
	inPage(() => (navigator.languages?.length ? navigator.languages : navigator.language));

/** `?lang=de` */
export const fromQuery = (name = 'lang'): Detector =>
	inPage(() => new URLSearchParams(location.search).get(name));

/** `#lang=de`, or `#/page?lang=de` */
export const fromHash = (name = 'lang'): Detector =>
	inPage(() => new URLSearchParams(location.hash.replace(/^#([^=]*\?)?/, '')).get(name));

/** A segment of the path, the first by default: `/de/about`. */
export const fromPath = (index = 0): Detector =>
	inPage(() => location.pathname.split('/')[index + 1]);

/** The first label of the host (`de.example.com`), or the locale that `hosts` gives the host. */
export const fromHost = (hosts?: Record<string, string>): Detector =>
	inPage(() =>
		hosts ? new Map(Object.entries(hosts)).get(location.hostname) : location.hostname.split('.')[0]
	);

/** A cookie. It is written for the whole site and kept for a year. */
export const fromCookie = (name = 'locale'): Detector =>
	Object.assign(
		inPage(() => {
			const pair = document.cookie.split('; ').find((each) => each.startsWith(`${name}=`));
			return pair && decodeURIComponent(pair.slice(name.length + 1));
		}),
		{
			save: inPage((locale: string) => {
				document.cookie = `${name}=${encodeURIComponent(locale)}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax`;
			})
		}
	);

/** An item of `localStorage`. */
export const fromStorage = (name = 'locale'): Detector =>
	Object.assign(
		inPage(() => localStorage.getItem(name)),
		{ save: inPage((locale: string) => localStorage.setItem(name, locale)) }
	);
