import type { Column, Rows, State } from '../../protocol.js';

/** Each filter but `all` is a set of bits, of which a cell must have one. */
const BITS = { missing: 1, stale: 2, unreviewed: 4, faulty: 8, unsaved: 16 };
const MASKS = { ...BITS, open: BITS.missing | BITS.stale | BITS.unreviewed | BITS.faulty };
const STATE_BITS: Record<State, number> = {
	missing: BITS.missing,
	stale: BITS.stale,
	review: BITS.unreviewed,
	done: 0,
	inherited: 0
};

export const FILTERS = [
	'all',
	'open',
	'missing',
	'stale',
	'unreviewed',
	'faulty',
	'unsaved'
] as const;
export type Filter = (typeof FILTERS)[number];

export const passes = (bits: number, filter: Filter): boolean =>
	filter === 'all' || (bits & MASKS[filter]) !== 0;

const known = new WeakMap<Column, Uint8Array>();

/** By row, the filters that a column's cell passes. */
export function bitsOf(column: Column, unsavedRows: number[]): Uint8Array {
	if (!known.has(column)) {
		const { states, faults } = column;
		const bitsAt = (state: State, row: number): number =>
			STATE_BITS[state] | (faults[row] ? BITS.faulty : 0);
		known.set(column, Uint8Array.from(states, bitsAt));
	}
	const bits = known.get(column)!.slice();
	for (const row of unsavedRows) bits[row] |= BITS.unsaved;
	return bits;
}

/** By row, the filters that any of its cells passes. */
export function unite(columns: Uint8Array[]): Uint8Array {
	const [first = new Uint8Array(), ...others] = columns;
	const united = first.slice();
	for (const bits of others) for (let row = 0; row < bits.length; row++) united[row] |= bits[row];
	return united;
}

/** The rows that have a text in their key, their description or one of the columns, in any case. */
export function search({ keys, descriptions }: Rows, columns: Column[], text: string): number[] {
	const all = [...keys.keys()];
	if (!text.trim()) return all;
	const pattern = new RegExp(text.trim().replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'), 'iu');
	const isFound = new Uint8Array(keys.length);
	for (const texts of [keys, descriptions, ...columns.map((column) => column.texts)]) {
		for (const row of all) if (!isFound[row] && pattern.test(texts[row])) isFound[row] = 1;
	}
	return all.filter((row) => isFound[row]);
}
