<script lang="ts">
	import { t } from '../i18n.js';

	const features = ['split', 'types', 'safe', 'files', 'check', 'migrate'] as const;
</script>

<section class="stack">
	<h2>{t('home.more')}</h2>
	<ul>
		{#each features as id (id)}
			<li class="card stack">
				<h3>{t(`features.${id}.title`)}</h3>
				<p>{@render t.rich(`features.${id}.text`)}</p>
			</li>
		{/each}
	</ul>
</section>

<style>
	section {
		--gap: 1.5rem;
	}

	ul {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(19rem, 100%), 1fr));
		gap: 1rem;
	}

	li {
		--gap: 0.6rem;
	}

	p {
		color: var(--muted);
	}
</style>
