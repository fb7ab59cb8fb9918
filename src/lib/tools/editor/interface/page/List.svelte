<!-- @component Messages to choose from, with a search and the arrow keys. -->
<script lang="ts">
	import { onMount } from 'svelte';
	import Badge from '../Badge.svelte';
	import { drafts } from '../drafts.js';
	import Text from '../Text.svelte';
	import { textOf, type Item } from './items.js';

	interface Props {
		items: Item[];
		/** The key to start at. Without one, the list starts at its search. */
		start?: string;
		hasSearch: boolean;
		search: string;
		onchoose: (item: Item) => void;
		onpoint: (item: Item) => void;
	}

	let { items, start, hasSearch, search = $bindable(), onchoose, onpoint }: Props = $props();

	let root: HTMLElement;

	const found = $derived(
		items.filter((item) =>
			`${item.key}\n${textOf(item)}`.toLowerCase().includes(search.toLowerCase())
		)
	);

	const stops = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('input, button')];

	onMount(() => {
		const all = stops();
		(all.find(({ dataset }) => start && dataset.key === start) ?? all.at(0))?.focus();
	});

	function onkeydown(event: KeyboardEvent): void {
		if (event.isComposing) return;
		const all = stops();
		const index = all.indexOf(event.target as HTMLElement);
		if (event.key === 'ArrowDown') all[index + 1]?.focus();
		else if (event.key === 'ArrowUp') all[index - 1]?.focus();
		else if (event.key === 'Enter' && hasSearch && !index && found.length) onchoose(found[0]);
		else return;
		event.preventDefault();
	}

	function whereIs({ spot }: Item): string | undefined {
		if (!spot) return 'not in the page';
		return spot.element.localName === 'title' ? 'the page’s title' : spot.attribute;
	}
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="stack" bind:this={root} {onkeydown}>
	{#if hasSearch}
		<input type="search" aria-label="Search" placeholder="Search" dir="auto" bind:value={search} />
	{/if}
	<ul class="stack">
		{#each found as item (item.key)}
			{@const { key, state, description, place } = item}
			{@const text = textOf(item)}
			<li>
				<button
					class="choice"
					data-key={key}
					onclick={() => onchoose(item)}
					onfocus={() => onpoint(item)}
					onpointerenter={() => onpoint(item)}
				>
					<Text {text} locale={item.call.locale} lines={2} />
					{#if drafts.get(item)}
						<Badge mark="unsaved" />
					{:else if state && state !== 'done'}
						<Badge mark={state} />
					{/if}
					<span class="facts note wide">
						{#if key !== text}<code>{key}</code>{/if}
						{#if hasSearch}
							{#if whereIs(item)}<i>{whereIs(item)}</i>{/if}
						{:else}
							{#if place}<code>{place.file}:{place.line}</code>{/if}
							{#if description}<bdi>{description}</bdi>{/if}
						{/if}
					</span>
				</button>
			</li>
		{:else}
			<li class="note">No message matches.</li>
		{/each}
	</ul>
</div>

<style>
	input::placeholder {
		color: var(--muted);
	}

	.facts {
		display: flex;
		flex-wrap: wrap;
		gap: 0 10px;
		align-items: baseline;
	}

	code {
		overflow: hidden;
		font-size: 12px;
		text-overflow: ellipsis;
		white-space: nowrap;
	}
</style>
