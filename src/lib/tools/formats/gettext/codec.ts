import { isDeepStrictEqual } from 'node:util';
import type { FileProblem, FormatContext } from '../../catalog/format.js';
import { pluralRulesOf } from '../icu/plural-rules.js';
import { icuCodec, type Codec } from '../po/codec.js';
import { isSameLocale } from '../same-locale.js';
import { decodeClassic, isIcu, stringsFor, type Language } from './decode.js';
import { encodeClassic, markedAsIcu } from './encode.js';
import { parsePluralForms } from './plural-forms.js';

/** What gettext applies to msgid and msgid_plural, and to a file that has no `Plural-Forms`. */
const GERMANIC = 'nplurals=2; plural=n != 1';

/** Classic gettext. An entry that it cannot express holds ICU, and has a note that says so. */
export function gettextCodec(
	context: FormatContext,
	header: string | undefined,
	problems: FileProblem[]
): Codec {
	const rules = pluralRulesOf(context);
	const inSourceLocale = isSameLocale(context.locale, context.sourceLocale);
	const icu = icuCodec(inSourceLocale);
	const germanic = parsePluralForms(GERMANIC, rules)!;
	const declared = header === undefined ? undefined : parsePluralForms(header, rules);
	const language: Language = {
		declared,
		forms: declared ?? (header === undefined && !germanic.exceptions.length ? germanic : undefined),
		untranslated: inSourceLocale ? germanic : undefined,
		warn(message) {
			if (!problems.some((problem) => problem.message === message)) {
				problems.push({ code: 'unsupported', message });
			}
		}
	};
	const english = parsePluralForms(GERMANIC, new Intl.PluralRules('en'));
	return {
		shows(message, source) {
			const ids = message.plural === undefined ? [message.id] : [message.id, message.plural];
			return source === message.id || isDeepStrictEqual(stringsFor(source, message, english), ids);
		},
		decode: (message) => (isIcu(message) ? icu.decode(message) : decodeClassic(message, language)),
		encode: (message, entry) =>
			encodeClassic(message, entry, language) ?? icu.encode(markedAsIcu(message), entry)
	};
}
