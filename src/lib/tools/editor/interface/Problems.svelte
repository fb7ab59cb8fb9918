<!-- @component What keeps the editor from the server, or the server from a file. -->
<script lang="ts">
	import { connection } from './connection.svelte.js';

	const { failure }: { failure?: string } = $props();

	const problems = $derived(
		[connection.failure ?? failure, ...(connection.overview?.problems ?? [])].filter(Boolean)
	);
</script>

{#if problems.length}<p class="notice error" role="alert">{problems.join('\n')}</p>{/if}
