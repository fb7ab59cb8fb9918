<!-- @component A message's text, in its own direction. -->
<script lang="ts">
	import { writtenIn } from './languages.js';
	import { runsOf } from './syntax.js';

	const { text, locale, lines }: { text: string; locale: string; lines?: number } = $props();

	/** More than fits on a few lines, and far less than would slow a table down. */
	const MAX_CLAMPED = 400;
	const runs = $derived(runsOf(lines ? text.slice(0, MAX_CLAMPED) : text));
</script>

<span class={['text', { clamped: lines }]} style:-webkit-line-clamp={lines} {...writtenIn(locale)}>
	{#each runs as run, index (index)}
		{#if run.isSyntax}<code dir={run.isWhole ? 'ltr' : undefined}>
				{run.text}
			</code>{:else}{run.text}{/if}
	{/each}
</span>

<style>
	.text {
		display: block;
		min-inline-size: 0;
		text-align: start;
		white-space: pre-wrap;
	}

	.clamped {
		display: -webkit-box;
		overflow: hidden;
		-webkit-box-orient: vertical;
		white-space: normal;
	}

	code {
		color: var(--accent);
		font-size: 0.88em;
	}
</style>
