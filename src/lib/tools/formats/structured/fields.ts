import type { Entry } from '../../catalog/entry.js';
import { withMembers } from '../tree/content.js';
import { memberOf, type Content, type Member } from '../tree/member.js';

/** The names under which a message keeps its parts. Of each list, the first that is there counts. */
export interface Fields {
	text: string[];
	description: string[];
}

export const fieldOf = (message: Member | undefined, names: string[]): Member | undefined =>
	names.map((name) => memberOf(message, name)).find((field) => field?.kind === 'text');

export const hasFields = (container: Member, { text }: Fields): boolean =>
	container.kind === 'map' && !!fieldOf(container, text);

/** A message with another text and description. Its other fields stay. */
export function withFields(
	old: Member | undefined,
	fields: Fields,
	{ text, description }: Pick<Entry, 'text' | 'description'>,
	more: Record<string, Content> = {}
): Content {
	const note = fieldOf(old, fields.description);
	const empty = fields.text.find((name) => memberOf(old, name)?.kind === 'null');
	const changes: Record<string, Content | undefined> = {
		[fieldOf(old, fields.text)?.name ?? empty ?? fields.text[0]]: { value: text }
	};
	if (description) changes[note?.name ?? fields.description[0]] = { value: description };
	else if (note?.text) changes[note.name] = undefined;
	return withMembers(old?.kind === 'map' ? old : undefined, { ...changes, ...more });
}
