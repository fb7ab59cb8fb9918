import { directionOf, tagOf } from '../../../runtime/core/locale/tag.js';

const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

export const nameOf = (locale: string): string =>
	(tagOf(locale) !== 'und' && names.of(tagOf(locale))) || locale;

/** The attributes of an element that holds text in a locale. */
export const writtenIn = (locale: string): { lang: string; dir: 'ltr' | 'rtl' } => ({
	lang: tagOf(locale),
	dir: directionOf(locale)
});
