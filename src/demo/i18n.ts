import { makeI18n, type GetLocaleType } from 'runeglot/compiled';
import { createRouting } from 'runeglot/kit';
import { translations } from 'virtual:runeglot';
import { pathnames } from './pathnames.js';

export const i18n = makeI18n(translations, 'en', { timeZone: 'UTC' });
export const { t, T, locale, format } = i18n;
export type Locale = GetLocaleType<typeof i18n>;

export const routing = createRouting(i18n, {
	links: 'auto',
	pathnames,
	exclude: ['/sitemap.xml']
});
