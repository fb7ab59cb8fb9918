import type { ParseError } from 'jsonc-parser';
import { decode } from '../../catalog/encoding.js';
import { fatalProblemOf, FileError } from '../../catalog/file-error.js';
import type { FileProblem } from '../../catalog/format.js';
import * as is from '../options/rules.js';
import { readVersion1 } from './mark.js';
import { Marks } from './marks.js';

const VERSION = 2;

/** What the catalogs have no place for. */
export interface State {
	descriptions: Map<string, string>;
	contexts: Map<string, string>;
	/** By locale. */
	marks: Map<string, Marks>;
}

export const emptyState = (): State => ({
	descriptions: new Map(),
	contexts: new Map(),
	marks: new Map()
});

interface StoredState {
	descriptions?: Record<string, string>;
	contexts?: Record<string, string>;
	/** Version 1 has a mark under each key, and version 2 a list of lines. */
	locales?: Record<string, Record<string, unknown> | unknown[]>;
}

const texts = is.recordOf(is.text);
const shapeOf = (version: number): is.Rule =>
	is.having({
		version: is.must(`${VERSION}`, (value) => value === 1 || value === VERSION),
		descriptions: is.optional(texts),
		contexts: is.optional(texts),
		// Marks are many, and one that is damaged only fails to match its text.
		locales: is.optional(is.recordOf(version === 1 ? is.record : is.must('a list', Array.isArray)))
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
	const fault = shapeOf(version)(data, 'state');
	if (fault) {
		const message =
			version > VERSION
				? `the state file has version ${version}, and this runeglot reads up to ${VERSION}. Update runeglot.`
				: `${fault} ${RESTORE}`;
		throw new FileError('file-syntax', message);
	}
	const { descriptions = {}, contexts = {}, locales = {} } = data as StoredState;
	return {
		descriptions: new Map(Object.entries(descriptions)),
		contexts: new Map(Object.entries(contexts)),
		marks: new Map(Object.entries(locales).map(([locale, marks]) => [locale, marksOf(marks)]))
	};
}

function marksOf(stored: Record<string, unknown> | unknown[]): Marks {
	if (Array.isArray(stored)) return new Marks(stored.map(String));
	const loose = Object.entries(stored).map(([key, mark]) => readVersion1(key, String(mark)));
	return new Marks([], loose);
}

/** Sorted, and on many lines, so that branches merge. It keeps the layout of the `previous` text. */
export function printState(state: State, previous = ''): string {
	const indent = /^[ \t]+/m.exec(previous)?.[0] ?? '\t';
	const newline = previous.includes('\r\n') ? '\r\n' : '\n';
	const block = (lines: string[], depth: number, [open, close] = '{}'): string => {
		const start = newline + indent.repeat(depth);
		const body = lines.join(`,${start}${indent}`);
		return body && `${open}${start}${indent}${body}${start}${close}`;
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
		field(
			locale,
			block(
				marks.lines.map((line) => JSON.stringify(line)),
				2,
				'[]'
			)
		)
	);
	const fields = [
		...field('version', `${VERSION}`),
		...field('descriptions', table(state.descriptions, 1)),
		...field('contexts', table(state.contexts, 1)),
		...field('locales', block(locales, 1))
	];
	return block(fields, 0) + newline;
}
