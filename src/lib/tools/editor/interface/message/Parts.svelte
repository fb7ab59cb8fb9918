<!-- @component A rendered message. The app's snippets are never run: a tag shows as a mark. -->
<script lang="ts">
	import type { Part } from '../../../../runtime/core/message/render.js';
	import { writtenIn } from '../languages.js';

	const { parts, locale }: { parts: Part[]; locale: string } = $props();
</script>

{#snippet list(some: Part[])}
	{#each some as part, index (index)}
		{#if typeof part === 'string'}
			{part}
		{:else if part.content.length}
			<span class="tag" title="<{part.name}>" data-tag={part.name}>
				{@render list(part.content)}
			</span>
		{:else if part.name === 'br'}
			<br />
		{:else}
			<code dir="ltr">{part.name}</code>
		{/if}
	{/each}
{/snippet}

<span class="parts" {...writtenIn(locale)}>{@render list(parts)}</span>

<style>
	.parts {
		display: block;
		white-space: pre-line;
	}

	.tag {
		text-decoration: underline var(--accent) 2px;
		text-underline-offset: 3px;
	}

	[data-tag='b'],
	[data-tag='strong'] {
		font-weight: 700;
		text-decoration: none;
	}

	[data-tag='i'],
	[data-tag='em'] {
		font-style: italic;
		text-decoration: none;
	}

	code {
		padding: 0 4px;
		border: 1px solid var(--edge);
		border-radius: 4px;
	}
</style>
