import { AsyncLocalStorage } from 'node:async_hooks';
import { internalsOf, type Instance, type Internals, type Scope } from '../core/internals.js';

/** A scope per instance, since a request may use several. */
type Scopes = ReadonlyMap<Internals, Scope>;

// One storage for the process: each one slows every promise, and lives until it is disabled, while
// a development server makes a new instance, and may load this module again, after an edit.
const storage = ((globalThis as Record<symbol, unknown>)[Symbol.for('runeglot.scopes')] ??=
	new AsyncLocalStorage()) as AsyncLocalStorage<Scopes>;

const joined = new WeakSet<Internals>();

/** Runs `fn` in a scope whose locale is already loaded. */
export function runInScope<Result>(i18n: Instance, scope: Scope, fn: () => Result): Result {
	const internals = internalsOf(i18n);
	if (!joined.has(internals)) {
		joined.add(internals);
		internals.useScopes({ current: () => storage.getStore()?.get(internals) });
	}
	return storage.run(new Map(storage.getStore()).set(internals, scope), fn);
}
