import type { Tree } from '../../runtime/core/catalog/dictionary.js';

/** A name, or the list or tree that several names stand in. */
export type Template = string | Template[] | { [name: string]: Template };

/** What is sent whole or not at all: a message, or a list with all that is in it. */
export interface Unit {
	key: string;
	/** Its place in the catalog's tree. */
	path: string[];
	template: Template;
}

type Branch = Map<string, Branch | string>;

// A full stop in a sentence is no separator.
const SEPARATOR = /\.(?=[^\s.])(?<=^\S*[^\s.]\.)/;

/**
 * Where each name stands in a compiled catalog. It is the same in every locale and every part of a
 * catalog, so that parts can be merged, and `t.raw` finds the subtrees and lists of the source.
 */
export class Layout {
	readonly units = new Map<string, Unit>();
	#sorted?: string[];

	constructor(names: ReadonlySet<string>) {
		const root: Branch = new Map();
		for (const name of names) {
			const segments = name.split(SEPARATOR);
			let branch = root;
			let depth = 0;
			// Beside a message `file`, the key `file.open` stays one literal name.
			for (; depth < segments.length - 1; depth++) {
				if (names.has(segments.slice(0, depth + 1).join('.'))) break;
				if (!branch.has(segments[depth])) branch.set(segments[depth], new Map());
				branch = branch.get(segments[depth]) as Branch;
			}
			branch.set(segments.slice(depth).join('.'), name);
		}
		this.#collect(root, []);
	}

	/** The unit that holds the message of this name, or the list of this name. */
	holderOf(key: string): Unit | undefined {
		const exact = this.units.get(key);
		if (exact) return exact;
		for (const { index } of key.matchAll(/\.(?=\d|$)/g)) {
			const list = this.units.get(key.slice(0, index));
			if (Array.isArray(list?.template)) return list;
		}
	}

	/** The units that hold the names which start with `prefix`. */
	startingWith(prefix: string): Unit[] {
		const keys = (this.#sorted ??= [...this.units.keys()].sort());
		let [low, high] = [0, keys.length];
		while (low < high) {
			const middle = (low + high) >> 1;
			if (keys[middle] < prefix) low = middle + 1;
			else high = middle;
		}
		const holder = this.holderOf(prefix);
		const found = holder && holder.key !== prefix ? [holder] : [];
		while (keys[low]?.startsWith(prefix)) found.push(this.units.get(keys[low++])!);
		return found;
	}

	/** The units that make up the message, list or subtree of this name. */
	within(key: string): Unit[] {
		const holder = this.holderOf(key);
		return holder ? [holder] : this.startingWith(`${key}.`);
	}

	#collect(branch: Branch, above: string[]): void {
		for (const [name, child] of branch) {
			const path = [...above, name];
			if (typeof child !== 'string' && !isList(child)) this.#collect(child, path);
			else this.units.set(path.join('.'), { key: path.join('.'), path, template: shape(child) });
		}
	}
}

const isList = (branch: Branch): boolean =>
	Array.from({ length: branch.size }).every((_, index) => branch.has(`${index}`));

function shape(node: Branch | string): Template {
	if (typeof node === 'string') return node;
	if (isList(node)) return Array.from(node, (_, index) => shape(node.get(`${index}`)!));
	return Object.fromEntries([...node].map(([name, child]) => [name, shape(child)]));
}

/** A template with each name replaced by its value, less what has none. */
export function fill(template: Template, valueOf: (name: string) => unknown): unknown {
	if (typeof template === 'string') return valueOf(template);
	if (Array.isArray(template)) {
		const items = template.map((item) => fill(item, valueOf));
		const length = items.findLastIndex((item) => item !== undefined) + 1;
		return length ? items.slice(0, length).map((item) => item ?? null) : undefined;
	}
	const members = Object.entries(template)
		.map(([name, member]) => [name, fill(member, valueOf)])
		.filter(([, value]) => value !== undefined);
	return members.length ? Object.fromEntries(members) : undefined;
}

/** The tree that has each value at its path. */
export function nest(placed: Iterable<[path: string[], value: unknown]>): Tree {
	// Without a prototype, `__proto__` is a name like any other.
	const root: Tree = Object.create(null);
	for (const [path, value] of placed) {
		let tree = root;
		for (const name of path.slice(0, -1)) tree = (tree[name] ??= Object.create(null)) as Tree;
		tree[path.at(-1)!] = value;
	}
	return root;
}
