<!-- @component The messages. All cells are of one size, so only those in sight need to exist. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import { nameOf } from '../languages.js';
	import GridCell from './GridCell.svelte';
	import type { Position, Table } from './table.svelte.js';

	const { table, onedit }: { table: Table; onedit: () => void } = $props();

	const ROW_HEIGHT = 72;
	const HEAD_HEIGHT = 34;
	const MIN_WIDTH = 210;
	const SPARE_ROWS = 3;

	let grid: HTMLElement;
	let scrollTop = $state(0);
	let scrollLeft = $state(0);
	let height = $state(0);
	let width = $state(0);

	const { shown, columns, position } = $derived(table);
	const rowsInSight = $derived(Math.ceil(height / ROW_HEIGHT));
	const first = $derived(Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS));
	const rendered = $derived(shown.slice(first, first + rowsInSight + 2 * SPARE_ROWS));
	/** However narrow the window, it has room for the source and one translation. */
	const room = $derived(Math.max(2, Math.floor(width / MIN_WIDTH)));
	/** They share the width, so that none is cut off. */
	const columnsInSight = $derived(Math.min(room, columns.length) || 1);
	const columnWidth = $derived(width / columnsInSight);
	const firstColumn = $derived(Math.floor(scrollLeft / columnWidth));
	/** The source's column stays in place, and the others scroll under it. */
	const renderedColumns = $derived(
		[...columns.keys()].filter(
			(column) => !column || (column >= firstColumn && column <= firstColumn + columnsInSight)
		)
	);
	const isChosenRendered = $derived(
		!!position && rendered.includes(position.row) && renderedColumns.includes(position.column)
	);
	const idOf = ({ row, column }: Position): string => `cell-${row}-${column}`;

	export const focus = (): void => grid.focus();

	function reveal({ row, column }: Position): void {
		const index = shown.indexOf(row);
		if (index < 0) return;
		const within = (now: number, start: number, size: number, room: number): number =>
			Math.min(start, Math.max(now, start + size - room));
		grid.scrollTop = within(grid.scrollTop, index * ROW_HEIGHT, ROW_HEIGHT, height - HEAD_HEIGHT);
		if (column) {
			const start = (column - 1) * columnWidth;
			grid.scrollLeft = within(grid.scrollLeft, start, columnWidth, width - columnWidth);
		}
		onscroll();
	}

	function onscroll(): void {
		({ scrollTop, scrollLeft } = grid);
	}

	const criteria = $derived(`${table.view.filter} ${table.view.search}`);
	const chosen = $derived(position && idOf(position));

	$effect(() => {
		if (criteria) grid.scrollTop = 0;
	});

	$effect(() => {
		if (chosen && criteria && width) untrack(() => reveal(position!));
	});

	function move(rows: number, across: number): void {
		if (!position || !shown.length) return table.chooseFirst();
		const clamp = (value: number, { length }: unknown[]): number =>
			Math.max(0, Math.min(value, length - 1));
		const next = shown.findIndex((row) => row >= position.row);
		const index = next < 0 ? shown.length : next;
		// A row that a filter has just hidden has left its place to the next.
		const isHidden = shown[index] !== position.row;
		const steps = isHidden && rows > 0 ? rows - 1 : rows;
		table.choose({
			row: shown[clamp(index + steps, shown)],
			column: clamp(position.column + across, columns)
		});
	}

	function onkeydown(event: KeyboardEvent): void {
		if (event.altKey) return;
		const actions: Record<string, () => void> = {
			ArrowDown: () => move(1, 0),
			ArrowUp: () => move(-1, 0),
			ArrowRight: () => move(0, 1),
			ArrowLeft: () => move(0, -1),
			PageDown: () => move(rowsInSight - 1, 0),
			PageUp: () => move(1 - rowsInSight, 0),
			End: () => move(Infinity, 0),
			Home: () => move(-Infinity, 0),
			Enter: onedit
		};
		if (!Object.hasOwn(actions, event.key)) return;
		event.preventDefault();
		actions[event.key]();
	}

	function edit(cell: Position): void {
		table.choose(cell);
		onedit();
	}
</script>

<div
	role="grid"
	tabindex="0"
	aria-label="Messages"
	aria-rowcount={shown.length + 1}
	aria-colcount={columns.length}
	aria-activedescendant={isChosenRendered ? chosen : undefined}
	style:--row="{ROW_HEIGHT}px"
	style:--head="{HEAD_HEIGHT}px"
	style:--columns={columns.length}
	style:--width="{(100 * columns.length) / columnsInSight}%"
	bind:this={grid}
	bind:clientHeight={height}
	bind:clientWidth={width}
	{onscroll}
	{onkeydown}
>
	<div role="row" class="head" aria-rowindex="1">
		{#each columns as { locale } (locale)}
			<div role="columnheader" class="caption">{nameOf(locale)} <code>{locale}</code></div>
		{/each}
	</div>
	<div
		role="rowgroup"
		style:block-size="{shown.length * ROW_HEIGHT}px"
		style:padding-block-start="{Math.min(first, shown.length) * ROW_HEIGHT}px"
	>
		{#each rendered as row, index (row)}
			<div role="row" aria-rowindex={first + index + 2}>
				{#each renderedColumns as column (column)}
					<GridCell
						id={idOf({ row, column })}
						key={table.rows.keys[row]}
						data={columns[column]}
						{row}
						{column}
						isChosen={chosen === idOf({ row, column })}
						onclick={() => edit({ row, column })}
					/>
				{/each}
			</div>
		{/each}
	</div>
</div>

<style>
	[role='grid'] {
		overflow: auto;
		overflow-anchor: none;
		background: var(--surface);
		contain: strict;
		--ring: var(--edge);
	}

	[role='grid']:focus-visible {
		outline: none;
		--ring: var(--accent);
	}

	[role='grid']:focus-visible:not([aria-activedescendant]) {
		outline: 2px solid var(--accent);
		outline-offset: -2px;
	}

	[role='row'] {
		display: grid;
		grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
		min-inline-size: var(--width);
		block-size: var(--row);
	}

	[role='row'] > :global(:first-child) {
		position: sticky;
		z-index: 1;
		inset-inline-start: 0;
	}

	[role='row'].head {
		position: sticky;
		z-index: 2;
		inset-block-start: 0;
		block-size: var(--head);
	}

	[role='columnheader'] {
		overflow: hidden;
		padding: 7px 12px;
		border: solid var(--line);
		border-width: 0 1px 1px 0;
		background: var(--sunken);
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
