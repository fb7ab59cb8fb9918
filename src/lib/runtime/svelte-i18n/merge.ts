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
		const value = mergeCopy(Object.hasOwn(merged, key) && merged[key], added[key]);
		if (key !== '__proto__') merged[key] = value;
		else {
			const ordinary = { enumerable: true, writable: true, configurable: true };
			Object.defineProperty(merged, key, { value, ...ordinary });
		}
	}
	return merged;
}
