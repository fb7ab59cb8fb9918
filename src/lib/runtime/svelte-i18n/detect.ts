type Found = string | null;

const inPage = (read: () => Found | undefined): Found =>
	typeof window === 'undefined' ? null : (read() ?? null);

const captured = (part: 'hostname' | 'pathname', pattern: RegExp): Found =>
	inPage(() => pattern.exec(window.location[part])?.[1] || null);

// Not URLSearchParams: svelte-i18n leaves the value encoded, and takes what follows the last `=`.
const parameter = (part: 'search' | 'hash', name: string): Found =>
	inPage(() => {
		const pairs = window.location[part].slice(1).split('&');
		const pair = pairs.find((each) => each.startsWith(`${name}=`));
		return pair?.slice(pair.lastIndexOf('=') + 1);
	});

/** The first group that a pattern captures in the host's name, or `null`. */
export const getLocaleFromHostname = (pattern: RegExp): Found => captured('hostname', pattern);

/** The first group that a pattern captures in the path, or `null`. */
export const getLocaleFromPathname = (pattern: RegExp): Found => captured('pathname', pattern);

/** The browser's language, or `null` on a server. */
export const getLocaleFromNavigator = (): Found =>
	inPage(() => window.navigator.language || window.navigator.languages[0]);

/** The value in `?name=value`, or `null`. */
export const getLocaleFromQueryString = (name: string): Found => parameter('search', name);

/** The value in `#name=value`, or `null`. */
export const getLocaleFromHash = (name: string): Found => parameter('hash', name);
