import type { Readable } from 'svelte/store';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a function of any parameters
type AnyFunction = (...args: any[]) => any;

/**
 * Makes a store's function callable outside a component: `const $_ = unwrapFunctionStore(_)`.
 * `freeze` stops following the store.
 */
export function unwrapFunctionStore<
	Store extends Readable<AnyFunction>,
	Unwrapped extends (Store extends Readable<infer Value> ? Value : Store)
>(store: Store): Unwrapped & { freeze: () => void } {
	let latest: AnyFunction;
	const freeze = store.subscribe((value) => {
		latest = value;
	});
	return Object.assign((...args: unknown[]) => latest(...args), { freeze }) as never;
}
