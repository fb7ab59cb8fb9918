<script>
	import { onMount } from 'svelte';
	import { _, isLoading, locale, locales } from 'svelte-i18n';

	let { children } = $props();
	let isMounted = $state(false);
	onMount(() => (isMounted = true));
</script>

<svelte:head><title>{$_('title')}</title></svelte:head>

<select bind:value={$locale} disabled={!isMounted}>
	{#each $locales as code (code)}<option>{code}</option>{/each}
</select>
{#if $isLoading}<progress></progress>{/if}
{@render children()}
