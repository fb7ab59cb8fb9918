import { ask } from '../../client.js';
import type { Cell, Column, Coverage, Rows } from '../../protocol.js';
import { drafts } from '../drafts.js';
import type { View } from './address.js';
import { bitsOf, FILTERS, passes, search, unite, type Filter } from './filters.js';

/** A cell by its row among all the rows, and its column among those shown. */
export interface Position {
	row: number;
	column: number;
}

const NO_ROWS: Rows = { revision: '', keys: [], descriptions: [] };

/** The messages of the chosen locales, and which of them the view lets through. */
export class Table {
	readonly view: View;
	rows: Rows = $state.raw(NO_ROWS);
	/** The source's first. */
	columns: Column[] = $state.raw([]);
	coverage: Coverage[] = $state.raw([]);
	failure: string | undefined = $state();
	#loading: Promise<void> = Promise.resolve();

	constructor(view: View) {
		this.view = $state(view);
	}

	// eslint-disable-next-line svelte/prefer-svelte-reactivity -- It is never changed.
	readonly #rowsByKey = $derived(new Map(this.rows.keys.map((key, row) => [key, row])));

	/** As one text, so that typing in a draft does not filter the table again. */
	readonly #unsaved = $derived(
		JSON.stringify(drafts.all.map(({ key, locale }) => ({ key, locale })))
	);

	readonly #cellBits = $derived.by(() => {
		const unsaved: Cell[] = JSON.parse(this.#unsaved);
		return this.columns.map((column) => {
			const own = unsaved.filter(({ locale }) => locale === column.locale);
			return bitsOf(
				column,
				own.flatMap(({ key }) => this.#rowsByKey.get(key) ?? [])
			);
		});
	});

	readonly #rowBits = $derived(unite(this.#cellBits));
	readonly #found = $derived.by(() => search(this.rows, this.columns, this.view.search));

	/** The rows that pass the search and the filter. */
	readonly shown: number[] = $derived.by(() => this.#passing(this.view.filter));

	readonly counts = $derived(
		Object.fromEntries(FILTERS.map((filter) => [filter, this.#passing(filter).length]))
	);

	/** Where the chosen cell is. It stays chosen when a filter hides it. */
	readonly position: Position | undefined = $derived.by(() => {
		const { cell } = this.view;
		const row = cell && this.#rowsByKey.get(cell.key);
		if (row === undefined) return;
		const column = this.columns.findIndex(({ locale }) => locale === cell!.locale);
		return { row, column: Math.max(column, 0) };
	});

	/** Fetches what has changed. Loads take turns, since each builds on the one before. */
	load(locales: string[]): Promise<void> {
		this.#loading = this.#loading.then(() => this.#fetch(locales));
		return this.#loading;
	}

	choose({ row, column }: Position): void {
		this.view.cell = { key: this.rows.keys[row], locale: this.columns[column].locale };
	}

	/** Chooses the first cell that passes the filter, unless the chosen one is in sight. */
	chooseFirst(): void {
		const { position, shown } = this;
		if (!shown.length || (position && shown.includes(position.row))) return;
		const [row] = shown;
		// The source comes last, since it is the translations that one is here for.
		const order = [...this.columns.keys()].slice(1);
		const column = order.find((each) => passes(this.#cellBits[each][row], this.view.filter));
		this.choose({ row, column: column ?? 0 });
	}

	/**
	 * Chooses the next cell that passes the filter, or the one before: along its column, and then in
	 * the other columns. Tells whether there was one.
	 */
	step(direction: 1 | -1): boolean {
		const { position, columns, view } = this;
		if (!position) return false;
		const rows = direction > 0 ? this.shown : this.shown.toReversed();
		const rounds = view.filter === 'all' ? 0 : columns.length;
		for (let round = 0; round <= rounds; round++) {
			const column = (position.column + direction * round + columns.length) % columns.length;
			const isAhead = (row: number): boolean =>
				round ? row !== position.row || round < rounds : direction * (row - position.row) > 0;
			const row = rows.find(
				(each) => isAhead(each) && passes(this.#cellBits[column][each], view.filter)
			);
			if (row === undefined) continue;
			this.choose({ row, column });
			return true;
		}
		return false;
	}

	#passing(filter: Filter): number[] {
		const bits = this.#rowBits;
		return this.#found.filter((row) => passes(bits[row], filter));
	}

	async #fetch(locales: string[]): Promise<void> {
		try {
			const known = [this.rows, ...this.columns].map(({ revision }) => revision);
			const { rows, columns, coverage } = await ask('table', { locales, known });
			// A column that was left out is current, unless its locale is gone.
			const available = [...columns, ...this.columns];
			this.rows = rows ?? this.rows;
			this.columns = coverage
				.filter(({ locale }) => locales.includes(locale))
				.map(({ locale }) => available.find((column) => column.locale === locale)!);
			this.coverage = coverage;
			this.failure = undefined;
		} catch (error) {
			this.failure = (error as Error).message;
		}
	}
}
