/**
 * Where a text lies in a value: the keys to read, from the outside in. The text itself has an
 * empty path. A function counts as a value that holds its result.
 */
export type Path = readonly string[];

/** An item of a list, at an index that is not known. */
export const ITEM = '[]';
/** A property whose name is not known. */
export const ANY = '*';
export const RESULT = '()';
/** What a function throws. */
export const THROWN = 'throw ()';

export const isIndex = (key: string | undefined): boolean =>
	key === ITEM || /^\d+$/.test(key ?? '');

/** Whether reading `name`, or a computed name, may reach what lies under `key`. */
export function reaches(name: string | undefined, key: string): boolean {
	if (key === RESULT || key === THROWN) return false;
	if (name === undefined || name === key) return true;
	return key === ITEM ? isIndex(name) : key === ANY;
}

/** The same path in a list whose order has changed. */
export const shuffled = ([key, ...rest]: Path): Path => [isIndex(key) ? ITEM : key, ...rest];

/** The name of the innermost property on a path. */
export const lastName = (path: Path): string | undefined =>
	path.findLast((key) => !isIndex(key) && ![ANY, RESULT, THROWN].includes(key));
