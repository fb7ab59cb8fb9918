import { likelyOf, tagOf } from '../../../runtime/core/locale/tag.js';
import { isLocaleName } from '../../catalog/locale-name.js';
import { COLUMNS, isHeadingOf } from './headings.js';
import { isKnownLanguage, languageNamed, qualifierNamed } from './language-names.js';

const MAX_LENGTH = 80;
const BRACKETED = /^(.+?)\s*[([（]([^()[\]]+)[)\]）]$/;
const JOINED = /^(.+?)(?:\s*[,:|/]\s*|\s+[-–]\s+|[\s_-])(.+)$/;

const languageOf = (locale: string): string => tagOf(locale).split('-')[0];

/** Whether a heading is a language tag, and not a word such as `new` or `de_notes` that could be. */
export function isTag(heading: string): boolean {
	if (!isLocaleName(heading) || /[-_][a-z]{5}/i.test(heading)) return false;
	const language = languageOf(heading);
	if (language.length === 2) return isKnownLanguage(language);
	return Intl.PluralRules.supportedLocalesOf(language).length > 0;
}

const namesTexts = (word: string): boolean =>
	isHeadingOf('text', word) || isHeadingOf('source', word);
const namesOtherColumn = (word: string): boolean =>
	!namesTexts(word) && COLUMNS.some((column) => isHeadingOf(column, word));

/**
 * The locale whose texts stand under a heading such as `en_US`, `Deutsch`, `Portuguese (Brazil)`,
 * `English(en)` or `Translation (de)`.
 * @param team The source locale, in whose language the others may be named.
 */
export function localeOfHeading(heading: string, team: string): string | undefined {
	if (isTag(heading)) return heading;
	if (!heading || heading.length > MAX_LENGTH) return;
	if (COLUMNS.some((column) => isHeadingOf(column, heading))) return;
	const named = languageNamed(heading, team);
	if (named) return named;

	const [, head, tail] = BRACKETED.exec(heading) ?? [];
	if (head) {
		const found = fromParts(head, tail.trim(), team);
		if (found || namesOtherColumn(head) || namesOtherColumn(tail)) return found;
		// One half may be in words that are not known, as in `English (master)` and `Chinois (zh-CN)`.
		return localeOfHeading(head, team) ?? (isTag(tail) ? tail : undefined);
	}
	const [, first, rest] = JOINED.exec(heading) ?? [];
	return first ? fromParts(first, rest, team) : undefined;
}

function fromParts(head: string, tail: string, team: string): string | undefined {
	if (namesTexts(head) || /^(lang|language|locale)$/i.test(head))
		return localeOfHeading(tail, team);
	const locale = localeOfHeading(head, team);
	if (!locale || namesTexts(tail)) return locale;
	const language = languageOf(locale);
	const again = localeOfHeading(tail, team);
	if (again && languageOf(again) === language) {
		// `Português (PT)` names a country, and `Svenska (SV)` does not.
		const isRegion = /^[A-Z]{2}$/.test(tail) && languageOf(likelyOf(`und-${tail}`)) === language;
		if (isRegion && locale === language) return `${language}-${tail}`;
		return tagOf(again) === language ? locale : again;
	}
	// In `English (UK)` and `Spanish (AR)`, the letters are no language of their own.
	const qualifier = qualifierNamed(tail, language, team);
	if (qualifier && isLocaleName(`${locale}-${qualifier}`)) return `${locale}-${qualifier}`;
	// `Norwegian (nb)`: the tag is the more exact.
	return isTag(tail) && !isTag(head) ? tail : undefined;
}
