import { isAscii, isUtf8 } from 'node:buffer';
import { FileError } from './file-error.js';

/** A file's text, and how to turn it back into the same bytes. */
export interface DecodedText {
	text: string;
	encoding: string;
	bom: boolean;
}

// UTF-32LE's mark starts with UTF-16LE's, so it goes first.
const MARKS = Object.entries({
	'utf-8': 'efbbbf',
	'utf-32le': 'fffe0000',
	'utf-32be': '0000feff',
	'utf-16le': 'fffe',
	'utf-16be': 'feff'
});

/** What translators send by mistake, by its first four bytes. */
const BINARIES: Record<string, string> = {
	'504b0304':
		'This is a zip archive or a workbook, not text. Unpack it or, if it is a workbook, name it .xlsx.',
	d0cf11e0: 'This is an Office document, not text. Save it as .xlsx or CSV (UTF-8).',
	de120495: 'This is a compiled .mo file. Use the .po file that it was made from.'
};

const REPLACEMENT = '\uFFFD';
const SAVE_AS_UTF8 = 'Save the file as UTF-8';

const isUtf8Name = (name: string): boolean => /^utf-?8$/i.test(name);
const loadIconv = async (): Promise<typeof import('iconv-lite')> =>
	(await import('iconv-lite')).default;
const lineAt = (text: string, offset: number): number =>
	text.slice(0, offset).split(/\r\n?|\n/).length;

/**
 * Decodes by the first that applies: a byte-order mark, the zero bytes of UTF-16, the file's own
 * declaration, valid UTF-8, the user's choice. A code page is never guessed.
 */
export async function decode(
	bytes: Buffer,
	chosen?: string,
	declaredIn?: (head: string) => string | undefined
): Promise<DecodedText> {
	const start = bytes.toString('hex', 0, 4);
	if (Object.hasOwn(BINARIES, start)) throw new FileError('encoding', BINARIES[start]);
	const mark = MARKS.find(([, hex]) => start.startsWith(hex));
	const body = mark ? bytes.subarray(mark[1].length / 2) : bytes;
	const encoding =
		mark?.[0] ??
		unmarkedUtf16(bytes) ??
		(await unmarkedEncoding(bytes, chosen, declaredIn?.(bytes.toString('latin1', 0, 65_536))));
	const text = isUtf8Name(encoding) ? decodeUtf8(body) : await decodeOther(body, encoding);

	const zero = text.indexOf('\0');
	if (zero >= 0) {
		const message = `The file holds a zero byte, so it is not text in ${encoding}. ${SAVE_AS_UTF8}.`;
		throw new FileError('encoding', message, { line: lineAt(text, zero) });
	}
	return { text, encoding: encoding.toLowerCase(), bom: !!mark };
}

/** Every format starts with ASCII, which UTF-16 pairs with a zero byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
	if (bytes.length < 4 || bytes.length % 2) return;
	if (bytes[0] && !bytes[1] && (bytes[2] || bytes[3])) return 'utf-16le';
	if (!bytes[0] && bytes[1] && (bytes[2] || bytes[3])) return 'utf-16be';
}

async function unmarkedEncoding(
	bytes: Buffer,
	chosen?: string,
	declared?: string
): Promise<string> {
	const looksUtf8 = !isAscii(bytes) && isUtf8(bytes);
	// One project can hold old files in a code page and new ones, which are written in UTF-8.
	if (!declared) return looksUtf8 ? 'utf-8' : (chosen ?? 'utf-8');
	// A declaration that could be read byte by byte is not in UTF-16, whatever it says.
	if (/^utf-?(8|16|32)/i.test(declared)) return isUtf8(bytes) ? 'utf-8' : (chosen ?? 'utf-8');
	if (!looksUtf8) {
		const fits = !chosen || (await decodeOther(bytes, declared).then(Boolean, () => false));
		return fits ? declared : chosen;
	}
	if (chosen) return chosen;
	throw new FileError(
		'ambiguous',
		`The file declares the charset ${declared}, but its bytes look like UTF-8. Declare UTF-8 in it, or give its encoding with the \`encoding\` option.`
	);
}

function decodeUtf8(bytes: Buffer): string {
	const text = bytes.toString('utf8');
	if (isUtf8(bytes)) return text;
	const offset = text.indexOf(REPLACEMENT);
	const word = /[\w\uFFFD]{0,20}$/.exec(text.slice(Math.max(0, offset - 20), offset))![0];
	throw new FileError(
		'encoding',
		`"${word + /^\S{1,20}/.exec(text.slice(offset))![0]}" is not UTF-8, and the file does not say which code page it is in. ${SAVE_AS_UTF8}, or name the code page with the \`encoding\` option, such as windows-1252.`,
		{ line: lineAt(text, offset) }
	);
}

async function decodeOther(bytes: Buffer, encoding: string): Promise<string> {
	const iconv = await loadIconv();
	if (!iconv.encodingExists(encoding) || /^(base64|hex)$/i.test(encoding)) {
		throw new FileError(
			'encoding',
			`"${encoding}" is not a known encoding. Use a name such as utf-8, windows-1252 or shift_jis.`
		);
	}
	const text = iconv.decode(bytes, encoding, { stripBOM: false });
	const unicode = /^utf/i.test(encoding);
	const offset = unicode ? (bytes.length % 2 ? text.length : -1) : text.indexOf(REPLACEMENT);
	if (offset < 0) return text;
	throw new FileError(
		'encoding',
		`These bytes are not ${encoding}. ${SAVE_AS_UTF8}, or name its real encoding with the \`encoding\` option.`,
		{ line: lineAt(text, offset) }
	);
}

/** The inverse of `decode`. Throws rather than write a `?` for what the encoding lacks. */
export async function encode({ text, encoding, bom }: DecodedText): Promise<Buffer> {
	const marked = bom ? '\uFEFF' + text : text;
	const iconv = isUtf8Name(encoding) ? undefined : await loadIconv();
	const bytes = iconv ? iconv.encode(marked, encoding, { addBOM: false }) : Buffer.from(marked);
	const back = iconv ? iconv.decode(bytes, encoding, { stripBOM: false }) : bytes.toString();
	if (back === marked) return bytes;

	let offset = 0;
	while (back[offset] === marked[offset]) offset++;
	const character = JSON.stringify(String.fromCodePoint(marked.codePointAt(offset) ?? 0));
	const fix = iconv ? `${SAVE_AS_UTF8} first.` : 'It is half of a character: remove it.';
	throw new FileError('encoding', `${encoding} cannot hold ${character}. ${fix}`, {
		line: lineAt(marked, offset)
	});
}
