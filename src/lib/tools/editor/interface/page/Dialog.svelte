<!-- @component Edits the message of a spot, or one chosen from those of the page. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import type { Spot } from '../../page/spots.js';
	import type { Survey } from '../../page/surface.js';
	import { connection } from '../connection.svelte.js';
	import Hints from '../Hints.svelte';
	import { COMMAND } from '../keys.js';
	import Panel from '../message/Panel.svelte';
	import Problems from '../Problems.svelte';
	import { addressOf } from '../table/address.js';
	import Boxes from './Boxes.svelte';
	import { isForeign, itemsAt, itemsOfPage, type Item } from './items.js';
	import List from './List.svelte';
	import Sheet from './Sheet.svelte';

	const { spot, survey, onclose }: { spot?: Spot; survey: () => Survey; onclose: () => void } =
		$props();

	const { overview } = $derived(connection);
	/** All of the page's, or those that give the spot's text. */
	let items: Item[] | undefined = $state.raw();
	let isWholePage = $state(false);
	let edited: Item | undefined = $state.raw();
	let pointed: Item | undefined = $state.raw();
	let locale = $state('');
	let search = $state('');
	let failure: string | undefined = $state();
	let sheet: Sheet;
	let panel: Panel | undefined = $state();

	const cell = $derived(edited && { key: edited.key, locale });
	const marked = $derived((edited ?? pointed)?.spot ?? (isWholePage ? undefined : spot));
	const title = $derived.by(() => {
		if (edited || !items) return 'Edit a message';
		return isWholePage ? 'This page’s messages' : 'Which message is it?';
	});

	function sideAwayFrom(target?: Spot): 'left' | 'right' {
		const box = (target?.range ?? target?.element)?.getBoundingClientRect();
		return box && box.left + box.right > innerWidth ? 'left' : 'right';
	}

	function edit(item: Item): void {
		edited = item;
		pointed = item;
		locale = item.locale;
	}

	function fail(error: Error): void {
		failure = error.message;
	}

	async function showPage(): Promise<void> {
		items = await itemsOfPage(survey());
		isWholePage = true;
		edited = undefined;
	}

	async function showSpot(target: Spot): Promise<void> {
		const found = await itemsAt(target);
		items = found.items;
		if (found.certain) edit(found.certain);
	}

	export function update(): void {
		if (isWholePage) itemsOfPage(survey()).then((found) => (items = found), fail);
	}

	/** Back to the list that the message was chosen from, or else to the page. */
	function leave(): void {
		if (edited && isWholePage) showPage().catch(sheet.close);
		else sheet.close();
	}

	onMount(() => {
		(spot ? showSpot(spot) : showPage()).catch(fail);
		return connection.follow();
	});

	$effect(() => panel?.focus());

	$effect(() => {
		if (isWholePage) pointed?.spot?.element.scrollIntoView({ block: 'nearest' });
	});
</script>

<Sheet bind:this={sheet} {title} side={sideAwayFrom(spot)} onescape={leave} {onclose}>
	{#snippet overlay()}<Boxes spots={marked ? [marked] : []} />{/snippet}

	{#snippet actions()}
		{#if edited || !isWholePage}
			<button class="small" onclick={() => showPage().catch(fail)}>This page</button>
		{/if}
		<a class="table" href={location.origin + addressOf({ cell })} target="_blank">Table</a>
	{/snippet}

	<Problems {failure} />
	{#if edited && !isWholePage && items!.length > 1}
		<p class="note">
			{items!.length} messages have this text.
			<button class="small" onclick={() => (edited = undefined)}>Choose another</button>
		</p>
	{/if}
	{#if edited && isForeign(edited)}
		<p class="notice">
			No catalog has <code>{edited.key}</code>. Its text is kept beside a component, added at run
			time, or written in a file outside the config’s <code>sources</code>. Change it there.
		</p>
	{:else if edited && cell && overview}
		{#if edited.call.isExtended}
			<p class="notice">
				This component has messages of its own. If they have this key too, the page shows theirs.
			</p>
		{/if}
		<Panel
			bind:this={panel}
			{cell}
			{overview}
			call={edited.call}
			origin={edited.origin}
			onlocale={(other) => (locale = other)}
			ondone={leave}
		/>
	{:else if items && !edited}
		{#key isWholePage}
			<List
				bind:search
				{items}
				start={pointed?.key}
				hasSearch={isWholePage}
				onchoose={edit}
				onpoint={(item) => (pointed = item)}
			/>
		{/key}
	{:else if !failure && !connection.failure}
		<p class="note">Loading…</p>
	{/if}

	{#snippet footer()}
		<Hints
			hints={edited
				? { [`${COMMAND}+Enter`]: 'save', 'Ctrl+M': 'suggest', Esc: isWholePage ? 'back' : 'close' }
				: { '↓ ↑': 'move', Enter: 'edit', Esc: 'close' }}
		/>
	{/snippet}
</Sheet>

<style>
	.table {
		padding: 3px 4px;
		font-size: 13px;
		font-weight: 600;
	}
</style>
