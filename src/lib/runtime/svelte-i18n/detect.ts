type Found = string | null;

/** A server has no address and no language of the visitor's. */
const hasWindow = (): boolean => typeof window !== 'undefined';

function captured(part: 'hostname' | 'pathname', pattern: RegExp): Found {
	if (!hasWindow()) return null;
	return pattern.exec(window.location[part])?.[1] || null;
}

// Not URLSearchParams: svelte-i18n leaves the value encoded, and takes what follows the last `=`.
function parameter(part: 'search' | 'hash', name: string): Found {
	if (!hasWindow()) return null;
	const pairs = window.location[part].slice(1).split('&');
	const pair = pairs.find((each) => each.startsWith(`${name}=`));
	return pair === undefined ? null : pair.slice(pair.lastIndexOf('=') + 1);
}

/** The first group that a pattern captures in the host's name, or `null`. */
export const getLocaleFromHostname = (pattern: RegExp): Found => captured('hostname', pattern);

/** The first group that a pattern captures in the path, or `null`. */
export const getLocaleFromPathname = (pattern: RegExp): Found => captured('pathname', pattern);

/** The browser's language, or `null` on a server. */
export function getLocaleFromNavigator(): Found {
	if (!hasWindow()) return null;
	return window.navigator.language || (window.navigator.languages[0] ?? null);
}

/** The value in `?name=value`, or `null`. */
export const getLocaleFromQueryString = (name: string): Found => parameter('search', name);

/** The value in `#name=value`, or `null`. */
export const getLocaleFromHash = (name: string): Found => parameter('hash', name);
