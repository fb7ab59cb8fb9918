<script lang="ts">
	import { page } from '$app/state';
	import { t } from '../demo/i18n.js';
	import Intro from '../demo/shell/Intro.svelte';

	const { status } = $derived(page);
</script>

<p class="status">{status}</p>
<Intro title={t('error.title', { status })} lede={t('error.text', { status })} />
<p><a class="button primary" href="/">{t('error.home')}</a></p>

<style>
	.status {
		margin-block: 2rem -1.5rem;
		color: var(--accent);
		font: 700 clamp(4rem, 14vw, 7rem) / 1.2 var(--mono);
	}

	a {
		display: inline-block;
	}
</style>
