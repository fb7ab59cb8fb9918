import type { LooseT } from './t.js';
import type { CallOptions } from './view.js';

const CAPACITY = 100_000;

/**
 * Makes `m`, on which `m.inbox.count(values)` is `t('inbox.count', values)`. The proxy is only the
 * prototype: a property that has been read once becomes an ordinary one, and as quick.
 */
export function createProperties(t: LooseT): unknown {
	let size = 0;
	const at = (key: string): unknown => {
		const node: Record<string, unknown> = Object.setPrototypeOf(
			(values?: Record<string, unknown>, options?: CallOptions) => t(key, values, options),
			new Proxy(
				{},
				{
					get(_, name) {
						if (typeof name === 'symbol') return;
						const child = at(key ? `${key}.${name}` : name);
						if (size++ < CAPACITY) Object.defineProperty(node, name, { value: child });
						return child;
					}
				}
			)
		);
		delete node.name;
		delete node.length;
		// A deletion makes V8 look properties up in a table. Being a prototype makes them quick again.
		Object.setPrototypeOf({}, node);
		return node;
	};
	return at('');
}
