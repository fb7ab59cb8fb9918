import type { Entry, EntryState } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext } from '../../catalog/format.js';
import { isSameLocale } from '../same-locale.js';
import { COLUMNS, headingOf, type Column } from './headings.js';

export type Cells = Record<Column, string>;

/** The columns of a new table, with their headings. */
export function newColumns(
	entries: Entry[],
	{ sourceLocale, locale = sourceLocale }: FormatContext
): Map<Column, string> {
	const columns = new Map(COLUMNS.map((column) => [column, headingOf(column)]));
	columns.set('source', sourceLocale).set('text', locale);
	if (isSameLocale(locale, sourceLocale)) columns.delete('source');
	if (!entries.some(({ stamp }) => stamp)) columns.delete('stamp');
	return columns;
}

/** The state is left blank where the text tells it, so that filling in a cell is enough. */
export const cellsOf = (entry: Entry): Cells => ({
	key: entry.key,
	source: entry.source ?? '',
	text: entry.text,
	state:
		entry.state === 'review' || entry.state === 'stale'
			? entry.state
			: entry.state === 'done' && !entry.text
				? 'empty'
				: '',
	context: entry.context ?? '',
	description: entry.description ?? '',
	references: entry.references?.join('\n') ?? '',
	stamp: entry.stamp ?? ''
});

export function entryOf(
	{ key, text, state, references, stamp, ...notes }: Cells,
	line: number
): Entry {
	if (!key)
		throw new FileError('file-syntax', 'This row has no key. Give it one, or remove the row.');
	if (/^#(NAME\?|REF!|VALUE!|ERROR!|DIV\/0!|NUM!|NULL!|SPILL!|N\/A)$/.test(text)) {
		throw new FileError(
			'ambiguous',
			`${text} is what a spreadsheet shows for a failed formula. Type the text again, with ' before it.`
		);
	}
	const entry: Entry = { key, text, state: stateOf(state.trim().toLowerCase(), text), line };
	for (const [field, value] of Object.entries(notes))
		if (value) entry[field as keyof typeof notes] = value;
	if (references) entry.references = references.split('\n');
	if (stamp.trim()) entry.stamp = stamp.trim();
	return entry;
}

function stateOf(cell: string, text: string): EntryState {
	if (!text) return cell === 'empty' ? 'done' : 'untranslated';
	if (cell === 'stale') return cell;
	// A word that is not known to approve a text, such as a team's own "draft", does not.
	return /^(|done|empty|untranslated|translated|reviewed|approved|final|ok)$/.test(cell)
		? 'done'
		: 'review';
}
