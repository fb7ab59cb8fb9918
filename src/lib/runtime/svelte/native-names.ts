import { tagOf, UNDETERMINED } from '../core/locale/tag.js';

/** Georgian has capitals in Unicode that are never used to begin a word. */
const FIRST_LETTER_UNLESS_GEORGIAN = /^[^\u10d0-\u10ff]/u;

function nativeName(locale: string): string {
	const tag = tagOf(locale);
	if (tag === UNDETERMINED) return locale;

	// English goes second, or a language without data would be named in the host's.
	const names = new Intl.DisplayNames([tag, 'en'], { type: 'language', fallback: 'none' });
	const name = names.of(new Intl.Locale(tag).baseName);
	if (!name) return locale;
	// Many languages write their name in lower case, but not at the start of a menu item.
	return name.replace(FIRST_LETTER_UNLESS_GEORGIAN, (first) => first.toLocaleUpperCase(tag));
}

/** Each locale's name in its own language or as given, with its code where two would have the same. */
export function nativeNames(
	locales: readonly string[],
	given: Record<string, string | undefined> = {}
): string[] {
	const names = locales.map(
		(locale) => (Object.hasOwn(given, locale) && given[locale]) || nativeName(locale)
	);
	const isShared = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name);
	return names.map((name, index) => (isShared(name) ? `${name} (${locales[index]})` : name));
}
