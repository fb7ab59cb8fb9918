import { lineageOf } from '../../core/locale/lineage.js';
import { choiceNameOf, nameOf, NEXT, serializeCookie } from '../cookie.js';
import type { LocaleSource, RoutingOptions } from '../options.js';
import type { Place } from '../urls/place.js';
import { withLocale } from '../urls/query.js';

/** The visitor's language, as the browser knows it and tells it to the server. */
export interface Preference {
	/** The locale that a server would choose for a place. */
	guess(place: Place, locales: string[]): string;
	save(locale: string): void;
	/** Tells the server which locale a switch is loading, or that none is. False if it cannot. */
	announce(locale?: string): boolean;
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

	/** The value of a cookie, still encoded. */
	function read(key = name): string | undefined {
		if (cookie === false) return;
		try {
			const pair = document.cookie.split('; ').find((each) => each.startsWith(`${key}=`));
			return pair?.slice(key.length + 1);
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
	let saving: AbortController | undefined;

	function save(locale: string): void {
		write(serializeCookie(name, locale, { ...cookie }));
		lastSeen = read();
		if (lastSeen && navigator.vendor?.startsWith('Apple')) saveOnServer(locale);
	}

	/** Safari drops a cookie that a script wrote after seven idle days, and keeps a server's. */
	function saveOnServer(locale: string): void {
		// The answer to an earlier choice must not come after this one.
		saving?.abort();
		saving = new AbortController();
		fetch(location.pathname + withLocale('', choiceNameOf(options), locale), {
			method: 'HEAD',
			headers: { accept: 'text/html' },
			redirect: 'manual',
			keepalive: true,
			signal: saving.signal
		}).catch(() => {
			// The script's cookie remains.
		});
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
			return read(name + NEXT) !== undefined;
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
