const SEPARATOR = ' @@ ';

/**
 * The catalog key of a message that is known by its text: one written in the code, or a gettext
 * entry. Catalogs store it, so the spelling is fixed.
 */
export const keyWithContext = (id: string, context?: string): string =>
	context ? id + SEPARATOR + context : id;

/** The inverse of `keyWithContext`. */
export const keyWithoutContext = (key: string, context?: string): string =>
	context && key.endsWith(SEPARATOR + context) ? key.slice(0, -(SEPARATOR + context).length) : key;
