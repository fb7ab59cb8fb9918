import type { Entry } from '../../catalog/entry.js';
import { FileError } from '../../catalog/file-error.js';
import type { FileProblem, FormatContext, ReadResult, WrittenEntry } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { occupied } from '../occupied.js';
import { isSameLocale } from '../same-locale.js';
import { applySplices, type Splice } from '../text/splice.js';
import { cellsOf, entryOf, guard, unguard, type Cells } from './cells.js';
import { findColumns, headingOf, type Column, type Columns } from './columns.js';
import { changeRow, parseTable, printRow, type Row, type Table } from './table.js';

const COLUMNS: Column[] = [
	'key',
	'source',
	'text',
	'state',
	'context',
	'description',
	'references',
	'stamp'
];

interface Sheet extends Table, Columns {
	problems: FileProblem[];
	/** The rows of each key. The first has the entry, if it could be read. */
	records: Map<string, { rows: Row[]; entry?: Entry }>;
}

function readSheet(text: string, context: FormatContext): Sheet {
	const table = parseTable(text);
	const { header, delimiter } = table;
	const columns = findColumns(header.cells, header.line, context);
	const sheet: Sheet = { ...table, ...columns, problems: [], records: new Map() };

	for (const row of table.rows) {
		const { line } = row;
		if (!row.cells.some((cell) => cell.trim())) continue;
		const cellOf = (column: Column): string =>
			unguard(row.cells[columns.indexes[column] ?? -1] ?? '');
		const cells = Object.fromEntries(COLUMNS.map((column) => [column, cellOf(column)])) as Cells;
		const { key } = cells;
		const record = sheet.records.get(key) ?? { rows: [] };
		sheet.records.set(key, record);
		if (record.rows.push(row) > 1 && key) {
			sheet.problems.push(duplicateProblem(key, line, record.rows[0].line));
			continue;
		}
		attempt(sheet.problems, { key: key || undefined, line }, () => {
			if (row.cells.slice(header.cells.length).some((cell) => cell.trim())) {
				const message = `This row has more cells than the header. Put a text that holds ${JSON.stringify(delimiter)} in quotes.`;
				throw new FileError('ambiguous', message);
			}
			record.entry = entryOf(cells, line);
		});
	}
	return sheet;
}

export function read(text: string, context: FormatContext): ReadResult {
	const { records, problems, locale } = readSheet(text, context);
	return { entries: [...records.values()].flatMap(({ entry }) => entry ?? []), problems, locale };
}

export function write(entries: WrittenEntry[], context: FormatContext, previous?: string): string {
	const text = previous ?? newHeader(context, entries);
	const sheet = readSheet(text, context);
	const { header, indexes, records, eol } = sheet;
	const headings = [...header.cells];
	const wanted = new Set(entries.map(({ key }) => key));
	const renamed = new Set<Row>();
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
		const cells = [...(record?.rows[0].cells ?? headings.map(() => ''))];
		for (const column of changed)
			cells[(indexes[column] ??= headings.push(headingOf(column)) - 1)] = guard(after[column]);
		const filled = Array.from(cells, (cell) => cell ?? '');
		if (record) splices.push(changeRow(text, record.rows[0], filled, sheet));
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

function newHeader(
	{ path, sourceLocale, locale = sourceLocale }: FormatContext,
	entries: Entry[]
): string {
	const stamps = entries.some(({ stamp }) => stamp) ? [headingOf('stamp')] : [];
	const locales = isSameLocale(locale, sourceLocale) ? [locale] : [sourceLocale, locale];
	return printRow(['key', ...locales, 'state', 'context', 'description', 'references', ...stamps], {
		delimiter: path.endsWith('.tsv') ? '\t' : ',',
		eol: '\n'
	});
}
