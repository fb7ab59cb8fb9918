/**
 * Whoever a locale is chosen for: the page, which on a server is the whole process, or a request
 * that runs in a scope. A request follows the page until it sets a locale of its own.
 */
import { derived, writable, type Readable, type Writable } from 'svelte/store';
import type { Scope } from '../core/internals.js';
import { internals } from './instance.js';
import type { LocaleValue } from './types.js';

export interface Audience {
	scope?: Scope;
	/** The locale that this audience itself has set. */
	chosen: Writable<LocaleValue>;
	/** Whether a switch of its own is waiting for messages. */
	switching: Writable<boolean>;
	/** What the `locale` and `isLoading` stores show. */
	locale: Readable<LocaleValue>;
	isLoading: Readable<boolean>;
	/** The latest switch, while it waits for its messages. */
	pending?: Promise<void>;
	/** Turns `switching` on when `loadingDelay` is over. */
	timer?: ReturnType<typeof setTimeout>;
}

interface Page extends Audience {
	/** What `chosen` holds, for reading without a subscription. */
	current: LocaleValue;
	/** Whether it has ever had a locale. */
	started: boolean;
}

function createPage(): Page {
	const chosen = writable<LocaleValue>(null);
	const switching = writable(false);
	return { current: null, started: false, chosen, switching, locale: chosen, isLoading: switching };
}

export const page = createPage();

function createRequest(scope: Scope): Audience {
	const chosen = writable<LocaleValue>(scope.locale);
	const switching = writable(false);
	return {
		scope,
		chosen,
		switching,
		locale: derived([chosen, page.chosen], ([own, shared]) => own ?? shared),
		isLoading: derived(
			[switching, chosen, page.switching],
			([own, locale, shared]) => own || (!locale && shared)
		)
	};
}

const requests = new WeakMap<Scope, Audience>();

export function currentAudience(): Audience {
	const scope = internals.scope();
	if (!scope) return page;
	if (!requests.has(scope)) requests.set(scope, createRequest(scope));
	return requests.get(scope)!;
}

export const currentLocale = (): LocaleValue => internals.scope()?.locale ?? page.current;

/** A store that is another one for each audience, chosen when it is subscribed to. */
export function perAudience<Value>(make: (audience: Audience) => Readable<Value>): Readable<Value> {
	const stores = new WeakMap<Audience, Readable<Value>>();
	return {
		subscribe(run, invalidate) {
			const audience = currentAudience();
			if (!stores.has(audience)) stores.set(audience, make(audience));
			return stores.get(audience)!.subscribe(run, invalidate);
		}
	};
}
