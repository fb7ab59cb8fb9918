<script lang="ts">
	import { t } from '../i18n.js';
	import Rune from './Rune.svelte';
</script>

<footer>
	<div class="column note">
		<Rune size={22} />
		<p>{t('site.modelWritten')}</p>
		<p>{t('site.licence')}</p>
		<a href="/sitemap.xml" data-sveltekit-reload>{t('site.sitemap')}</a>
	</div>
</footer>

<style>
	footer {
		margin-block-start: var(--space);
		padding-block: 1.75rem;
		border-block-start: 1px solid var(--line);
	}

	div {
		display: flex;
		flex-wrap: wrap;
		align-items: center;
		gap: 0.5rem 1.25rem;
	}

	p:first-of-type {
		flex: 1 1 16rem;
	}
</style>
