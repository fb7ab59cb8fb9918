import { getRequestEvent } from '$app/server';
import type { RequestEvent } from '@sveltejs/kit';
import { internalsOf, type Scopes } from '../../core/internals.js';
import type { RequestScope, RoutingInternals } from '../routing.js';
import type { Place } from '../urls/place.js';
import { chooseAtOnce } from './choose.js';

/**
 * The locale of the code that SvelteKit runs for a request around our hook, and not inside it:
 * earlier hooks, before and after their `resolve`, and `handleError` for what a hook has thrown.
 */
export interface RequestScopes extends Scopes {
	set(event: RequestEvent, scope: RequestScope): void;
	/** Loads a URL's locale, if it is missing. An earlier hook cannot wait for it. */
	prepare(place: Place): Promise<unknown> | undefined;
}

function runningEvent(): RequestEvent | undefined {
	try {
		return getRequestEvent();
	} catch {
		// No request is running.
	}
}

export function createRequestScopes(parts: RoutingInternals): RequestScopes {
	const { store } = internalsOf(parts.i18n);
	// By its cookies, since each hook gets a copy of the event, and may give it another request.
	const scopes = new WeakMap<RequestEvent['cookies'], RequestScope>();

	function provisional(event: RequestEvent): RequestScope | undefined {
		const place = parts.urls.locate(new URL(event.url.href));
		const locale = chooseAtOnce(parts, event, place);
		if (!store.isLoaded(locale)) return;
		const scope = { locale, url: place.url };
		scopes.set(event.cookies, scope);
		return scope;
	}

	return {
		current() {
			const event = runningEvent();
			return event && (scopes.get(event.cookies) ?? provisional(event));
		},
		set(event, scope) {
			scopes.set(event.cookies, scope);
		},
		prepare({ locales: [locale] }) {
			if (store.isLoaded(locale)) return;
			// The failure is reported, and `handle` tries again.
			return store.load(locale).catch(() => {});
		}
	};
}
