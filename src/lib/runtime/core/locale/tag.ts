import { memoize } from '../memoize.js';

/** BCP 47's tag for a language that is not known. */
export const UNDETERMINED = 'und';

const SCRIPT_BY_MODIFIER = new Map([
	['latin', 'Latn'],
	['cyrillic', 'Cyrl']
]);

const RIGHT_TO_LEFT_SCRIPT = /-(Adlm|Arab|Aran|Hebr|Mand|Mend|Nkoo|Rohg|Samr|Syr[cejn]|Thaa|Yezi)/;

/** Rewrites a POSIX name, `language_REGION.encoding@modifier`, in the syntax of BCP 47. */
function fromPosix(locale: string): string {
	const [name, modifier = ''] = locale.split('@');
	const [language, ...subtags] = name.split('.')[0].split(/[-_]/);
	const script = SCRIPT_BY_MODIFIER.get(modifier.toLowerCase());
	return (script ? [language, script, ...subtags] : [language, ...subtags]).join('-');
}

/**
 * The canonical BCP 47 tag of a locale as people spell it (`en_US`, `sr@latin`, `de_DE.UTF-8`),
 * or `und` for a name that is not one.
 */
export const tagOf = memoize((locale: string): string => {
	try {
		return new Intl.Locale(fromPosix(locale)).toString();
	} catch {
		return UNDETERMINED;
	}
});

/** A locale with its likely script and region, such as `zh-Hant-TW`. Bokmål counts as Norwegian. */
export const likelyOf = memoize((locale: string): string => {
	const tag = tagOf(locale);
	if (tag === UNDETERMINED) return '';
	return new Intl.Locale(tag).maximize().toString().replace(/^nb-/, 'no-');
});

/** A locale's language and script: what its readers have in common. */
export const writingOf = (locale: string): string => likelyOf(locale).split('-', 2).join('-');

/** The direction in which a locale's script runs. */
export const directionOf = (locale: string): 'ltr' | 'rtl' =>
	RIGHT_TO_LEFT_SCRIPT.test(likelyOf(locale)) ? 'rtl' : 'ltr';
