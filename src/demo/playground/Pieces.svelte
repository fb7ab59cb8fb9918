<!-- @component A rendered message. Its tags are outlined and named, and never become markup. -->
<script lang="ts">
	import type { Piece } from './render.js';

	const { pieces }: { pieces: Piece[] } = $props();
</script>

<!-- prettier-ignore -->
{#snippet list(items: Piece[])}{#each items as item, index (index)}{#if typeof item === 'string'}{item}{:else}<span data-tag={item.tag}>{@render list(item.content)}</span>{/if}{/each}{/snippet}

{@render list(pieces)}

<style>
	span {
		padding-inline: 0.2em;
		border-radius: 0.2em;
		box-shadow: 0 0 0 1px var(--edge);
		box-decoration-break: clone;
	}

	span::before {
		content: attr(data-tag);
		margin-inline-end: 0.35em;
		color: var(--accent);
		font: 0.75rem var(--mono);
		vertical-align: 0.3em;
		unicode-bidi: isolate;
	}
</style>
