import { basename, dirname, extname } from 'node:path';
import { tagOf } from '../../../runtime/core/locale/tag.js';
import { findLocale, isLocaleName } from '../../catalog/locale-name.js';

/** Of the languages that a project lacks, only those with two letters: `nav` and `art` are codes too. */
function isLanguage(name: string): boolean {
	if (!/^[a-z]{2}([-_]([A-Z]{2}|[A-Z][a-z]{3}|\d{3}))*$/.test(name) || !isLocaleName(name))
		return false;
	const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
	// Intl also knows codes that were withdrawn, such as `in`, and gives them their new names.
	const { language } = new Intl.Locale(tagOf(name));
	return name.startsWith(language) && !!names.of(language);
}

/** `app_pt_BR` may end in `pt_BR`, but not in `BR`: a region is no locale. */
function endingsOf(stem: string): string[] {
	const endings = Array.from(stem.matchAll(/[-_. ]/g), ({ index }) => stem.slice(index + 1));
	return [stem, ...endings.filter((ending) => !/^[A-Z]{2}$/.test(ending))];
}

/**
 * The locale that a file's name ends or starts with, or else that one of its folders has. It is in
 * the project's spelling if the project has it.
 * @param namespaces The project's. A file `de/it.json` may be one.
 */
export function localeInPath(
	path: string,
	locales: string[],
	namespaces: string[]
): string | undefined {
	const stem = basename(path, extname(path));
	const inName = namespaces.includes(stem) ? [] : [...endingsOf(stem), stem.split(/[. ]/)[0]];
	const [parent, grandparent] = [dirname(path), dirname(dirname(path))].map((each) =>
		basename(each)
	);
	const known = (names: string[]): string | undefined =>
		names.map((name) => findLocale(name, locales)).find(Boolean);
	return (
		known(inName) ??
		inName.find(isLanguage) ??
		known([parent]) ??
		[parent === 'LC_MESSAGES' ? grandparent : parent].find(isLanguage) ??
		known([grandparent])
	);
}
