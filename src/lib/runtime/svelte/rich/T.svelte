<script lang="ts">
	import type { Component } from 'svelte';

	const { i18n, ...props }: { i18n: { T: Component } } = $props();
</script>

<i18n.T {...props} />
