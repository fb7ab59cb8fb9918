import { tagOf } from '../core/locale/tag.js';

function nativeName(locale: string): string {
	const tag = tagOf(locale);
	// English goes second, or a language without data would be named in the host's.
	const names = new Intl.DisplayNames([tag, 'en'], { type: 'language', fallback: 'none' });
	const name = tag !== 'und' && names.of(new Intl.Locale(tag).baseName);
	// Many languages write their name in lower case, but not at the start of a menu item.
	// Georgian has capitals in Unicode that are never used this way.
	return name
		? name.replace(/^[^\u10d0-\u10ff]/u, (first) => first.toLocaleUpperCase(tag))
		: locale;
}

/** Each locale's name in its own language, with its code where two would have the same. */
export function nativeNames(locales: readonly string[]): string[] {
	return locales
		.map(nativeName)
		.map((name, index, names) =>
			names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${locales[index]})`
		);
}
