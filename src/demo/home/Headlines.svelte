<!-- @component A few measured figures, each beside the best peer's, whichever is ahead. -->
<script lang="ts">
	import type { Headline } from '../benchmarks/headlines.server.js';
	import { quantity } from '../benchmarks/quantity.js';
	import { t } from '../i18n.js';

	const { headlines }: { headlines: Headline[] } = $props();
</script>

<div class="stack">
	<ul>
		{#each headlines as { id, unit, ours, peer, peers } (id)}
			<li>
				<strong>{quantity(ours, unit)}</strong>
				{t(`home.figures.${id}`)}
				<span class="note">
					{t('home.bestPeer', { peers, name: peer.name, value: quantity(peer.value, unit) })}
				</span>
			</li>
		{/each}
	</ul>
	<p><a href="/benchmarks">{t('home.allFigures')}</a></p>
</div>

<style>
	ul {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(15rem, 100%), 1fr));
		gap: 1.5rem 2.5rem;
	}

	li {
		display: grid;
		align-content: start;
		padding-block-start: 0.75rem;
		border-block-start: 2px solid var(--ink);
	}

	strong {
		font-size: 2.25rem;
		font-weight: 800;
		line-height: 1.35;
		letter-spacing: var(--tight);
	}
</style>
