import type { ParseError } from 'jsonc-parser';
import { decode } from '../catalog/encoding.js';
import { fatalProblemOf, FileError } from '../catalog/file-error.js';
import type { FileProblem } from '../catalog/format.js';
import * as is from './options/rules.js';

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

interface StoredState {
	descriptions?: Record<string, string>;
	contexts?: Record<string, string>;
	locales?: Record<string, Record<string, string>>;
}

const texts = is.recordOf(is.text);
const shape = is.having({
	version: is.must(`${VERSION}`, (value) => value === VERSION),
	descriptions: is.optional(texts),
	contexts: is.optional(texts),
	// Marks are many, and one that is damaged only fails to match its text.
	locales: is.optional(is.recordOf(is.record))
});

const RESTORE = 'Mend it or restore it from version control.';

export interface StateRead {
	state: State;
	problem?: FileProblem;
}

/** A state file that cannot be read gives an empty state and a fatal problem. */
export async function readState(bytes: Buffer): Promise<StateRead> {
	try {
		return { state: stateOf(await dataIn((await decode(bytes)).text)) };
	} catch (error) {
		return { state: emptyState(), problem: fatalProblemOf(error) };
	}
}

async function dataIn(text: string): Promise<unknown> {
	try {
		return JSON.parse(text);
	} catch {
		// Whoever resolves a merge conflict by hand leaves a comma too many or too few.
		const { getNodeValue, parseTree, printParseErrorCode } = await import('jsonc-parser');
		const errors: ParseError[] = [];
		const tree = parseTree(text, errors, { allowTrailingComma: true });
		const fault = errors.find(({ error }) => printParseErrorCode(error) !== 'CommaExpected');
		if (!fault) return getNodeValue(tree!);
		const conflict = text.search(/^<{7}/m);
		const line = text.slice(0, conflict < 0 ? fault.offset : conflict).split('\n').length;
		const cause =
			conflict < 0
				? `is not JSON. ${RESTORE}`
				: 'has a merge conflict. Keep the lines of both sides.';
		throw new FileError('file-syntax', `the state file ${cause}`, { line });
	}
}

function stateOf(data: unknown): State {
	const version = Number((data as { version?: unknown } | null)?.version);
	const fault = shape(data, 'state');
	if (fault) {
		const message =
			version > VERSION
				? `the state file has version ${version}, and this runeglot reads ${VERSION}. Update runeglot.`
				: `${fault} ${RESTORE}`;
		throw new FileError('file-syntax', message);
	}
	const { descriptions = {}, contexts = {}, locales = {} } = data as StoredState;
	return {
		descriptions: new Map(Object.entries(descriptions)),
		contexts: new Map(Object.entries(contexts)),
		marks: new Map(
			Object.entries(locales).map(([locale, marks]) => [locale, Object.setPrototypeOf(marks, null)])
		)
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
