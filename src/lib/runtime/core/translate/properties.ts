import type { LooseT } from './t.js';
import type { CallOptions } from './call.js';

/** How many properties are kept. Names may come from data, which must not fill the memory. */
const CAPACITY = 100_000;

/**
 * Makes `m`, on which `m.inbox.count(values)` is `t('inbox.count', values)`. The proxy is only the
 * prototype: a property that has been read once becomes an ordinary one, and as quick.
 */
export function createProperties(t: LooseT): unknown {
	let kept = 0;

	const nodeAt = (key: string): object => {
		const node = (values?: Record<string, unknown>, options?: CallOptions): string =>
			t(key, values, options);

		const firstRead = (_target: object, name: string | symbol): object | undefined => {
			if (typeof name === 'symbol') return undefined;
			const child = nodeAt(key === '' ? name : `${key}.${name}`);
			if (kept < CAPACITY) {
				kept += 1;
				Object.defineProperty(node, name, { value: child });
			}
			return child;
		};
		Object.setPrototypeOf(node, new Proxy({}, { get: firstRead }));

		// A function's own properties would hide the messages `name` and `length`.
		Reflect.deleteProperty(node, 'name');
		Reflect.deleteProperty(node, 'length');
		// A deletion makes V8 look properties up in a table. Being a prototype makes them quick again.
		Object.setPrototypeOf({}, node);
		return node;
	};

	return nodeAt('');
}
