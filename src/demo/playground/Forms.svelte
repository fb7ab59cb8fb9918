<script lang="ts">
	import { directionOf } from 'runeglot/core';
	import { format, t } from '../i18n.js';
	import type { FormTable } from './evaluate.js';
	import Pieces from './Pieces.svelte';

	const { table, language }: { table: FormTable; language: string } = $props();
</script>

<table>
	<caption class="note">
		{t('playground.formCount', { n: table.rows.length, type: table.type })}
	</caption>
	<thead>
		<tr>
			<th scope="col">{t('playground.form')}</th>
			<th scope="col">
				{#if table.argument}<code>{table.argument}</code>{:else}{t('playground.sample')}{/if}
			</th>
			{#if table.argument}<th scope="col">{t('playground.result')}</th>{/if}
		</tr>
	</thead>
	<tbody>
		{#each table.rows as { category, sample, pieces } (category)}
			<tr>
				<th scope="row"><code>{category}</code></th>
				<td>{format.number(sample)}</td>
				{#if pieces}
					<td class="text">
						<bdi lang={language} dir={directionOf(language)}><Pieces {pieces} /></bdi>
					</td>
				{/if}
			</tr>
		{/each}
	</tbody>
</table>

<style>
	caption {
		padding-block-end: 0.25rem;
		text-align: start;
	}

	thead {
		font-size: 0.875rem;
		font-weight: 600;
	}

	th,
	td {
		padding-block: 0.45rem;
		padding-inline-end: 1rem;
		vertical-align: baseline;
	}

	thead code,
	.text {
		overflow-wrap: anywhere;
	}

	tbody tr {
		border-block-start: 1px solid var(--line);
	}

	tbody code {
		color: var(--accent);
		font-size: 0.875rem;
	}

	.text {
		inline-size: 60%;
		padding-inline-end: 0;
	}
</style>
