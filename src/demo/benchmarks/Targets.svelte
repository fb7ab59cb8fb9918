<script lang="ts">
	import { t } from '../i18n.js';
	import { quantity } from './quantity.js';
	import type { Target } from './targets.server.js';

	const GOALS = ['atLeast', 'atMost', 'above', 'below'] as const;

	const { targets }: { targets: Target[] } = $props();
	const met = $derived(targets.filter((target) => target.met).length);
</script>

<section id="targets" class="stack">
	<h2>{t('bench.goals.title')}</h2>
	<p class="lede">{t('bench.goals.summary', { met, total: targets.length })}</p>
	<ul class="card">
		{#each targets as { name, lang, measured, unit, met, ...goals }, index (index)}
			<li>
				<span class={['verdict', { met }]}>
					{met ? t('bench.goals.met') : t('bench.goals.missed')}
				</span>
				<span class="name" {lang}>{name}</span>
				<span class="figures">
					<strong>
						{measured === null ? t('bench.goals.unmeasured') : quantity(measured, unit)}
					</strong>
					{#each GOALS.filter((goal) => goal in goals) as goal (goal)}
						<span class="note">
							{t(`bench.goals.${goal}`, { value: quantity(goals[goal]!, unit) })}
						</span>
					{/each}
				</span>
			</li>
		{/each}
	</ul>
</section>

<style>
	ul {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		column-gap: 1rem;
		padding-block: 0.5rem;
	}

	li {
		display: grid;
		grid-column: 1 / -1;
		grid-template-columns: subgrid;
		align-items: baseline;
		padding-block: 0.65rem;
	}

	li + li {
		border-block-start: 1px solid var(--line);
	}

	.verdict {
		padding: 0.1rem 0.6rem;
		border-radius: 0.25rem;
		background: var(--accent-wash);
		color: var(--accent);
		font-size: 0.8125rem;
		font-weight: 700;
		text-align: center;
	}

	.met {
		background: var(--good-wash);
		color: var(--good);
	}

	.figures {
		display: flex;
		flex-wrap: wrap;
		grid-column: 2;
		align-items: baseline;
		column-gap: 1rem;
	}

	@media (width >= 56rem) {
		ul {
			grid-template-columns: auto minmax(0, 1fr) auto auto;
		}

		.figures {
			display: contents;
		}

		strong {
			text-align: end;
		}
	}
</style>
