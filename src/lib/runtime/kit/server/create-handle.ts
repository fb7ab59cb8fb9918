import type { RequestEvent } from '@sveltejs/kit';
import { internalsOf } from '../../core/internals.js';
import { runInScope } from '../../server/scope.js';
import { routingError } from '../routing-error.js';
import { partsOf, type RequestScope, type Routing } from '../routing.js';
import type { Place } from '../urls/place.js';
import { choose, type Choice } from './choose.js';
import { label } from './headers.js';
import { finishPage } from './page.js';
import { redirectOf } from './redirect.js';
import { isFallback, isPrerendering } from './request.js';

// Spelled out, since SvelteKit 2 and 3 export `Handle` from different modules.
type Handle = (input: {
	event: RequestEvent;
	resolve(
		event: RequestEvent,
		options?: { transformPageChunk?(input: { html: string; done: boolean }): string }
	): Response | Promise<Response>;
}) => Promise<Response>;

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

	return async ({ event, resolve }) => {
		// This one file answers for every URL, so the browser has to choose.
		if (isFallback(event)) return resolve(event);

		const place = urls.locate(new URL(event.url.href));
		const prerendering = isPrerendering(event);
		const choice = await choiceOf(event, place, prerendering);

		// A URL with no prefix is prerendered as it is, since a file cannot negotiate.
		const mayRedirect = !prerendering || place.prefix;
		const redirect = mayRedirect && redirectOf(parts, event, place, choice);
		if (redirect) return label(redirect, { ...choice, locale: undefined });

		const locale = await load(choice.locale, prerendering);
		const scope: RequestScope = { locale, url: place.url };
		if (internals.store.sourceOf(defaultLocale)?.handOver) scope.keys = new Set();

		let document = '';
		const transformPageChunk = ({ html, done }: { html: string; done: boolean }): string => {
			document += html;
			return done ? finishPage(document, parts, { event, place, scope, prerendering }) : '';
		};

		const response = await runInScope(i18n, scope, () => resolve(event, { transformPageChunk }));
		return label(response, { ...choice, locale: scope.locale, degraded: locale !== choice.locale });
	};
}
