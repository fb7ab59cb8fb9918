import { lineageOf } from '../../runtime/core/locale/lineage.js';
import { tagOf, writingOf } from '../../runtime/core/locale/tag.js';
import { memoize } from '../../runtime/core/memoize.js';

/** Stricter than BCP 47, under which `index` and `common` would be languages. */
export const LOCALE_PATTERN = String.raw`[a-zA-Z]{2,3}(?:[-_][a-zA-Z\d]{1,8})*(?:\.[uU][tT][fF]-?8)?(?:@[a-zA-Z]+)?`;
const WHOLE_NAME = new RegExp(`^${LOCALE_PATTERN}$`);

export const isLocaleName = (name: string): boolean =>
	WHOLE_NAME.test(name) && tagOf(name) !== 'und';

/** Not the canonical tag, which would make one locale of `tl` and `fil`. */
const plainly = (name: string): string => name.toLowerCase().replaceAll('_', '-');

/** The member of `locales` that `name` spells, whatever its case and separators. */
export const findLocale = (name: string, locales: readonly string[]): string | undefined =>
	locales.includes(name) ? name : locales.find((locale) => plainly(locale) === plainly(name));

// A command asks this of every pair of locales.
const knownWritingOf = memoize(writingOf);

/** The locales that `locale` is a regional variant of, nearest first: `pt` for `pt-BR`. */
export function parentsOf(locale: string, locales: readonly string[]): string[] {
	const related = locales.filter((each) => knownWritingOf(each) === knownWritingOf(locale));
	return lineageOf(locale, related).filter((each) => each !== locale);
}
