import { isTree, type Tree } from '../core/catalog/dictionary.js';

/** Copies what stands under a key to the same place in `into`, and tells whether there was any. */
export function pick(from: Tree, key: string, into: Tree): boolean {
	if (Object.hasOwn(from, key)) {
		into[key] = from[key];
		return true;
	}
	for (let end = key.indexOf('.'); end >= 0; end = key.indexOf('.', end + 1)) {
		const head = key.slice(0, end);
		const branch = Object.hasOwn(from, head) ? from[head] : undefined;
		if (!isTree(branch)) continue;
		// A list goes whole, and so has a subtree that was asked for by its own name.
		const isWhole = Array.isArray(branch) || into[head] === branch;
		const copy = isWhole ? emptyTree() : ((into[head] as Tree | undefined) ?? emptyTree());
		if (!pick(branch, key.slice(end + 1), copy)) continue;
		into[head] = isWhole ? branch : copy;
		return true;
	}
	return false;
}

/** Without a prototype, `__proto__` is a name like any other. */
export const emptyTree = (): Tree => Object.create(null);
