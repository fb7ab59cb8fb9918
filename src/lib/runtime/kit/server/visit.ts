import type { RequestEvent } from '@sveltejs/kit';
import type { RequestScope } from '../routing.js';
import type { Place } from '../urls/place.js';

/** One request, once it has a locale. */
export interface Visit {
	event: RequestEvent;
	place: Place;
	scope: RequestScope;
	prerendering: boolean;
}
