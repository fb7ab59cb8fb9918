<!-- @component A bar chart that is a table to a screen reader. Its scale is linear, from zero. -->
<script lang="ts">
	import { t } from '../i18n.js';
	import type { Chart } from './charts.server.js';
	import { quantity } from './quantity.js';

	const { chart }: { chart: Chart } = $props();
	let chosen = $state(0);
	const view = $derived(chart.views[chosen]);
	const longest = $derived(Math.max(...view.bars.map(({ value }) => value)) || 1);
</script>

<section id={chart.id} class="card stack">
	<h2>{chart.title}</h2>
	<p class="note">{chart.about}</p>
	{#if chart.views.length > 1}
		<fieldset class="chips">
			<legend class="unseen">{t('bench.measure')}</legend>
			{#each chart.views as { id, label }, index (id)}
				<label class="chip">
					<input type="radio" name={chart.id} value={index} bind:group={chosen} />
					{label}
				</label>
			{/each}
		</fieldset>
	{/if}
	<table>
		<caption class="note">
			{t('bench.caption', { measure: view.label, higher: chart.isHigherBetter })}
		</caption>
		<tbody>
			{#each view.bars as { label, value, isOurs } (label)}
				<tr class={{ ours: isOurs }} style:--share={Math.max(value, 0) / longest}>
					<th scope="row"><bdi>{label}</bdi></th>
					<td>{quantity(value, chart.unit)}</td>
				</tr>
			{/each}
		</tbody>
	</table>
</section>

<style>
	section {
		--gap: 0.75rem;
	}

	h2 {
		font-size: 1.35rem;
	}

	caption {
		padding-block-start: 0.9rem;
		caption-side: bottom;
		text-align: start;
	}

	tr {
		position: relative;
		font-size: 0.9375rem;
	}

	th,
	td {
		padding-block: 0.55rem 0.85rem;
		vertical-align: bottom;
	}

	th {
		overflow-wrap: anywhere;
	}

	td {
		padding-inline-start: 1rem;
		font-variant-numeric: tabular-nums;
		text-align: end;
		white-space: nowrap;
	}

	th::before,
	th::after {
		content: '';
		position: absolute;
		inset-block-end: 0;
		inset-inline: 0;
		block-size: 0.65rem;
		background: var(--sunken);
		forced-color-adjust: none;
	}

	th::after {
		inline-size: calc(var(--share) * 100%);
		background: var(--peer);
	}

	@media (prefers-reduced-motion: no-preference) {
		th::after {
			transition: inline-size 0.25s;
		}
	}

	.ours {
		font-weight: 700;
	}

	.ours th::after {
		background: var(--accent);
	}
</style>
