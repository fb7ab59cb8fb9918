import type { Entry } from '../../catalog/entry.js';
import { fatalProblemOf } from '../../catalog/file-error.js';
import type { FileProblem, ReadResult } from '../../catalog/format.js';
import { attempt } from '../attempt.js';
import { duplicateProblem } from '../duplicate.js';
import { entryOf, type Cells } from './cells.js';
import { SeveralLocales, type Columns, type Row } from './columns.js';
import { COLUMNS } from './headings.js';

/** The messages in the rows of a table. */
export class Records<Each extends Row> {
	readonly problems: FileProblem[] = [];
	/** The rows of each key. The first has the entry, if it could be read. */
	readonly byKey = new Map<string, { rows: Each[]; entry?: Entry }>();

	/** @param check Throws a `FileError` at a row that the kind of file cannot give as text. */
	add(rows: Each[], { indexes }: Columns, check: (row: Each) => void): void {
		for (const row of rows) {
			const { line } = row;
			if (!row.cells.some((cell) => cell.trim())) continue;
			const cells = Object.fromEntries(
				COLUMNS.map((column) => [column, row.cells[indexes[column] ?? -1] ?? ''])
			) as Cells;
			const { key } = cells;
			const record = this.byKey.get(key) ?? { rows: [] };
			this.byKey.set(key, record);
			if (record.rows.push(row) > 1 && key) {
				this.problems.push(duplicateProblem(key, line, record.rows[0].line));
				continue;
			}
			attempt(this.problems, { key: key || undefined, line }, () => {
				check(row);
				record.entry = entryOf(cells, line);
			});
		}
	}

	get entries(): Entry[] {
		return [...this.byKey.values()].flatMap(({ entry }) => entry ?? []);
	}
}

/** Reads a table, or lists its locales if one of them has to be chosen first. */
export function readOrList(read: () => ReadResult): ReadResult {
	try {
		return read();
	} catch (error) {
		if (!(error instanceof SeveralLocales)) throw error;
		return { entries: [], problems: [fatalProblemOf(error)], locales: error.locales };
	}
}
