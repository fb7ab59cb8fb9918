import { FileError } from '../../catalog/file-error.js';
import type { FormatContext, ReadResult } from '../../catalog/format.js';
import { isSameLocale } from '../same-locale.js';
import {
	Headings,
	noColumnFor,
	SeveralLocales,
	type Columns,
	type Table
} from '../table/columns.js';
import { findHeader, MAX_TITLE_ROWS, noHeader } from '../table/header.js';
import { localeOfHeading } from '../table/heading-locale.js';
import { readOrList, Records } from '../table/records.js';
import { sheetsOf, type Sheet, type SheetRow } from './workbook.js';

/** Reads every sheet that has a header and the locale. Others hold instructions or other locales. */
export async function read(bytes: string, context: FormatContext): Promise<ReadResult> {
	const sheets = await sheetsOf(Buffer.from(bytes, 'latin1'));
	const tables = sheets.flatMap((sheet) => tableOf(sheet, context) ?? []);
	if (!tables.length) throw noHeader();
	return readOrList(() => readTables(tables, context));
}

interface NamedTable extends Table<SheetRow> {
	name: string;
}

function tableOf({ name, rows }: Sheet, context: FormatContext): NamedTable | undefined {
	const header = findHeader(rows.slice(0, MAX_TITLE_ROWS), context.sourceLocale);
	if (!header) return;
	const table = { name, header, rows: rows.slice(header.line) };

	// On a sheet that is named `French`, the column `translation` is in that language.
	const locale = localeOfHeading(name.trim(), context.sourceLocale);
	const headings = new Headings(table, context);
	const columns = locale && !headings.targets.length ? headings.columnsFor() : undefined;
	if (!columns || columns.locale) return table;
	return {
		...table,
		header: { ...header, cells: header.cells.with(columns.indexes.text!, locale!) }
	};
}

function readTables(tables: NamedTable[], context: FormatContext): ReadResult {
	const headings = tables.map((table) => new Headings(table, context));
	const targets = headings
		.flatMap((each) => each.targets)
		.filter((target, index, all) => all.findIndex((each) => isSameLocale(each, target)) === index);
	if (!context.locale && targets.length > 1)
		throw new SeveralLocales(targets, tables[0].header.line);
	const chosen = context.locale ?? targets[0];

	const records = new Records<SheetRow>();
	const used: Columns[] = [];
	for (const [index, table] of tables.entries()) {
		const columns = headings[index].columnsFor(chosen);
		if (!columns) continue;
		used.push(columns);
		const known = records.problems.length;
		records.add(table.rows, columns, (row) => requireText(row, columns));
		if (tables.length === 1) continue;
		for (const problem of records.problems.slice(known)) {
			problem.message = `On the sheet "${table.name}": ${problem.message}`;
		}
	}
	if (!used.length) throw noColumnFor(chosen ?? context.sourceLocale, tables[0]);
	const { entries, problems } = records;
	return { entries, problems, locale: used.find(({ locale }) => locale)?.locale };
}

/** What was typed as `50%`, `010` or `1/2` is lost once a spreadsheet has made a value of it. */
function requireText({ cells, kinds }: SheetRow, { indexes: { text, source } }: Columns): void {
	const kind = kinds[text!];
	if (!kind || (kind === 'number' && source !== undefined && cells[text!] === cells[source]))
		return;
	throw new FileError(
		'ambiguous',
		`The spreadsheet has made a ${kind} of this text (${cells[text!]}). Type it again, with ' before it.`
	);
}
