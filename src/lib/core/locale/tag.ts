import { memoize } from '../memoize.js';

/** Reads a locale as people spell it (`en_US`, `sr@latin`, `de_DE.UTF-8`). Junk is undefined. */
const read = memoize((locale: string): Intl.Locale | undefined => {
	try {
		return new Intl.Locale(
			locale
				.replace(/^([a-z]+)(.*)@(?:(lat)i(n)|(cyr)i(l)lic)$/i, '$1-$3$4$5$6$2')
				.replace(/[.@].*/, '')
				.replaceAll('_', '-')
		);
	} catch {
		return undefined;
	}
});

/** The canonical BCP 47 tag of a locale, or `und` for a name that is not one. */
export const tagOf = (locale: string): string => `${read(locale) ?? 'und'}`;

/** A locale's language and likely script, such as `zh-Hant`: what its readers have in common. */
export const writingOf = memoize((locale: string): string | undefined => {
	if (tagOf(locale) === 'und') return;
	const { language, script } = read(locale)!.maximize();
	return `${language === 'nb' ? 'no' : language}-${script}`;
});

/** The direction in which a locale's script runs. */
export const directionOf = (locale: string): 'ltr' | 'rtl' =>
	/-(Adlm|Ara[bn]|Hebr|M[ae]nd|Nkoo|Rohg|Samr|Syr.|Thaa|Yezi)/.test(writingOf(locale)!)
		? 'rtl'
		: 'ltr';
