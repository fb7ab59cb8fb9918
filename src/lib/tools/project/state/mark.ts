import { digestOf } from '../fingerprint.js';

/** What is known about a translation, for as long as its key and its text stay the same. */
export interface Mark {
	/** The `sourcePrintOf` the source text that was translated. */
	source: number;
	review: boolean;
	machine: boolean;
}

/** A mark with the `idOf` its translation. The state file holds these, and neither key nor text. */
export interface StoredMark extends Mark {
	id: number;
}

// An id is told from those of a whole locale, and a source print from one other only. Together they
// have 52 bits, which a number holds exactly, and so do eight of the digits below.
const IDS = 2 ** 36;
export const SOURCES = 2 ** 16;
const WIDTH = 8;
/** What JSON needs no escape for, less the space. */
const DIGITS =
	"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~";
const VALUES = Int8Array.from({ length: 128 }, (_, code) =>
	DIGITS.indexOf(String.fromCharCode(code))
);

/** The low bits of the digest's first lane depend on the low bits of the characters alone. */
const shorten = (digest: number): number => Math.floor(digest / 2 ** 24) % SOURCES;

const idFrom = (key: string, textDigest: number): number =>
	Math.floor((digestOf(key) * 3 + textDigest) / 16) % IDS;

export const sourcePrintOf = (text: string): number => shorten(digestOf(text));

export const idOf = (key: string, text: string): number => idFrom(key, digestOf(text));

export const flagsOf = ({ review, machine }: Mark): string =>
	`${review ? ' review' : ''}${machine ? ' machine' : ''}`;

export const isSameMark = (a: Mark, b?: Mark): boolean =>
	a.source === b?.source && a.review === b.review && a.machine === b.machine;

/** A line is the digits of some marks, and then the flags that they share. */
export const printLine = (marks: StoredMark[]): string =>
	marks.map(digitsOf).join('') + flagsOf(marks[0]);

function digitsOf({ id, source }: Pick<StoredMark, 'id' | 'source'>): string {
	let digits = '';
	for (
		let rest = id * SOURCES + source;
		digits.length < WIDTH;
		rest = Math.floor(rest / DIGITS.length)
	) {
		digits = DIGITS[rest % DIGITS.length] + digits;
	}
	return digits;
}

/** Calls `found` with the number that each mark's digits spell. Damaged ones match no translation. */
export function eachMarkIn(line: string, found: (value: number) => void): void {
	const space = line.indexOf(' ');
	const end = space < 0 ? line.length : space;
	for (let start = 0; start + WIDTH <= end; start += WIDTH) {
		let value = 0;
		for (let at = start; at < start + WIDTH; at++) {
			value = value * DIGITS.length + VALUES[line.charCodeAt(at) & 127];
		}
		found(value);
	}
}

export function markFrom(value: number, line: string): StoredMark {
	const id = Math.floor(value / SOURCES);
	const hasFlags = line.includes(' ');
	return {
		id,
		source: value - id * SOURCES,
		review: hasFlags && line.includes(' review'),
		machine: hasFlags && line.includes(' machine')
	};
}

export function readLine(line: string): StoredMark[] {
	const marks: StoredMark[] = [];
	eachMarkIn(line, (value) => marks.push(markFrom(value, line)));
	return marks;
}

/** The marks that have an id, by a search for the digits with which they all begin. */
export function searchLines(lines: string[], id: number): StoredMark[] {
	const highest = digitsOf({ id, source: SOURCES - 1 });
	let start = digitsOf({ id, source: 0 });
	while (!highest.startsWith(start)) start = start.slice(0, -1);
	return lines
		.filter((line) => line.includes(start))
		.flatMap(readLine)
		.filter((mark) => mark.id === id);
}

/** Version 1 has the fingerprints of the source and the translation, and the flags, under each key. */
export function readVersion1(key: string, stored: string): StoredMark {
	const [source, text, ...flags] = stored.split(' ');
	return {
		id: idFrom(key, parseInt(text, 36) || 0),
		source: shorten(parseInt(source, 36) || 0),
		review: flags.includes('review'),
		machine: flags.includes('machine')
	};
}
