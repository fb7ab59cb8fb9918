import { CsvError, parse, type Info } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { FileError } from '../../catalog/file-error.js';
import { lineEndOf, LineIndex, startOfNextLine } from '../text/lines.js';
import type { Splice } from '../text/splice.js';
import { isKeyHeading } from './columns.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_TITLE_LINES = 20;

export interface Row {
	cells: string[];
	line: number;
	start: number;
	/** After its line end. */
	end: number;
}

export interface Table {
	header: Row;
	rows: Row[];
	delimiter: string;
	eol: string;
}

/** Reads a table as a spreadsheet saves it: the header is the first row that has a `key` cell. */
export function parseTable(text: string): Table {
	const { start, delimiter, spaced } = findHeader(text);
	const lines = new LineIndex(text);
	const bytes = Buffer.from(text.slice(start));
	const eol = lineEndOf(text.slice(start, startOfNextLine(text, start)));
	const rows: Row[] = [];
	let [offset, byteOffset] = [start, 0];

	const addRow = (record: string[], { bytes: byteEnd }: Info): null => {
		const end = offset + bytes.toString('utf8', byteOffset, byteEnd).length;
		// Whatever changed the line ends of the file changed those inside its cells too.
		const cells = record.map((cell) => cell.replaceAll(eol, '\n'));
		rows.push({ cells, line: lines.lineAt(offset), start: offset, end });
		[offset, byteOffset] = [end, byteEnd];
		return null;
	};
	try {
		parse(bytes, {
			delimiter,
			record_delimiter: ['\r\n', '\n', '\r'],
			relax_column_count: true,
			relax_quotes: true,
			trim: spaced,
			on_record: addRow
		});
	} catch (error) {
		if (!(error instanceof CsvError)) throw error;
		const message =
			'Not valid CSV: a quote in this row is not closed where its cell ends. Write a quote inside a cell as "".';
		throw new FileError('file-syntax', message, { line: lines.lineAt(offset) });
	}
	return { header: rows[0], rows: rows.slice(1), delimiter, eol };
}

function findHeader(text: string): { start: number; delimiter: string; spaced: boolean } {
	let start = 0;
	for (let count = 0; count < MAX_TITLE_LINES; count++) {
		const end = startOfNextLine(text, start);
		for (const delimiter of DELIMITERS) {
			const cells = text.slice(start, end).split(delimiter);
			const names = cells.map((cell) => cell.trim().replace(/^"|"$/g, ''));
			if (names.filter(Boolean).length > 1 && names.some(isKeyHeading)) {
				return { start, delimiter, spaced: cells.slice(1).every((cell) => cell[0] === ' ') };
			}
		}
		start = end;
	}
	const message = 'No row names the columns. Start the table with a row such as: key,en,de';
	throw new FileError('file-syntax', message, { line: 1 });
}

const printCell = (cell: string, quoted: boolean): string =>
	stringify([[cell]], { eof: false, quoted, quoted_match: /[\r\n,;\t|]|^\s|\s$/ });

export const printRow = (
	cells: string[],
	{ delimiter, eol }: Pick<Table, 'delimiter' | 'eol'>
): string => cells.map((cell) => printCell(cell, false)).join(delimiter) + eol;

/** Gives a row other cells. Those that stay the same keep their spelling. */
export function changeRow(text: string, row: Row, cells: string[], { delimiter }: Table): Splice {
	const source = text.slice(row.start, row.end).replace(/\r\n$|[\r\n]$/, '');
	const pattern = `[${delimiter}]( *"[^"]*(?:""[^"]*)*" *(?![^${delimiter}])|[^${delimiter}]*)`;
	const found = Array.from(
		(delimiter + source).matchAll(new RegExp(pattern, 'g')),
		([, cell]) => cell
	);
	// A row with stray quotes is written anew.
	const spellings = found.length === row.cells.length ? found : [];
	const printed = cells.map((cell, index) => {
		const old = spellings[index];
		if (old !== undefined && cell === row.cells[index]) return old;
		return printCell(cell, old?.[0] === '"');
	});
	return [row.start, row.start + source.length, printed.join(delimiter)];
}
