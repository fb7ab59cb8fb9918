import type { Entry } from '../../catalog/entry.js';
import { nodesOf } from '../icu/nodes.js';
import { withNotes } from '../po/notes.js';
import type { PoMessage } from '../po/parse.js';
import { decodeClassic, isIcu, stringsFor, type Language } from './decode.js';
import { pluralIn, spell } from './forms.js';
import { ICU_FLAG, isFormatFlag } from './placeholders.js';
import { Spelling } from './spelling.js';

export const markedAsIcu = (message: PoMessage): PoMessage => ({
	...message,
	extracted: withNotes(message.extracted, { icu: undefined, syntax: 'ICU' }),
	flags: message.flags.filter((flag) => !isFormatFlag(flag))
});

/** The message with the entry's text as classic gettext, or undefined if that cannot express it. */
export function encodeClassic(
	before: PoMessage,
	entry: Entry,
	language: Language
): PoMessage | undefined {
	const { text } = entry;
	// An untranslated entry takes its shape from the source, so that a translator gets every form.
	const model = text || (entry.source ?? '');
	const isNew = !before.strings.length;
	const source = language.untranslated ? model : entry.source;
	const message = shaped(before, model, source, language);

	if (!text) {
		const plural = pluralIn(nodesOf(model) ?? []);
		const fits = plural
			? message.plural !== undefined &&
				Object.keys(plural.branches).every((name) => !/\d/.test(name))
			: stringsFor(model, message, language.forms);
		if (isNew && !fits) return;
		const count = message.plural === undefined ? 1 : (language.forms?.count ?? 2);
		return { ...message, strings: Array(count).fill('') };
	}

	const strings = stringsFor(text, message, language.forms);
	if (!strings) return;
	const encoded = { ...message, strings };
	encoded.flags = formatFlags(encoded, isNew, language);
	// Without its flag, a message may be read in another dialect than it was spelled in.
	if (isIcu(encoded) || new Spelling(encoded).dialect !== new Spelling(message).dialect) return;
	const exact = decodeClassic(encoded, { ...language, warn() {} }) === text;
	return { ...encoded, extracted: withNotes(encoded.extracted, { icu: exact ? undefined : text }) };
}

/** Gives the message a msgid_plural if `model` is a plural, and notes what that counts. */
function shaped(
	before: PoMessage,
	model: string,
	source: string | undefined,
	language: Language
): PoMessage {
	const message = {
		...before,
		flags: before.flags.filter((flag) => flag !== ICU_FLAG),
		extracted: withNotes(before.extracted, { icu: undefined, syntax: undefined })
	};
	const plural = pluralIn(nodesOf(model) ?? []);
	if (!plural) return message;
	if (message.plural === undefined) {
		// msgfmt wants a header for plurals, and the same line breaks at the ends of both msgids.
		if (!language.declared) return message;
		const { name, branches } = pluralIn(nodesOf(source ?? '') ?? []) ?? {};
		const other =
			branches && spell(branches.other, new Spelling({ ...message, plural: message.id }), name);
		message.plural =
			other && !/^\n|\n$/.test(other) && !/^\n|\n$/.test(message.id) ? other : message.id;
	}
	const unnoted = withNotes(message.extracted, { count: undefined });
	const derived = new Spelling({ ...message, extracted: unnoted }).count;
	const count = derived === plural.name ? undefined : plural.name;
	return { ...message, extracted: withNotes(message.extracted, { count }) };
}

/** A format flag makes msgfmt compare placeholders, so an entry has one only while they agree. */
function formatFlags(message: PoMessage, isNew: boolean, { forms }: Language): string[] {
	const spelling = new Spelling(message);
	const { dialect, placeholders } = spelling;
	if (dialect === 'braces') return message.flags;
	const named = placeholders.some((placeholder) => placeholder.named);
	const flag = message.flags.find(isFormatFlag) ?? (named ? 'python-format' : 'c-format');
	const tuple = flag === 'python-format' && !named;

	const wanted = new Set(placeholders.map(({ name }) => name));
	const agree = message.strings.every((text, form) => {
		const used = spelling.placeholdersOf(text);
		if (tuple && used.some(({ source }) => source.includes('$'))) return false;
		const names = new Set(used.map(({ name }) => name));
		// A form that only one count takes may spell that count as a word.
		const single = message.plural !== undefined && forms!.counts[form].length <= 1;
		if (single && !tuple && (named || wanted.size === 1)) names.add(spelling.count);
		return (
			[...wanted].every((name) => names.has(name)) && used.every(({ name }) => wanted.has(name))
		);
	});
	if (!agree) return message.flags.filter((other) => !isFormatFlag(other));
	return isNew ? [...message.flags, flag] : message.flags;
}
