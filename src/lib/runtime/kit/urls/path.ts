/** As SvelteKit decodes a path: what is left of `%` is the escape of a reserved character. */
export function decode(path: string): string {
	try {
		return decodeURI(path.replaceAll('%25', '%2525'));
	} catch {
		// SvelteKit answers this with a 400.
		return path;
	}
}

/** The reverse of `decode`. */
export const encode = (path: string): string => encodeURI(path).replaceAll('%25', '%');

/**
 * A path in the form in which two are compared: decoded, and with no slash at its end. That slash
 * is left to SvelteKit, since two opinions on it would redirect for ever.
 */
export const comparable = (path: string): string => decode(path).replace(/\/$/, '');

/** Whether a path is `parent`, or lies under it. */
export const isUnder = (path: string, parent: string): boolean =>
	`${path}/`.startsWith(parent.replace(/\/?$/, '/'));
