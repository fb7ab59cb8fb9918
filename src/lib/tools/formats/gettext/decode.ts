import { isDeepStrictEqual } from 'node:util';
import { FileError } from '../../catalog/file-error.js';
import { choice } from '../icu/compose.js';
import { nodesOf } from '../icu/nodes.js';
import { readNotes } from '../po/notes.js';
import type { PoMessage } from '../po/parse.js';
import { pluralIn, spell, spellPlural } from './forms.js';
import { ICU_FLAG, isFormatFlag } from './placeholders.js';
import { EXACT_LIMIT, type PluralForms } from './plural-forms.js';
import { Spelling } from './spelling.js';

/** The plural forms of one file. */
export interface Language {
	/** Those that the header gives. */
	declared?: PluralForms;
	/** Those that msgstr follows: the declared ones, or gettext's default where it fits. */
	forms?: PluralForms;
	/** Those of msgid and msgid_plural, in the locale where these are the text. */
	untranslated?: PluralForms;
	warn(message: string): void;
}

const ICU_SYNTAX = /\{\s*\w+\s*,\s*(plural|select|selectordinal|number|date|time)\s*[,}]/;

export const isIcu = ({ extracted, flags, plural, id, strings }: PoMessage): boolean =>
	readNotes(extracted).syntax === 'ICU' ||
	flags.includes(ICU_FLAG) ||
	(plural === undefined && !flags.some(isFormatFlag) && ICU_SYNTAX.test(strings[0] || id));

/** The msgstr strings for an ICU text, or undefined if gettext cannot express it. */
export function stringsFor(
	text: string,
	message: PoMessage,
	forms?: PluralForms
): string[] | undefined {
	const nodes = nodesOf(text);
	if (!nodes) return;
	const spelling = new Spelling(message);
	if (message.plural === undefined) {
		const string = spell(nodes, spelling);
		return string === undefined ? undefined : [string];
	}
	const plural = pluralIn(nodes) ?? { name: spelling.count, branches: { other: nodes } };
	return forms && spellPlural(plural, forms, spelling);
}

export function decodeClassic(message: PoMessage, language: Language): string | undefined {
	const { id, plural, strings } = message;
	const spelling = new Spelling(message);
	if (!strings.some(Boolean)) {
		if (!language.untranslated) return;
		if (plural === undefined) return spelling.toIcu(id);
		return pluralText([id, plural], language.untranslated, spelling, language);
	}

	// The note holds the exact text that was written, for as long as nobody has changed msgstr.
	const { icu } = readNotes(message.extracted);
	if (icu && isDeepStrictEqual(stringsFor(icu, message, language.forms), strings)) return icu;
	if (plural === undefined) return spelling.toIcu(strings[0]);

	const { forms } = language;
	if (!forms) {
		throw new FileError(
			'ambiguous',
			'Without a valid Plural-Forms header, nothing says which count takes which msgstr. Add one, such as "Plural-Forms: nplurals=2; plural=(n != 1);\\n".'
		);
	}
	const needed = forms.counts.findLastIndex((counts) => counts.length) + 1;
	if (strings.length < needed || strings.length > forms.count) {
		throw new FileError(
			'ambiguous',
			`The entry has ${strings.length} plural forms and Plural-Forms has ${forms.count}. Make them agree.`
		);
	}
	if (forms.counts.some((counts, form) => counts.length && !strings[form])) return;
	return pluralText(strings, forms, spelling, language);
}

function pluralText(
	strings: string[],
	forms: PluralForms,
	spelling: Spelling,
	language: Language
): string {
	const last = strings.findLast(Boolean)!;
	const textOf = (form: number): string => spelling.toIcu(strings[form] || last, 'plural');
	const exact = forms.exceptions.filter(([, form, usual]) => strings[form] !== strings[usual]);
	if (exact.some(([n]) => n > EXACT_LIMIT)) {
		language.warn(
			`Plural-Forms disagrees with CLDR's rules for this locale on endlessly many counts. Up to ${EXACT_LIMIT} the file is followed, and above that CLDR. Update Plural-Forms and the plural entries.`
		);
	}
	return choice(spelling.count, 'plural', [
		...exact
			.filter(([n]) => n <= EXACT_LIMIT)
			.map(([n, form]): [string, string] => [`=${n}`, textOf(form)]),
		...Array.from(forms.categories, ([name, form]): [string, string] => [name, textOf(form)])
	]);
}
