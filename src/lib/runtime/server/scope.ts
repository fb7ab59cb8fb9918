import { AsyncLocalStorage } from 'node:async_hooks';
import { internalsOf, type Instance, type Internals, type Scope } from '../core/internals.js';

/** A scope per instance, since a request may use several. */
type Scopes = ReadonlyMap<Internals, Scope>;

// One storage for the process: each one slows every promise, and lives until it is disabled, while
// a development server makes a new instance, and may load this module again, after an edit.
const storage = ((globalThis as Record<symbol, unknown>)[Symbol.for('runeglot.scopes')] ??=
	new AsyncLocalStorage()) as AsyncLocalStorage<Scopes>;

/** Runs `fn` in a scope whose locale is already loaded. */
export function runInScope<Result>(i18n: Instance, scope: Scope, fn: () => Result): Result {
	const internals = internalsOf(i18n);
	internals.scope ??= (key) => {
		const running = storage.getStore()?.get(internals);
		if (key) running?.keys?.add(key);
		return running;
	};
	return storage.run(new Map(storage.getStore()).set(internals, scope), fn);
}
