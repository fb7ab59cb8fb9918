import type { RequestEvent } from '@sveltejs/kit';
import { matchLocale } from '../../core/locale/match.js';
import { nameOf, NEXT } from '../cookie.js';
import type { LocaleSource } from '../options.js';
import type { RoutingInternals } from '../routing.js';
import { fixedLocaleOf, isEntrance, type Place } from '../urls/place.js';
import { acceptsHtml, isReading, refererOf } from './request.js';

export interface Choice {
	locale: string;
	/** The request headers that could have led to another locale. */
	vary: Set<string>;
	/** A function of the app's had its say, by rules that no cache can know. */
	personal?: boolean;
}

const DEFAULT_ORDER: readonly LocaleSource[] = ['url', 'cookie', 'header'];

/** Asks the sources of `detect` in turn, until one names a locale that the host serves. */
export async function choose(
	parts: RoutingInternals,
	event: RequestEvent,
	place: Place
): Promise<Choice> {
	const sources = new Sources(parts, event, place);
	const { vary } = sources;
	for (const source of sources.order) {
		const personal = typeof source === 'function';
		const locale = personal ? await sources.custom(source) : sources[source]();
		if (locale) return { locale, vary, personal };
	}
	return { locale: sources.fallback(), vary };
}

/** What `choose` would, as far as can be known without waiting for the app's functions. */
export function chooseAtOnce(parts: RoutingInternals, event: RequestEvent, place: Place): string {
	const sources = new Sources(parts, event, place);
	for (const source of sources.order) {
		const locale = typeof source === 'string' && sources[source]();
		if (locale) return locale;
	}
	return sources.fallback();
}

/** What each source says of one request. Each notes the headers that it reads. */
class Sources {
	readonly vary = new Set<string>();
	readonly order: readonly LocaleSource[];
	readonly #parts: RoutingInternals;
	readonly #event: RequestEvent;
	readonly #place: Place;
	/** The host's locales, until the URL has ruled some out. */
	#candidates: string[];

	constructor(parts: RoutingInternals, event: RequestEvent, place: Place) {
		this.order = parts.options.detect ?? DEFAULT_ORDER;
		this.#parts = parts;
		this.#event = event;
		this.#place = place;
		this.#candidates = place.site;
	}

	url(): string | undefined {
		const place = this.#place;
		if (place.asked) return place.asked;
		if (place.site.length === 1) return place.site[0];

		const fixed = fixedLocaleOf(place);
		if (this.#event.isRemoteRequest) {
			// Its URL is that of the calling page only if the client has passed that on.
			const hasPage = this.#event.request.headers.has('x-sveltekit-pathname');
			return hasPage ? (this.#stored(NEXT) ?? fixed) : this.#ofCallingPage();
		}
		if (!fixed) {
			this.#candidates = place.locales;
			return this.#ofCallingPage();
		}
		return this.#isArrival() ? undefined : fixed;
	}

	cookie(): string | undefined {
		return this.#stored(NEXT) ?? this.#stored();
	}

	header(): string | undefined {
		return matchLocale(this.#read('Accept-Language'), this.#candidates);
	}

	async custom(source: Exclude<LocaleSource, string>): Promise<string | undefined> {
		this.vary.add('Cookie');
		return matchLocale(await source(this.#event), this.#candidates);
	}

	fallback(): string {
		const [own] = this.#place.locales;
		return this.#candidates.includes(own) ? own : this.#candidates[0];
	}

	#read(header: string): string | null {
		this.vary.add(header);
		return this.#event.request.headers.get(header);
	}

	#referer(): URL | undefined {
		this.vary.add('Referer');
		return refererOf(this.#event);
	}

	#stored(suffix = ''): string | undefined {
		const { options } = this.#parts;
		if (options.cookie === false) return;
		this.vary.add('Cookie');
		return matchLocale(this.#event.cookies.get(nameOf(options) + suffix), this.#candidates);
	}

	/** For a request that a page makes: the locale that it is switching to, or else shows. */
	#ofCallingPage(): string | undefined {
		const { options, urls } = this.#parts;
		const next = this.#stored(NEXT);
		if (next || options.prefix === 'never') return next;
		const referer = this.#referer();
		return referer && fixedLocaleOf(urls.locate(referer));
	}

	/** Whether a visitor is coming to the home page from outside, and a later source may choose. */
	#isArrival(): boolean {
		const { request, isDataRequest } = this.#event;
		if (!isEntrance(this.#place) || this.#place.loose) return false;
		if (isDataRequest || !isReading(request) || this.order.at(-1) === 'url') return false;

		// A cache must not hand the answer for those on the site to those who arrive.
		const hasCookie = this.#parts.options.cookie !== false;
		if (hasCookie && this.order.includes('cookie')) this.vary.add('Cookie');
		if (this.order.includes('header')) this.vary.add('Accept-Language');

		const site = this.#read('Sec-Fetch-Site');
		if (site && site !== 'same-origin') return true;
		// A service worker that passes a visit on makes it one from the site, but keeps its Referer.
		const isTrusted = site && !(acceptsHtml(request) && this.#read('Sec-Fetch-Dest') === 'empty');
		return !isTrusted && !this.#referer();
	}
}
