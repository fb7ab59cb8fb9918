<!-- @component Keys, each with what it does. -->
<script lang="ts">
	const { hints }: { hints: Record<string, string> } = $props();
</script>

<ul class="row note">
	{#each Object.entries(hints) as [keys, action] (keys)}
		<li><kbd>{keys}</kbd> {action}</li>
	{/each}
</ul>

<style>
	ul {
		gap: 2px 12px;
		font-size: 12px;
	}

	kbd {
		color: var(--ink);
		font-size: 12px;
		font-weight: 700;
	}
</style>
