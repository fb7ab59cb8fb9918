import { CsvError, parse, type Info } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { FileError } from '../../catalog/file-error.js';
import type { Row, Table } from '../table/columns.js';
import { findHeader, MAX_TITLE_ROWS, noHeader } from '../table/header.js';
import { maskBlankRuns } from '../text/blank-runs.js';
import { lineEndOf, LineIndex, startOfNextLine, withLineFeeds } from '../text/lines.js';
import type { Splice } from '../text/splice.js';

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_HEADER_LENGTH = 20_000;

export interface CsvRow extends Row {
	start: number;
	/** After its line end. */
	end: number;
}

export interface CsvTable extends Table<CsvRow> {
	delimiter: string;
	eol: string;
}

/** Reads a table as a spreadsheet saves it. */
export function parseCsv(text: string, sourceLocale: string): CsvTable {
	const { start, delimiter, spaced } = locateHeader(text, sourceLocale);
	const lines = new LineIndex(text);
	const body = text.slice(start);
	const { masked, runs } = body.includes('\0')
		? { masked: body, runs: [] }
		: maskBlankRuns(body, () => '\0');
	let unmasked = 0;
	const unmask = (cell: string): string =>
		runs.length ? cell.replace(/\0/g, () => runs[unmasked++]) : cell;
	const bytes = Buffer.from(masked);
	const eol = lineEndOf(text.slice(start, startOfNextLine(text, start)));
	const rows: CsvRow[] = [];
	let [offset, byteOffset] = [start, 0];

	const addRow = (record: string[], { bytes: byteEnd }: Info): null => {
		let end = offset + bytes.toString('utf8', byteOffset, byteEnd).length;
		const cells = record.map((cell) => {
			const whole = unmask(cell);
			end += whole.length - cell.length;
			// Whatever changed the line ends of the file changed those inside its cells too.
			return eol === '\n' ? whole : withLineFeeds(whole, [eol]);
		});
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

/** The header tells the delimiter, so each of the first lines is tried with each. */
function locateHeader(
	text: string,
	sourceLocale: string
): { start: number; delimiter: string; spaced: boolean } {
	const candidates = [];
	for (let count = 0, start = 0; count < MAX_TITLE_ROWS && start < text.length; count++) {
		const end = startOfNextLine(text, start);
		for (const delimiter of DELIMITERS) {
			const typed = text.slice(start, Math.min(end, start + MAX_HEADER_LENGTH)).split(delimiter);
			const cells = typed.map((cell) => cell.trim().replace(/^"|"$/g, ''));
			const spaced = typed.slice(1).every((cell) => cell[0] === ' ');
			if (cells.length > 1) candidates.push({ cells, start, delimiter, spaced });
		}
		start = end;
	}
	const header = findHeader(candidates, sourceLocale);
	if (header) return header;
	throw noHeader();
}

const printCell = (cell: string, quoted: boolean): string =>
	stringify([[cell]], { eof: false, quoted, quoted_match: /[\r\n,;\t|]|^\s|\s$/ });

export const printRow = (
	cells: string[],
	{ delimiter, eol }: Pick<CsvTable, 'delimiter' | 'eol'>
): string => cells.map((cell) => printCell(cell, false)).join(delimiter) + eol;

/** Gives a row other cells. Those that stay the same keep their spelling. */
export function changeRow(
	text: string,
	row: CsvRow,
	cells: string[],
	{ delimiter }: CsvTable
): Splice {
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
