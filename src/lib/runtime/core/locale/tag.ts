import { memoize } from '../memoize.js';

/**
 * The canonical BCP 47 tag of a locale as people spell it (`en_US`, `sr@latin`, `de_DE.UTF-8`),
 * or `und` for a name that is not one.
 */
export const tagOf = memoize((locale: string): string => {
	try {
		return `${new Intl.Locale(
			locale
				.replace(/^([a-z]+)(.*)@(?:(lat)i(n)|(cyr)i(l)lic)$/i, '$1-$3$4$5$6$2')
				.replace(/[.@].*/, '')
				.replaceAll('_', '-')
		)}`;
	} catch {
		return 'und';
	}
});

/** A locale with its likely script and region, such as `zh-Hant-TW`. Bokmål counts as Norwegian. */
export const likelyOf = memoize((locale: string): string =>
	tagOf(locale) === 'und'
		? ''
		: `${new Intl.Locale(tagOf(locale)).maximize()}`.replace(/^nb-/, 'no-')
);

/** A locale's language and script: what its readers have in common. */
export const writingOf = (locale: string): string => likelyOf(locale).split('-', 2).join('-');

/** The direction in which a locale's script runs. */
export const directionOf = (locale: string): 'ltr' | 'rtl' =>
	/-(Adlm|Ara[bn]|Hebr|M[ae]nd|Nkoo|Rohg|Samr|Syr.|Thaa|Yezi)/.test(likelyOf(locale))
		? 'rtl'
		: 'ltr';
