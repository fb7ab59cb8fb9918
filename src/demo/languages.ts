import type { Locale } from './i18n.js';

/** Each language in its own words, in the picker's order. */
export const languages = Object.entries({
	en: 'English',
	es: 'Español',
	de: 'Deutsch',
	ru: 'Русский',
	ja: '日本語',
	ar: 'العربية'
} satisfies Record<Locale, string>).map(([code, name]) => ({ code: code as Locale, name }));
