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
		// A server may have `navigator` and `localStorage` too, but they are not the visitor's.
		if (typeof document === 'undefined') return undefined;
		try {
			return action(...args);
		} catch {
			return undefined;
		}
	};
}

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60;

/** The browser's languages. */
export const fromNavigator = (): Detector =>
	inPage(() => (navigator.languages?.length ? navigator.languages : navigator.language));

/** `?lang=de` */
export const fromQuery = (name = 'lang'): Detector =>
	inPage(() => new URLSearchParams(location.search).get(name));

/** `#lang=de`, or `#/page?lang=de` */
export const fromHash = (name = 'lang'): Detector =>
	inPage(() => {
		const query = location.hash.replace(/^#([^=]*\?)?/, '');
		return new URLSearchParams(query).get(name);
	});

/** A segment of the path, the first by default: `/de/about`. */
export const fromPath = (index = 0): Detector =>
	inPage(() => location.pathname.split('/')[index + 1]);

/** The first label of the host (`de.example.com`), or the locale that `hosts` gives the host. */
export const fromHost = (hosts?: Record<string, string>): Detector =>
	inPage(() => {
		const { hostname } = location;
		if (!hosts) return hostname.split('.')[0];
		return Object.hasOwn(hosts, hostname) ? hosts[hostname] : undefined;
	});

/** A cookie. It is written for the whole site and kept for a year. */
export function fromCookie(name = 'locale'): Detector {
	const detector: Detector = inPage(() => {
		const pair = document.cookie.split('; ').find((each) => each.startsWith(`${name}=`));
		return pair && decodeURIComponent(pair.slice(`${name}=`.length));
	});
	detector.save = inPage((locale: string) => {
		document.cookie = `${name}=${encodeURIComponent(locale)}; Path=/; Max-Age=${YEAR_IN_SECONDS}; SameSite=Lax`;
	});
	return detector;
}

/** An item of `localStorage`. */
export function fromStorage(name = 'locale'): Detector {
	const detector: Detector = inPage(() => localStorage.getItem(name));
	detector.save = inPage((locale: string) => localStorage.setItem(name, locale));
	return detector;
}
