import { readFile, stat } from 'node:fs/promises';
import { decode, encode, type DecodedText } from './encoding.js';
import { fatalProblemOf, FileError } from './file-error.js';
import type { Format, FormatContext, ReadResult, WrittenEntry } from './format.js';

const MAX_MEGABYTES = 50;

export interface CatalogFile extends ReadResult, DecodedText {}

/**
 * Reads and decodes the file at `context.path`. What is wrong inside it comes back as problems;
 * only an error of the file system, such as `ENOENT`, is thrown.
 */
export async function readCatalogFile(
	format: Format,
	context: FormatContext,
	options: { encoding?: string } = {}
): Promise<CatalogFile> {
	let decoded: DecodedText = { text: '', encoding: 'utf-8', bom: false };
	try {
		if ((await stat(context.path)).size > MAX_MEGABYTES * 2 ** 20) {
			throw new FileError(
				'limit',
				`The file is larger than ${MAX_MEGABYTES} MB. Split it into namespaces.`
			);
		}
		decoded = await decode(await readFile(context.path), options.encoding, format.charset);
		return { ...(await format.read(decoded.text, context)), ...decoded };
	} catch (error) {
		return { entries: [], problems: [fatalProblemOf(error)], ...decoded };
	}
}

/**
 * The bytes of a file that holds `entries`, in the encoding and with the line ends of `previous`.
 * Throws a `FileError` when writing would lose something.
 */
export async function renderCatalogFile(
	format: Format,
	context: FormatContext,
	entries: WrittenEntry[],
	previous?: CatalogFile
): Promise<Buffer> {
	if (!format.write) {
		throw new FileError(
			'unsupported',
			`The ${format.name} format is read only. Edit the file by hand, or convert it with \`runeglot export --format json\`.`
		);
	}
	const fatal = previous?.problems.find((problem) => problem.fatal);
	if (fatal) throw new FileError(fatal.code, fatal.message, fatal);

	let text = await format.write(entries, context, previous?.text);
	// The built-in formats keep each line's own end. A user's format need not think about it.
	if (previous?.text.includes('\r\n') && !text.includes('\r')) text = text.replaceAll('\n', '\r\n');
	return encode({
		text: text.replace(/^\uFEFF/, ''),
		encoding: previous?.encoding ?? 'utf-8',
		bom: previous ? previous.bom : text.startsWith('\uFEFF')
	});
}
