import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { occupied } from '../occupied.js';
import { cellsOf, newColumns } from '../table/cells.js';
import { Headings, noColumnFor, type Columns } from '../table/columns.js';
import { COLUMNS, headingOf } from '../table/headings.js';
import { readOrList, Records } from '../table/records.js';
import { applySplices, type Splice } from '../text/splice.js';
import { guard, unguard } from './formula-guard.js';
import { changeRow, parseCsv, printRow, type CsvRow, type CsvTable } from './syntax.js';

interface Sheet extends CsvTable, Columns {
	records: Records<CsvRow & { written: CsvRow }>;
}

function readSheet(text: string, context: FormatContext): Sheet {
	const table = parseCsv(text, context.sourceLocale);
	const columns = new Headings(table, context).columnsFor(context.locale);
	if (!columns) throw noColumnFor(context.locale ?? context.sourceLocale, table);

	const records: Sheet['records'] = new Records();
	const rows = table.rows.map((row) => ({ ...row, cells: row.cells.map(unguard), written: row }));
	records.add(rows, columns, ({ cells }) => {
		if (!cells.slice(table.header.cells.length).some((cell) => cell.trim())) return;
		const message = `This row has more cells than the header. Put a text that holds ${JSON.stringify(table.delimiter)} in quotes.`;
		throw new FileError('ambiguous', message);
	});
	return { ...table, ...columns, records };
}

export const read = (text: string, context: FormatContext): ReadResult =>
	readOrList(() => {
		const { records, locale } = readSheet(text, context);
		return { entries: records.entries, problems: records.problems, locale };
	});

export function write(entries: WrittenEntry[], context: FormatContext, previous?: string): string {
	const text = previous ?? newHeader(context, entries);
	const sheet = readSheet(text, context);
	const { header, indexes, eol } = sheet;
	const records = sheet.records.byKey;
	const headings = [...header.cells];
	const wanted = new Set(entries.map(({ key }) => key));
	const renamed = new Set<CsvRow>();
	const splices: Splice[] = [];
	let added = '';

	for (const entry of entries) {
		const { key, renamedFrom } = entry;
		if (!key)
			throw new FileError('unsupported', 'A row needs a key that is not empty. Use another.');
		let record = records.get(key);
		if (record && !record.entry) {
			if (entry.state === 'untranslated') continue;
			throw occupied(key, record.rows[0].line);
		}
		if (!record && renamedFrom !== undefined && !wanted.has(renamedFrom)) {
			record = records.get(renamedFrom);
			if (!record?.entry || renamed.has(record.rows[0])) record = undefined;
			else renamed.add(record.rows[0]);
		}

		const [before, after] = [record && cellsOf(record.entry!), cellsOf(entry)];
		const keepsSource = entry.source === undefined || indexes.source === undefined;
		const changed = COLUMNS.filter(
			(column) =>
				after[column] !== (before?.[column] ?? '') && !(column === 'source' && keepsSource)
		);
		if (!changed.length) continue;
		const cells = [...(record?.rows[0].written.cells ?? headings.map(() => ''))];
		for (const column of changed)
			cells[(indexes[column] ??= headings.push(headingOf(column)) - 1)] = guard(after[column]);
		const filled = Array.from(cells, (cell) => cell ?? '');
		if (record) splices.push(changeRow(text, record.rows[0].written, filled, sheet));
		else added += printRow(filled, sheet);
	}

	for (const [key, { rows, entry }] of records) {
		if (!entry || wanted.has(key)) continue;
		for (const row of rows) if (!renamed.has(row)) splices.push([row.start, row.end, '']);
	}
	if (headings.length > header.cells.length) splices.push(changeRow(text, header, headings, sheet));
	const result = applySplices(text, splices);
	// Without the byte-order mark, Excel reads UTF-8 in the system's code page.
	return (
		(previous === undefined ? '\uFEFF' : '') +
		result +
		(added && !/[\r\n]$/.test(result) ? eol : '') +
		added
	);
}

const newHeader = (context: FormatContext, entries: Entry[]): string =>
	printRow([...newColumns(entries, context).values()], {
		delimiter: context.path.endsWith('.tsv') ? '\t' : ',',
		eol: '\n'
	});
