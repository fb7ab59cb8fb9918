<script lang="ts">
	import type { Snippet } from 'svelte';
	import { t } from '../i18n.js';

	let n = $state(2);
</script>

{#snippet link(content: Snippet)}
	<a href="/playground">{@render content()}</a>
{/snippet}

{#snippet field()}
	<input type="number" min="0" aria-label={t('reminder.days')} bind:value={n} />
{/snippet}

<p>{@render t.rich('reminder.text', { n, link, field })}</p>
