<script lang="ts">
	import Bars from '../../demo/benchmarks/Bars.svelte';
	import Targets from '../../demo/benchmarks/Targets.svelte';
	import { t } from '../../demo/i18n.js';
	import Intro from '../../demo/shell/Intro.svelte';
	import type { PageProps } from './$types.js';

	const { data }: PageProps = $props();
	const missed = $derived(data.targets.filter(({ met }) => !met).length);
</script>

<Intro title={t('nav.benchmarks')} lede={t('bench.lede')} />

<div class="sections">
	<div class="stack">
		<p><a href="#targets">{t('bench.missed', { missed })}</a></p>
		{#if data.wasBusy}<p id="busy" class="note">{t('bench.busy')}</p>{/if}
		<div class="charts">
			{#each data.charts as chart (chart.id)}<Bars {chart} />{/each}
		</div>
	</div>

	<Targets targets={data.targets} />

	<section class="stack">
		<h2>{t('bench.repeat')}</h2>
		<p class="lede">{@render t.rich('bench.method')}</p>
		<ul class="note">
			{#each data.machines as machine (machine)}<li>{machine}</li>{/each}
		</ul>
	</section>
</div>

<style>
	.charts {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(26rem, 100%), 1fr));
		gap: 1rem;
	}
</style>
