import type { RequestEvent } from '@sveltejs/kit';
import { matchLocale } from '../../core/locale/match.js';
import { nameOf, NEXT } from '../cookie.js';
import type { RoutingInternals } from '../routing.js';
import type { Place } from '../urls/urls.js';

export interface Choice {
	locale: string;
	/** The request headers that could have led to another locale. */
	vary: Set<string>;
	/** A function of the app's had its say, by rules that no cache can know. */
	personal?: boolean;
}

const DEFAULT_ORDER = ['url', 'cookie', 'header'] as const;

/** The page of this site that a request comes from. */
function refererOf({ request, url }: RequestEvent): URL | undefined {
	const header = request.headers.get('referer') ?? '';
	const referer = URL.canParse(header) ? new URL(header) : undefined;
	return referer?.host === url.host ? referer : undefined;
}

/** Asks the sources of `detect` in turn, until one names a locale that the host serves. */
export async function choose(
	{ options, urls }: RoutingInternals,
	event: RequestEvent,
	place: Place
): Promise<Choice> {
	const { detect = DEFAULT_ORDER, prefix = 'as-needed', cookie } = options;
	const { headers, method } = event.request;
	const vary = new Set<string>();
	let candidates = place.site;
	let personal = false;

	const stored = (suffix: string): string | undefined => {
		if (cookie === false) return;
		vary.add('Cookie');
		return matchLocale(event.cookies.get(nameOf(options) + suffix), candidates);
	};

	/** For a request that a page makes: the locale that it is switching to, or else shows. */
	const ofPage = (): string | undefined => {
		const next = stored(NEXT);
		if (next || prefix === 'never') return next;
		vary.add('Referer');
		const referer = refererOf(event);
		const { locales = [] } = referer ? urls.locate(referer) : {};
		return locales.length === 1 ? locales[0] : undefined;
	};

	const isFromSite = (): boolean => {
		const site = headers.get('sec-fetch-site');
		vary.add('Sec-Fetch-Site');
		if (!site) vary.add('Referer');
		return site ? site === 'same-origin' : !!refererOf(event);
	};

	const ofUrl = (): string | undefined => {
		const { asked, locales, site, path } = place;
		if (asked || site.length === 1) return asked ?? site[0];
		if (event.isRemoteRequest) {
			// Its URL is that of the calling page only if the client has passed that on.
			return headers.has('x-sveltekit-pathname')
				? (stored(NEXT) ?? (locales.length === 1 ? locales[0] : undefined))
				: ofPage();
		}
		if (locales.length > 1) {
			candidates = locales;
			return ofPage();
		}
		// The home page is where visitors arrive, so that it stands for the default locale only to
		// those who are on the site already.
		const isArrival =
			path === '/' &&
			!place.prefix &&
			!place.loose &&
			!event.isDataRequest &&
			/^(GET|HEAD)$/.test(method);
		if (!isArrival) return locales[0];
		if (detect.at(-1) === 'url') return locales[0];
		if (cookie !== false && detect.includes('cookie')) vary.add('Cookie');
		if (detect.includes('header')) vary.add('Accept-Language');
		return isFromSite() ? locales[0] : undefined;
	};

	for (const source of detect) {
		let locale: string | undefined;
		if (source === 'url') locale = ofUrl();
		else if (source === 'cookie') locale = stored(NEXT) ?? stored('');
		else if (source === 'header') {
			vary.add('Accept-Language');
			locale = matchLocale(headers.get('accept-language'), candidates);
		} else {
			vary.add('Cookie');
			locale = matchLocale(await source(event), candidates);
			personal = !!locale;
		}
		if (locale) return { locale, vary, personal };
	}
	return { locale: candidates.includes(place.locales[0]) ? place.locales[0] : candidates[0], vary };
}
