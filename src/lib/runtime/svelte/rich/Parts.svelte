<svelte:options runes />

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
	{#each keyed(parts) as run (run.id)}
		{#snippet content()}{@render list(run.content!)}{/snippet}
		{#if run.snippet}
			{@render (run.snippet as Snippet<[Snippet]>)(content)}
		{:else if run.name === 'br'}
			<br />
		{:else if run.name}
			<svelte:element this={run.name}>{@render content()}</svelte:element>
		{/if}{run.text}
	{/each}
{/snippet}
