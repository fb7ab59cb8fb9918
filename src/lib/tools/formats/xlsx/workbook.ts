import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/node';
import { FileError } from '../../catalog/file-error.js';
import type { Row } from '../table/columns.js';

const MAX_MEGABYTES = 200;

export interface SheetRow extends Row {
	/** By column, what a cell holds if that is not text. */
	kinds: (string | undefined)[];
}

export interface Sheet {
	name: string;
	rows: SheetRow[];
}

/** The sheets of a workbook, with every cell as text. */
export async function sheetsOf(bytes: Buffer): Promise<Sheet[]> {
	if (bytes.toString('hex', 0, 4) === 'd0cf11e0') {
		const message =
			'This is an old .xls workbook, or one with a password. Save it as .xlsx, without a password.';
		throw new FileError('file-syntax', message);
	}
	try {
		const sheets = await readXlsxFile(repack(bytes), { trim: false });
		return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map(rowOf) }));
	} catch (error) {
		if (error instanceof FileError) throw error;
		const cause = (error as Error).message.split('\n')[0].slice(0, 100);
		throw new FileError(
			'file-syntax',
			`Not a valid workbook (${cause}). Open it in a spreadsheet, and save it as .xlsx. If it is CSV, rename it.`
		);
	}
}

/** Bounds what is unpacked, and makes text of errors such as `#NAME?`, which are else read as empty. */
function repack(bytes: Buffer): Buffer {
	let left = MAX_MEGABYTES * 2 ** 20;
	const parts = unzipSync(bytes, {
		filter({ name, originalSize }) {
			if (!/\.(xml|rels)$/.test(name)) return false;
			left -= originalSize;
			if (left >= 0) return true;
			const message = `The workbook unpacks to more than ${MAX_MEGABYTES} MB. Split it.`;
			throw new FileError('limit', message);
		}
	});
	for (const name of Object.keys(parts).filter((each) => each.includes('/worksheets/'))) {
		parts[name] = strToU8(strFromU8(parts[name]).replace(/ t="e"(?=[^<>]*(?<!\/)>)/g, ' t="str"'));
	}
	return Buffer.from(zipSync(parts, { level: 0 }));
}

function rowOf(values: unknown[], index: number): SheetRow {
	return {
		line: index + 1,
		cells: values.map((value) =>
			value instanceof Date ? (value.toJSON() ?? '') : `${value ?? ''}`
		),
		kinds: values.map((value) => {
			if (value === null || typeof value === 'string') return undefined;
			return value instanceof Date ? 'date' : typeof value === 'number' ? 'number' : 'truth value';
		})
	};
}
