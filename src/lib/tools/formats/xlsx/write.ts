import writeXlsxFile, { type Cell } from 'write-excel-file/node';
import { directionOf } from '../../../runtime/core/locale/tag.js';
import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext } from '../../catalog/format.js';
import { cellsOf, newColumns } from '../table/cells.js';
import type { Column } from '../table/headings.js';

const MAX_CELL_LENGTH = 32_767;

const WIDTHS: Record<Column, number> = {
	key: 30,
	source: 55,
	text: 55,
	state: 10,
	context: 15,
	description: 45,
	references: 35,
	stamp: 10
};

/** What XML would drop or change, and what looks like the escape that a workbook has for it. */
const TO_ESCAPE = /[^\P{Cc}\t\n]|\p{Noncharacter_Code_Point}|\p{Cs}|\ufffd|_(?=x[\da-fA-F]{4}_)/gu;

const escape = (text: string): string =>
	text.replace(TO_ESCAPE, (sign) =>
		sign
			.split('')
			.map((unit) => `_x${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`)
			.join('')
	);

/** Even an empty cell is formatted as text, so that what a translator types stays as it is. */
const textCell = (text: string, style?: { fontWeight: 'bold' } | { align: 'right' }): Cell => ({
	value: escape(text),
	type: String,
	format: '@',
	wrap: true,
	alignVertical: 'top',
	...style
});

export async function write(
	entries: Entry[],
	context: FormatContext,
	previous?: string
): Promise<string> {
	if (previous !== undefined) {
		throw new FileError(
			'unsupported',
			'A workbook is not edited in place, as its other sheets, comments and layout would be lost. Edit it in a spreadsheet, or convert it with `runeglot export --format csv`.'
		);
	}
	const columns = [...newColumns(entries, context)];
	const locale = context.locale ?? context.sourceLocale;
	const textStyle = directionOf(locale) === 'rtl' ? { align: 'right' as const } : undefined;
	const rows = entries.map((entry) => {
		const cells = cellsOf(entry);
		return columns.map(([column]) => {
			if (cells[column].length <= MAX_CELL_LENGTH) {
				return textCell(cells[column], column === 'text' ? textStyle : undefined);
			}
			const message = `A cell holds at most ${MAX_CELL_LENGTH} characters. Split the message, or use another format.`;
			throw new FileError('limit', message, { key: entry.key });
		});
	});

	const header = columns.map(([, heading]) => textCell(heading, { fontWeight: 'bold' }));
	const workbook = writeXlsxFile([header, ...rows], {
		sheet: 'Messages',
		columns: columns.map(([column]) => ({ width: WIDTHS[column] })),
		stickyRowsCount: 1
	});
	return (await workbook.toBuffer()).toString('latin1');
}
