import { isCompiled } from '../message/message.js';

/** A message written as code. Its parameter's type is the type of its values. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- any shape of values is allowed
export type MessageFunction = (values: any) => string;

/** The messages of one locale, flat or nested. */
export interface Dictionary {
	readonly [key: string]: DictionaryValue;
}

type DictionaryValue = string | MessageFunction | Dictionary | readonly DictionaryValue[];

export type Tree = Record<string, unknown>;

export const isTree = (node: unknown): node is Tree =>
	!!node && typeof node === 'object' && !isCompiled(node);

/**
 * What stands under a key. A literal key wins over a dotted path, at every level. `null` marks a
 * key as known to be absent, and is the result only if no other spelling has anything.
 */
export function find(node: unknown, key: string): unknown {
	if (!isTree(node)) return;
	let found = Object.hasOwn(node, key) ? node[key] : undefined;
	for (let dot = key.indexOf('.'); dot >= 0 && found == null; dot = key.indexOf('.', dot + 1)) {
		const head = key.slice(0, dot);
		const below = Object.hasOwn(node, head) ? find(node[head], key.slice(dot + 1)) : undefined;
		if (below !== undefined) found = below;
	}
	return found;
}

/** A copy of `base` with `added` laid over it, flat or nested. A list is replaced whole. */
export function merge(base: unknown, added: unknown): unknown {
	if (added === undefined || added === base) return base;
	if (!isTree(base) || !isTree(added) || Array.isArray(added)) return added;
	const names = Object.keys({ ...base, ...added });
	return Object.fromEntries(names.map((name) => [name, merge(base[name], find(added, name))]));
}

/** A copy of `node` without a message, or else without all under the key, flat or nested. */
export function without(node: unknown, key: string): unknown {
	if (!isTree(node)) return node;
	const isMessage = node[key] && !isTree(node[key]);
	const kept = Object.entries(node)
		.filter(([name]) => name !== key && (isMessage || !name.startsWith(`${key}.`)))
		.map(([name, child]) => [
			name,
			key.startsWith(`${name}.`) ? without(child, key.slice(name.length + 1)) : child
		]);
	return Array.isArray(node) ? kept.map(([, child]) => child) : Object.fromEntries(kept);
}
