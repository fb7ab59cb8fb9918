import { lineageOf } from '../../core/locale/lineage.js';
import { nameOf, NEXT, serializeCookie } from '../cookie.js';
import type { LocaleSource, RoutingOptions } from '../options.js';
import type { Place } from '../urls/place.js';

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

	/** The value of the cookie, still encoded. */
	function read(): string | undefined {
		if (cookie === false) return;
		try {
			const pair = document.cookie.split('; ').find((each) => each.startsWith(`${name}=`));
			return pair?.slice(name.length + 1);
		} catch {
			// A sandboxed frame has no cookies.
		}
	}

	function write(serialized: string): void {
		if (cookie === false) return;
		try {
			document.cookie = serialized;
		} catch {
			// As above.
		}
	}

	function stored(locales: string[]): string | undefined {
		const value = read();
		return locales.find((locale) => encodeURIComponent(locale) === value);
	}

	let lastSeen = read();

	function save(locale: string): void {
		write(serializeCookie(name, locale, { ...cookie }));
		lastSeen = read();
	}

	function ask(source: LocaleSource, locales: string[]): string | undefined {
		if (source === 'cookie') return stored(locales);
		if (source === 'header') {
			return navigator.languages.flatMap((language) => lineageOf(language, locales)).at(0);
		}
	}

	const guess: Preference['guess'] = (place, locales) =>
		place.asked ?? detect.map((source) => ask(source, locales)).find(Boolean) ?? locales[0];

	return {
		guess,
		save,
		announce(locale = '') {
			const maxAge = locale ? SWITCH_SECONDS : 0;
			write(serializeCookie(name + NEXT, locale, { ...cookie, maxAge }));
		},
		reconcile(place, shown) {
			const value = read();
			const changedTo = value === lastSeen ? undefined : stored(place.site);
			lastSeen = value;
			if (!place.loose) return shown;
			if (changedTo) return changedTo;
			if (guess(place, place.site) !== shown) save(shown);
			return shown;
		}
	};
}
