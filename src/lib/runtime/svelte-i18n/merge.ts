import { isTree, type Tree } from '../core/catalog/dictionary.js';

/**
 * A deep copy of `added`, laid over `base`. It differs from the core's merge as svelte-i18n does:
 * lists are joined, and the result shares nothing with `added`, since `dictionary.update` hands it
 * out to be changed.
 */
export function mergeCopy(base: unknown, added: unknown): unknown {
	if (!isTree(added)) return added;
	if (Array.isArray(added)) {
		return [...(Array.isArray(base) ? base : []), ...added.map((item) => mergeCopy(null, item))];
	}
	const merged: Tree = isTree(base) && !Array.isArray(base) ? { ...base } : {};
	for (const key of Object.keys(added)) {
		const value = mergeCopy(Object.hasOwn(merged, key) ? merged[key] : undefined, added[key]);
		setOwn(merged, key, value);
	}
	return merged;
}

/** An assignment to `__proto__` would replace the prototype. Only that key takes the slow way. */
function setOwn(tree: Tree, key: string, value: unknown): void {
	if (key === '__proto__') {
		Object.defineProperty(tree, key, {
			value,
			enumerable: true,
			writable: true,
			configurable: true
		});
	} else {
		tree[key] = value;
	}
}
