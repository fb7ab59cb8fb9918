import { writingOf } from '../../../runtime/core/locale/tag.js';
import { FileError } from '../../catalog/file-error.js';
import { localeOfHeading } from './heading-locale.js';
import { isHeadingOf, LOOSE_KEY_HEADINGS, normalize } from './headings.js';

export const MAX_TITLE_ROWS = 20;

/** A row, which may be the header. */
interface Candidate {
	cells: string[];
}

/** The first row that names the columns. Those above it are titles. */
export function findHeader<Row extends Candidate>(
	rows: Row[],
	sourceLocale: string
): Row | undefined {
	const names = ({ cells }: Row): string[] => cells.map((cell) => cell.trim());
	const namesKeys = (row: Row): boolean =>
		names(row).filter(Boolean).length > 1 && row.cells.some((cell) => isHeadingOf('key', cell));
	const textsIn = (row: Row): string[] =>
		names(row)
			.slice(1)
			.flatMap((name) =>
				isHeadingOf('source', name)
					? sourceLocale
					: (localeOfHeading(name, sourceLocale) ?? (isHeadingOf('text', name) ? '' : []))
			);

	// Beside the source's language and another, the first column holds keys whatever its heading.
	const isPlain = (row: Row): boolean => {
		const texts = textsIn(row);
		const hasSource = texts.some((each) => each && writingOf(each) === writingOf(sourceLocale));
		return texts.length > 1 && hasSource;
	};
	const isSparse = (row: Row): boolean =>
		['', ...LOOSE_KEY_HEADINGS].includes(normalize(row.cells[0] ?? '')) && textsIn(row).length > 0;

	const first = rows.findIndex((row) => namesKeys(row) || isPlain(row));
	if (first < 0) return rows.find(isSparse);
	// Under `str,de`, a message may have the key `id`.
	return rows.slice(0, first).find((row) => isSparse(row) && row.cells[0].trim()) ?? rows[first];
}

export const noHeader = (): FileError =>
	new FileError(
		'file-syntax',
		'No row names the columns. Start the table with a row such as: key,en,de',
		{ line: 1 }
	);
