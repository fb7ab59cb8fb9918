import type { RequestEvent } from '@sveltejs/kit';
import { DEV } from 'esm-env';
import { internalsOf } from '../../core/internals.js';
import { runInScope, useOuterScopes } from '../../server/scope.js';
import { routingError } from '../routing-error.js';
import { partsOf, type RequestScope, type Routing } from '../routing.js';
import type { Place } from '../urls/place.js';
import { choose, type Choice } from './choose.js';
import { label } from './headers.js';
import { createLinkMemory } from './link-memory.js';
import { localizeRedirect, rethrowLocalized } from './own-redirects.js';
import { finishErrorPage, finishPage } from './page.js';
import { EndpointPrerenderer } from './prerender-endpoints.js';
import { checkDomains } from './prerender.js';
import { redirectOf } from './redirect.js';
import { createRequestScopes } from './request-scopes.js';
import { isFallback, isPrerendering } from './request.js';
import { withBodyReadIn } from './response.js';
import { watchForStrayFetch } from './stray-fetch.js';
import type { Visit } from './visit.js';

// Spelled out, since SvelteKit 2 and 3 export `Handle` from different modules.
type Handle = (input: { event: RequestEvent; resolve: Resolve }) => Promise<Response>;
type Resolve = (
	event: RequestEvent,
	options?: { transformPageChunk?(input: { html: string; done: boolean }): string }
) => Response | Promise<Response>;

/**
 * The `handle` hook, for src/hooks.server.ts. It chooses each request's locale, loads its messages,
 * and runs the rest of the request in that locale.
 */
export function createHandle(routing: Routing): Handle {
	const parts = routing && partsOf(routing);
	if (!parts?.urls) {
		throw routingError(
			'bad-routing',
			'createHandle: the argument is no routing. Pass the result of createRouting.'
		);
	}
	const { i18n, urls } = parts;
	const internals = internalsOf(i18n);
	const { defaultLocale } = internals.setup;

	const scopes = createRequestScopes(parts);
	const endpoints = new EndpointPrerenderer(urls);
	useOuterScopes(i18n, scopes);
	parts.memory = createLinkMemory(parts);
	parts.onReroute = (place) => endpoints.errandAt(place)?.() ?? scopes.prepare(place);

	async function choiceOf(
		event: RequestEvent,
		place: Place,
		prerendering: boolean
	): Promise<Choice> {
		// Where its URL leaves it open, `fetch` in a `load` asks in the language of that `load`.
		const outer = event.isSubRequest ? internals.scope()?.locale : undefined;
		const inherited = place.locales.find((locale) => locale === outer);
		if (!inherited && !prerendering) return choose(parts, event, place);
		return { locale: place.asked ?? inherited ?? place.locales[0], vary: new Set() };
	}

	/** Loads a locale, or else the default one. Returns the one that it has loaded. */
	async function load(locale: string, prerendering: boolean): Promise<string> {
		try {
			await internals.load(locale);
			return locale;
		} catch (error) {
			// The failure has been reported, and a page in the default locale is better than none.
			if (prerendering || locale === defaultLocale) throw error;
			await internals.load(defaultLocale);
			return defaultLocale;
		}
	}

	/** Runs the rest of a request in its locale. */
	async function respond(visit: Visit, resolve: Resolve): Promise<Response> {
		const { event, place, scope, prerendering } = visit;
		const own = DEV ? watchForStrayFetch(parts, visit) : scope;
		const inScope = <Result>(fn: () => Result): Result => runInScope(i18n, own, fn);

		let chunks = '';
		let isPage = false;
		function transformPageChunk({ html, done }: { html: string; done: boolean }): string {
			chunks += html;
			if (!done) return '';
			const page = chunks;
			// If a transform throws, an error page follows.
			chunks = '';
			isPage = true;
			return finishPage(page, parts, visit);
		}

		let response: Response;
		try {
			response = await inScope(() => resolve(event, { transformPageChunk }));
		} catch (error) {
			rethrowLocalized(error, parts, visit);
		}
		if (parts.links) response = await localizeRedirect(response, parts, visit);
		response = await finishErrorPage(response, parts, scope.locale);

		if (prerendering && isPage && response.ok) checkDomains(parts, place, true);
		if (EndpointPrerenderer.isSaving(visit, response)) {
			checkDomains(parts, place, false);
			await endpoints.addLocales(visit);
		}
		// SvelteKit's own streams of a page and its data are written from inside the request.
		return isPage || event.isDataRequest ? response : withBodyReadIn(response, inScope);
	}

	return async ({ event, resolve }) => {
		// This one file answers for every URL, so the browser has to choose.
		if (isFallback(event)) return resolve(event);

		if (parts.matchers.loading) await parts.matchers.loading;
		const place = urls.locate(new URL(event.url.href));
		if (endpoints.errandAt(place)) return new Response(null, { status: 204 });
		const prerendering = isPrerendering(event);
		const choice = await choiceOf(event, place, prerendering);

		// A URL with no prefix is prerendered as it is, since a file cannot negotiate.
		const mayRedirect = !prerendering || place.prefix;
		const redirect = mayRedirect && redirectOf(parts, event, place, choice);
		if (redirect) return label(redirect, { ...choice, locale: undefined });

		const locale = await load(choice.locale, prerendering);
		const keys = internals.store.sourceOf(defaultLocale)?.collectKeys?.(event.route.id);
		const scope: RequestScope = { locale, url: place.url, keys };
		scopes.set(event, scope);

		const response = await respond({ event, place, scope, prerendering }, resolve);
		return label(response, { ...choice, locale: scope.locale, degraded: locale !== choice.locale });
	};
}
