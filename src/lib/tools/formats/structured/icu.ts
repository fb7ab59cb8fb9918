import { jsonDialect, type DialectFor } from '../json/dialect.js';
import { isSameLocale } from '../same-locale.js';
import type { Dialect } from '../tree/dialect.js';
import { memberOf, type Member } from '../tree/member.js';
import { fieldOf, hasFields, withFields, type Fields } from './fields.js';

/** Where FormatJS found a message. */
const PLACE_FIELDS = ['file', 'start', 'end', 'line', 'col'];

/** ICU messages that stand in a map each, beside their notes. Bare texts may stand among them. */
const withNotes =
	(known: Fields, groups: Dialect['groups']): DialectFor =>
	({ locale, sourceLocale }, root) => {
		const model = firstMessage(root, known);
		const usualFirst = (names: string[]): string[] => [
			fieldOf(model, names)?.name ?? names[0],
			...names
		];
		const isSource = isSameLocale(locale, sourceLocale);
		return {
			groups,
			describes: true,
			isMessage: (container) => hasFields(container, known) || lacksText(container, known),
			read(message) {
				if (message.kind === 'text') return { text: message.text };
				const text = fieldOf(message, known.text)?.text;
				const note = fieldOf(message, known.description);
				const context = memberOf(message, 'context');
				// An empty text is how Transifex and its kin give what is not translated yet.
				return {
					text: text || isSource ? (text ?? null) : null,
					description: note?.text,
					context: context?.kind === 'text' && context !== note ? context.text : undefined
				};
			},
			write(entry, old) {
				// Translations often come back as bare texts, and need no copy of the source's note.
				const isBare = (old ?? model)?.kind === 'text' && !(isSource && entry.description);
				if (isBare) return { value: entry.text };
				const usual = { text: usualFirst(known.text), description: usualFirst(known.description) };
				return withFields(old, fieldOf(old, known.description) ? known : usual, entry);
			}
		};
	};

/** A message whose text is `null`, or that has nothing but notes. It is no group of messages. */
function lacksText({ kind, members }: Member, { text, description }: Fields): boolean {
	if (kind !== 'map') return false;
	const isNote = ({ name }: Member): boolean => description.includes(name);
	return (
		members.some((field) => field.kind === 'null' && text.includes(field.name)) ||
		(members.some((field) => isNote(field) && field.kind === 'text') &&
			members.every((field) => isNote(field) || PLACE_FIELDS.includes(field.name)))
	);
}

/** The message whose shape new ones take. */
function firstMessage(container: Member, fields: Fields): Member | undefined {
	for (const member of container.members) {
		const isMessage = member.kind === 'text' || hasFields(member, fields);
		const found = isMessage ? member : firstMessage(member, fields);
		if (found) return found;
	}
}

/** What `formatjs extract` writes, by default and with its formatters for Crowdin and Lokalise. */
export const formatjs = jsonDialect(
	withNotes(
		{ text: ['defaultMessage', 'message', 'translation'], description: ['description', 'notes'] },
		'none'
	)
);

export const transifex = jsonDialect(
	withNotes({ text: ['string'], description: ['developer_comment', 'context'] }, 'maps')
);
