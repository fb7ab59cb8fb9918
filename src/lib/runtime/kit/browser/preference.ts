import { lineageOf } from '../../core/locale/lineage.js';
import { nameOf, NEXT, serializeCookie } from '../cookie.js';
import type { RoutingOptions } from '../options.js';
import type { Place } from '../urls/urls.js';

/** The visitor's language, as the browser knows it and tells it to the server. */
export interface Preference {
	/** The locale that a server would choose for a place. */
	guess(place: Place, locales: string[]): string;
	save(locale: string): void;
	/** Tells the server which locale a switch is loading, or that none is. */
	announce(locale?: string): void;
	/**
	 * Where only the cookie carries the language, makes it agree with the page. Returns the locale
	 * to show, which is another if a form action or a second tab has changed the cookie.
	 */
	reconcile(place: Place, shown: string): string;
}

const SWITCH_SECONDS = 30;

export function createPreference(options: RoutingOptions): Preference {
	const { cookie, detect = ['cookie', 'header'] } = options;
	const name = nameOf(options);

	/** Reads the cookies, after writing one. A sandboxed frame may do neither. */
	const cookies = (written?: string): string[] => {
		try {
			if (cookie === false) return [];
			if (written) document.cookie = written;
			return document.cookie.split('; ');
		} catch {
			return [];
		}
	};
	const stored = (locales: string[]): string | undefined => {
		const pairs = cookies();
		return locales.find((locale) => pairs.includes(`${name}=${encodeURIComponent(locale)}`));
	};
	const snapshot = (): string | undefined => cookies().find((pair) => pair.startsWith(`${name}=`));
	let known = snapshot();

	const save = (locale: string): void => {
		cookies(serializeCookie(name, locale, { ...cookie }));
		known = snapshot();
	};

	const guess: Preference['guess'] = (place, locales) =>
		place.asked ??
		detect.flatMap((source) =>
			source === 'cookie'
				? (stored(locales) ?? [])
				: source === 'header'
					? navigator.languages.flatMap((language) => lineageOf(language, locales))
					: []
		)[0] ??
		locales[0];

	return {
		guess,
		save,
		announce(locale = '') {
			cookies(
				serializeCookie(name + NEXT, locale, { ...cookie, maxAge: locale ? SWITCH_SECONDS : 0 })
			);
		},
		reconcile(place, shown) {
			const changed = known !== (known = snapshot()) && stored(place.site);
			if (!place.loose) return shown;
			if (!changed && guess(place, place.site) !== shown) save(shown);
			return changed || shown;
		}
	};
}
