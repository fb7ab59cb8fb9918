<script lang="ts">
	import type { Column } from '../../protocol.js';
	import Badge from '../Badge.svelte';
	import { drafts } from '../drafts.js';
	import Text from '../Text.svelte';

	interface Props {
		id: string;
		key: string;
		data: Column;
		row: number;
		/** The source's is 0. */
		column: number;
		isChosen: boolean;
		onclick: () => void;
	}

	const { id, key, data, row, column, isChosen, onclick }: Props = $props();

	const { locale } = $derived(data);
	const draft = $derived(drafts.get({ key, locale }));
	const text = $derived(draft?.text ?? data.texts[row]);
	const state = $derived(data.states[row]);
	const fault = $derived(data.faults[row]);
	const showsKey = $derived(column === 0 && key !== data.texts[row]);
</script>

<!-- The grid has the focus and takes the keys. -->
<!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
<div
	{id}
	role="gridcell"
	aria-colindex={column + 1}
	style:grid-column={column + 1}
	aria-selected={isChosen}
	class={state}
	{onclick}
>
	{#if showsKey || draft || fault || state !== 'done'}
		<p>
			{#if showsKey}<code>{key}</code>{/if}
			{#if draft}<Badge mark="unsaved" />{/if}
			{#if state !== 'done'}<Badge mark={state} />{/if}
			{#if fault}<Badge mark={fault} />{/if}
		</p>
	{/if}
	<Text {text} {locale} lines={2} />
</div>

<style>
	div {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-content: center;
		overflow: hidden;
		padding: 0 12px;
		border: solid var(--line);
		border-width: 0 1px 1px 0;
		background: var(--surface);
		font-size: 14px;
		line-height: 20px;
		cursor: pointer;
	}

	div:hover,
	[aria-selected='true'] {
		background: var(--page);
	}

	[aria-selected='true'] {
		outline: 2px solid var(--ring);
		outline-offset: -2px;
	}

	.inherited {
		color: var(--muted);
	}

	p {
		display: flex;
		gap: 4px;
	}

	code {
		overflow: hidden;
		color: var(--muted);
		font-size: 12px;
		line-height: 20px;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
