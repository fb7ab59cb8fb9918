<!-- @component A page's heading, which is its title and description too. -->
<script lang="ts">
	import { t } from '../i18n.js';

	const { title, lede }: { title: string; lede: string } = $props();
</script>

<svelte:head>
	<title>{t('site.title', { page: title })}</title>
	<meta name="description" content={lede} />
</svelte:head>

<div class="stack">
	<h1>{title}</h1>
	<p class="lede">{lede}</p>
</div>

<style>
	div {
		padding-block: clamp(0.75rem, 4vw, 2.5rem) clamp(1.75rem, 4vw, 3rem);
	}
</style>
