<script lang="ts">
	import type { Snippet } from 'svelte';
	import { t } from '../i18n.js';

	const { children }: { children: Snippet } = $props();
</script>

<div class="hero">
	<div class="stack pitch">
		<h1>{@render t.rich('home.title')}</h1>
		<p class="lede">{t('home.lede')}</p>
		<div class="actions">
			<a class="button primary" href="/playground">{t('home.try')}</a>
			<a class="button" href="#examples">{t('home.seeCode')}</a>
		</div>
		<pre dir="ltr" translate="no"><code>npm install runeglot</code><code>npx runeglot init</code
			></pre>
	</div>
	{@render children()}
</div>

<style>
	.hero {
		display: grid;
		grid-template-columns: minmax(0, 1fr);
		align-items: center;
		gap: 2.5rem 4rem;
		padding-block-start: clamp(0.75rem, 4vw, 2.5rem);
	}

	@media (width >= 56rem) {
		.hero {
			grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
		}
	}

	.pitch {
		--gap: 1.5rem;
	}

	h1 {
		font-size: clamp(2.3rem, 5.4vw, 4rem);
	}

	h1 :global(em) {
		color: var(--accent);
		font-style: normal;
	}

	.actions {
		display: flex;
		flex-wrap: wrap;
		gap: 0.75rem;
	}

	.button {
		padding: 0.7rem 1.25rem;
	}

	pre {
		justify-self: start;
		font-size: 0.9375rem;
	}

	code {
		display: block;
	}

	code::before {
		content: '$ ' / '';
		color: var(--accent);
	}
</style>
