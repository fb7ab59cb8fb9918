import type { RequestEvent } from '@sveltejs/kit';
import { internalsOf } from '../../core/internals.js';
import { directionOf, tagOf } from '../../core/locale/tag.js';
import { runInScope } from '../../server/scope.js';
import { routingError } from '../routing-error.js';
import { partsOf, type RequestScope, type Routing } from '../routing.js';
import { choose, type Choice } from './choose.js';
import { beforeStart, setRootAttributes } from './document.js';
import { label } from './headers.js';
import { chooserPage, finishPrerendered, isFallback, isPrerendering } from './prerender.js';
import { redirectOf } from './redirect.js';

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
	const { i18n, urls, options } = parts;
	const internals = internalsOf(i18n);

	return async ({ event, resolve }) => {
		// This one file answers for every URL, so the browser has to choose.
		if (isFallback(event)) return resolve(event);

		const place = urls.locate(new URL(event.url.href));
		const prerendering = isPrerendering(event);
		// Where its URL leaves it open, `fetch` in a `load` asks in the language of that `load`.
		const outer = event.isSubRequest ? internals.scope()?.locale : undefined;
		const inherited = place.locales.find((locale) => locale === outer);
		const choice: Choice =
			inherited || prerendering
				? { locale: place.asked ?? inherited ?? place.locales[0], vary: new Set() }
				: await choose(parts, event, place);

		const redirect = (!prerendering || place.prefix) && redirectOf(parts, event, place, choice);
		if (redirect) return label(redirect, { ...choice, locale: undefined });

		const scope: RequestScope = { locale: choice.locale, url: place.url };
		if (internals.store.sourceOf(internals.setup.defaultLocale)?.handOver) scope.keys = new Set();
		let degraded = false;
		try {
			await internals.load(scope.locale);
		} catch (error) {
			// The failure has been reported, and a page in the default locale is better than none.
			if (prerendering || scope.locale === internals.setup.defaultLocale) throw error;
			await internals.load((scope.locale = internals.setup.defaultLocale));
			degraded = true;
		}

		let document = '';
		const transformPageChunk = ({ html, done }: { html: string; done: boolean }): string => {
			document += html;
			if (!done) return '';
			const { locale } = scope;
			const isOpen =
				prerendering && (place.locales.length > 1 || (place.path === '/' && !place.prefix));
			if (prerendering && !place.prefix && !place.excluded && options.prefix === 'always') {
				return chooserPage(parts, place);
			}
			html = prerendering ? finishPrerendered(document, parts, place, locale) : document;
			// An empty shell has no language yet, and the browser chooses one before it renders.
			if (isOpen && !scope.rendered) return html;
			const { handOver } = internals.store.sourceOf(locale) ?? {};
			if (handOver) html = beforeStart(html, () => handOver(event.route.id, scope.keys ?? []));
			return setRootAttributes(html, {
				...((internals.setup.options as { document?: boolean }).document !== false && {
					lang: tagOf(locale),
					dir: directionOf(locale)
				}),
				'data-locale': locale,
				...(isOpen && { 'data-prerendered': '' })
			});
		};

		const response = await runInScope(i18n, scope, () => resolve(event, { transformPageChunk }));
		return label(response, { ...choice, locale: scope.locale, degraded });
	};
}
