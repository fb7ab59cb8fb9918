<!-- @component What is known of a message in any language. -->
<script lang="ts">
	import type { Place } from '../../../project/usage.js';
	import type { Message } from '../../protocol.js';
	import CodeLink from './CodeLink.svelte';

	/** `origin` is the call that was clicked, where that is known. */
	const { message, origin }: { message: Message; origin?: Place } = $props();

	const isKeyedByText = $derived(message.isInCode || message.key === message.translations[0].text);
	const MAX_PLACES = 3;
	const places = $derived(origin ? [origin] : message.places);
</script>

<div class="stack">
	<h2 class={{ unseen: isKeyedByText }}>{message.key}</h2>
	{#if message.description}<p class="description" dir="auto">{message.description}</p>{/if}
	{#if message.context}<p class="note">Context: <bdi>{message.context}</bdi></p>{/if}
	{#if places.length}
		<ul class="row">
			{#each places.slice(0, MAX_PLACES) as place (place)}
				<li><CodeLink {place} /></li>
			{/each}
		</ul>
	{/if}
	{#if places.length > MAX_PLACES}
		<details>
			<summary class="note">{places.length - MAX_PLACES} more</summary>
			<ul>
				{#each places.slice(MAX_PLACES) as place (place)}
					<li><CodeLink {place} /></li>
				{/each}
			</ul>
		</details>
	{/if}
</div>

<style>
	h2 {
		display: -webkit-box;
		overflow: hidden;
		-webkit-box-orient: vertical;
		-webkit-line-clamp: 2;
		line-clamp: 2;
		font: 700 16px / 1.35 var(--mono);
	}

	.description {
		color: var(--muted);
		white-space: pre-line;
	}
</style>
