import type { FileProblem } from '../catalog/format.js';
import * as is from '../options/rules.js';

const VERSION = 1;

/** What is known about a translation, for as long as its text stays the same. */
export interface Mark {
	/** The fingerprint of the source text that was translated. */
	source: string;
	/** The fingerprint of the translation. */
	text: string;
	review: boolean;
	machine: boolean;
}

/** What the catalogs have no place for. Marks stay as they are stored until one is needed. */
export interface State {
	descriptions: Map<string, string>;
	contexts: Map<string, string>;
	/** By locale, then by key. The inner objects have no prototype. */
	marks: Map<string, Record<string, string>>;
}

export const emptyState = (): State => ({
	descriptions: new Map(),
	contexts: new Map(),
	marks: new Map()
});

export function readMark(stored: string): Mark {
	const [source, text, ...flags] = String(stored).split(' ');
	return { source, text, review: flags.includes('review'), machine: flags.includes('machine') };
}

/** Whether a stored mark has no flags, and is for the source text with that fingerprint. */
export const isPlainMark = (stored: string, source: string): boolean =>
	stored.length === 2 * source.length + 1 && stored.startsWith(source);

export const writeMark = ({ source, text, review, machine }: Mark): string =>
	`${source} ${text}${review ? ' review' : ''}${machine ? ' machine' : ''}`;

const texts = is.recordOf(is.text);
const shape = is.having({
	version: is.must(`${VERSION}`, (value) => value === VERSION),
	descriptions: is.optional(texts),
	contexts: is.optional(texts),
	// Marks are many, and one that is damaged only fails to match its text.
	locales: is.optional(is.recordOf(is.record))
});

export function parseState(text: string): { state: State; problem?: FileProblem } {
	const broken = (message: string, line?: number): ReturnType<typeof parseState> => ({
		state: emptyState(),
		problem: { code: 'file-syntax', message, line, fatal: true }
	});
	const restore = 'Mend it or restore it from version control.';

	let data;
	try {
		data = JSON.parse(text);
	} catch (error) {
		const conflict = text.split('\n').findIndex((line) => line.startsWith('<<<<<<<'));
		return conflict < 0
			? broken(`the state file is not JSON: ${(error as Error).message}. ${restore}`)
			: broken('the state file has a merge conflict. Keep the lines of both sides.', conflict + 1);
	}
	if (data?.version > VERSION) {
		return broken(
			`the state file has version ${data.version}, and this runeglot reads ${VERSION}. Update runeglot.`
		);
	}
	const fault = shape(data, 'state');
	if (fault) return broken(`${fault} ${restore}`);

	const locales = Object.entries<Record<string, string>>(data.locales ?? {});
	return {
		state: {
			descriptions: new Map(Object.entries(data.descriptions ?? {})),
			contexts: new Map(Object.entries(data.contexts ?? {})),
			marks: new Map(locales.map(([locale, marks]) => [locale, Object.setPrototypeOf(marks, null)]))
		}
	};
}

/** One sorted line a fact, so that branches merge. It keeps the layout of the `previous` text. */
export function printState(state: State, previous = ''): string {
	const indent = /^[ \t]+/m.exec(previous)?.[0] ?? '\t';
	const newline = previous.includes('\r\n') ? '\r\n' : '\n';
	const block = (lines: string[], depth: number): string => {
		const start = newline + indent.repeat(depth);
		return lines.length ? `{${start}${indent}${lines.join(`,${start}${indent}`)}${start}}` : '';
	};
	const field = (name: string, value: string): string[] =>
		value ? [`${JSON.stringify(name)}: ${value}`] : [];
	const sorted = <Value>(pairs: Iterable<[string, Value]>): [string, Value][] =>
		[...pairs].sort(([a], [b]) => (a < b ? -1 : 1));
	const table = (pairs: Iterable<[string, string]>, depth: number): string =>
		block(
			sorted(pairs).flatMap(([key, value]) => field(key, JSON.stringify(value))),
			depth
		);

	const locales = sorted(state.marks).flatMap(([locale, marks]) =>
		field(locale, table(Object.entries(marks), 2))
	);
	const fields = [
		...field('version', `${VERSION}`),
		...field('descriptions', table(state.descriptions, 1)),
		...field('contexts', table(state.contexts, 1)),
		...field('locales', block(locales, 1))
	];
	return block(fields, 0) + newline;
}
