import { AsyncLocalStorage } from 'node:async_hooks';
import {
	internalsOf,
	type Instance,
	type Internals,
	type Scope,
	type Scopes
} from '../core/internals.js';

interface Registry {
	/** A scope per instance, since a request may use several. */
	storage: AsyncLocalStorage<ReadonlyMap<Internals, Scope>>;
	/** The instances that ask the storage, each with what it asks next. */
	joined: WeakMap<Internals, Scopes | undefined>;
}

// One for the process: each storage slows every promise, and lives until it is disabled, while a
// development server makes a new instance, and may load this module again, after an edit.
const shared = globalThis as Record<symbol, Registry | undefined>;
const KEY = Symbol.for('runeglot.registry');
shared[KEY] ??= { storage: new AsyncLocalStorage(), joined: new WeakMap() };
const { storage, joined } = shared[KEY];

function join(internals: Internals): void {
	if (joined.has(internals)) return;
	joined.set(internals, undefined);
	internals.useScopes({
		current: () => storage.getStore()?.get(internals) ?? joined.get(internals)?.current()
	});
}

/** Runs `fn` in a scope whose locale is already loaded. */
export function runInScope<Result>(i18n: Instance, scope: Scope, fn: () => Result): Result {
	const internals = internalsOf(i18n);
	join(internals);
	return storage.run(new Map(storage.getStore()).set(internals, scope), fn);
}

/** Says whose locale a call has when it runs for a request, but outside `runInScope`. */
export function useOuterScopes(i18n: Instance, scopes: Scopes): void {
	const internals = internalsOf(i18n);
	join(internals);
	joined.set(internals, scopes);
}
