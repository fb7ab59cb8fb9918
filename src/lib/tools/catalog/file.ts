import { readFile, stat } from 'node:fs/promises';
import { decode, encode, type DecodedText } from './encoding.js';
import { fatalProblemOf, FileError } from './file-error.js';
import type { Format, FormatContext, ReadResult, WrittenEntry } from './format.js';

const MAX_MEGABYTES = 50;
export const MAX_BYTES = MAX_MEGABYTES * 2 ** 20;

export interface CatalogFile extends ReadResult, DecodedText {}

const unreadable = (error: unknown): CatalogFile => ({
	entries: [],
	problems: [fatalProblemOf(error)],
	text: '',
	encoding: 'utf-8',
	bom: false
});

const tooLarge = (): CatalogFile =>
	unreadable(
		new FileError('limit', `The file is larger than ${MAX_MEGABYTES} MB. Split it into namespaces.`)
	);

/**
 * Reads and decodes the file at `context.path`. What is wrong inside it comes back as problems;
 * only an error of the file system, such as `ENOENT`, is thrown.
 */
export async function readCatalogFile(
	format: Format,
	context: FormatContext,
	options: { encoding?: string } = {}
): Promise<CatalogFile> {
	if ((await stat(context.path)).size > MAX_BYTES) return tooLarge();
	return readCatalogBytes(format, context, await readFile(context.path), options.encoding);
}

/** As `readCatalogFile`, for bytes that are at hand. */
export async function readCatalogBytes(
	format: Format,
	context: FormatContext,
	bytes: Buffer,
	encoding?: string
): Promise<CatalogFile> {
	if (bytes.length > MAX_BYTES) return tooLarge();
	try {
		const decoded = format.binary
			? { text: bytes.toString('latin1'), encoding: 'latin1', bom: false }
			: await decode(bytes, encoding, format.charset);
		return { ...(await format.read(decoded.text, context)), ...decoded };
	} catch (error) {
		return unreadable(error);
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
	if (format.binary) return Buffer.from(text, 'latin1');
	// The built-in formats keep each line's own end. A user's format need not think about it.
	const isCrlf = previous?.text.includes('\r\n') && !/(?<!\r)\n/.test(previous.text);
	if (isCrlf && !text.includes('\r')) text = text.replaceAll('\n', '\r\n');
	return encode({
		text: text.replace(/^\uFEFF/, ''),
		encoding: previous?.encoding ?? 'utf-8',
		bom: previous ? previous.bom : text.startsWith('\uFEFF')
	});
}
