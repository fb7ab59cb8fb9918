<script lang="ts">
	import { FILTERS } from './filters.js';
	import type { Table } from './table.svelte.js';

	/** `onleave` hands the focus on to the messages. */
	const { table, onleave }: { table: Table; onleave: () => void } = $props();

	const { counts } = $derived(table);
	let input: HTMLInputElement;

	export const focus = (): void => input.select();

	function onkeydown(event: KeyboardEvent): void {
		const isSearchDone = event.key === 'ArrowDown' && event.target === input;
		if (event.isComposing || (event.key !== 'Enter' && !isSearchDone)) return;
		event.preventDefault();
		onleave();
	}
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<search class="row" {onkeydown}>
	<input
		type="search"
		aria-label="Search"
		placeholder="Search keys and texts"
		dir="auto"
		bind:this={input}
		bind:value={table.view.search}
	/>
	<div class="row" role="radiogroup" aria-label="Filter">
		{#each FILTERS as filter (filter)}
			<label>
				<input type="radio" name="filter" value={filter} bind:group={table.view.filter} />
				{filter[0].toUpperCase() + filter.slice(1)}
				<b>{counts[filter].toLocaleString('en')}</b>
			</label>
		{/each}
	</div>
</search>

<style>
	search {
		padding: 12px;
		border-block-end: 1px solid var(--line);
	}

	[type='search'] {
		flex: 1 1 200px;
		min-inline-size: 0;
	}

	[type='search']::placeholder {
		color: var(--muted);
	}

	[role='radiogroup'] {
		gap: 6px;
	}

	label {
		position: relative;
		padding: 4px 11px;
		border: 1px solid var(--line);
		border-radius: 16px;
		background: var(--surface);
		font-size: 13px;
	}

	label:hover,
	label:has(:checked) {
		border-color: var(--ink);
	}

	label:has(:checked) {
		background: var(--ink);
		color: var(--page);

		@media (forced-colors: active) {
			border-width: 3px;
		}
	}

	label:has(:focus-visible) {
		outline: 2px solid var(--accent);
		outline-offset: 2px;
	}

	[type='radio'] {
		position: absolute;
		inline-size: 100%;
		block-size: 100%;
		margin: 0;
		opacity: 0;
		cursor: pointer;
		inset: 0;
	}
</style>
