import type { MemberExpression, PrivateIdentifier } from 'acorn';
import { nameOf, type Node } from '../../syntax/node.js';

/**
 * Where a text lies in a value: the keys to read, from the outside in. The text itself has an
 * empty path. A function counts as a value that holds its result.
 */
export type Path = readonly string[];

/** An item of a list, at an index that is not known. */
export const ITEM = '[]';
/** An item of a `Map`, which is a pair of a key and a value. */
export const ENTRY = '[entry]';
/** A property whose name is not known. */
export const ANY = '*';
export const RESULT = '()';
/** What a function throws. */
export const THROWN = 'throw ()';

export const isIndex = (key: string | undefined): boolean =>
	key === ITEM || key === ENTRY || /^\d+$/.test(key ?? '');

/** The name that a member is read or declared by, with the `#` of a private one. */
export function keyOf(
	node: MemberExpression | { key: Node | PrivateIdentifier; computed: boolean }
): string | undefined {
	const key = 'property' in node ? node.property : node.key;
	if (key.type === 'PrivateIdentifier') return `#${key.name}`;
	return nameOf(node as Parameters<typeof nameOf>[0]);
}

/** Whether reading `name`, or a computed name, may reach what lies under `key`. */
export function reaches(name: string | undefined, key: string): boolean {
	if (key === RESULT || key === THROWN || key === ENTRY) return false;
	if (name === undefined || name === key) return true;
	return key === ITEM ? isIndex(name) : key === ANY;
}

/** The same path in a list whose order has changed. */
export const shuffled = ([key, ...rest]: Path): Path => [isIndex(key) ? ITEM : key, ...rest];

/** Whether a property of this name tells a person what went wrong. */
export const isComplaint = (key: string): boolean =>
	/^(errors?|warnings?|issues?|\w+Errors?)$|message$/i.test(key);

/** The name of the innermost property on a path. */
export const lastName = (path: Path): string | undefined =>
	path.findLast((key) => !isIndex(key) && ![ANY, RESULT, THROWN].includes(key));
