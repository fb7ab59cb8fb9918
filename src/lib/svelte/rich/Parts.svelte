<script module lang="ts">
	import type { Snippet } from 'svelte';
	import type { Part } from '../../core/message/render.js';
	import { keyed } from './keyed.js';

	export { message };
</script>

{#snippet message(
	source: { parts(...call: unknown[]): string | Part[] },
	key: unknown,
	values: unknown,
	options: unknown
)}
	{@render list(source.parts(key, values, options))}
{/snippet}

{#snippet list(parts: string | Part[])}
	{#each keyed(parts) as part (part.id)}
		{#snippet content()}{@render list(part.content!)}{/snippet}
		{#if part.text}
			{part.text}
		{:else if part.snippet}
			{@render (part.snippet as Snippet<[Snippet]>)(content)}
		{:else if part.name === 'br'}
			<br />
		{:else}
			<svelte:element this={part.name}>{@render content()}</svelte:element>
		{/if}
	{/each}
{/snippet}
