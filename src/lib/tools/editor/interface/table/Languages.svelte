<!-- @component Each locale's coverage, with a box that puts it in the table. -->
<script lang="ts">
	import type { Coverage } from '../../protocol.js';
	import { nameOf } from '../languages.js';

	interface Props {
		/** Without the source's. */
		coverage: Coverage[];
		total: number;
		chosen: string[];
		onchange: (chosen: string[]) => void;
	}

	const { coverage, total, chosen, onchange }: Props = $props();

	const share = (count: number): number => (total ? (100 * count) / total : 0);

	function toggle(locale: string): void {
		const others = chosen.filter((each) => each !== locale);
		onchange(chosen.includes(locale) ? others : [...others, locale]);
	}
</script>

<fieldset>
	<legend class="unseen">Languages in the table</legend>
	{#each coverage as { locale, done, inherited, review, stale, missing } (locale)}
		<label title="{done} done, {review} unreviewed, {stale} stale, {missing} missing">
			<input type="checkbox" checked={chosen.includes(locale)} onchange={() => toggle(locale)} />
			<span class="name">{nameOf(locale)} <code>{locale}</code></span>
			<!-- Rounded down, so that 100% means that nothing is missing. -->
			<code>{Math.floor(100 - share(missing))}%</code>
			<span class="bar">
				<span class="done" style:inline-size="{share(done + inherited)}%"></span>
				<span class="open" style:inline-size="{share(review + stale)}%"></span>
			</span>
		</label>
	{:else}
		<p>There is only the source language. Add one with <code>runeglot locale add de</code>.</p>
	{/each}
</fieldset>

<style>
	fieldset {
		position: relative;
		color-scheme: dark;
		overflow-y: auto;
		min-inline-size: 0;
		margin: 0;
		padding: 0;
		border: 0;
		font-size: 14px;
	}

	label {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr) auto;
		gap: 4px 8px;
		align-items: baseline;
		padding: 9px 16px 11px;
		border-block-start: 1px solid var(--slate-line);
		cursor: pointer;
	}

	label:hover,
	label:has(:checked) {
		background: color-mix(in srgb, var(--slate-line) 55%, transparent);
	}

	input {
		margin: 0;
		accent-color: var(--rune);
		translate: 0 1px;
	}

	code,
	p {
		color: var(--slate-muted);
		font-size: 12px;
	}

	label code {
		white-space: nowrap;
	}

	p {
		padding: 0 16px;
	}

	.bar {
		display: flex;
		grid-column: 2 / -1;
		overflow: hidden;
		block-size: 4px;
		border-radius: 2px;
		background: #46595e;
	}

	.done {
		background: var(--good);
	}

	.open {
		background: var(--warn);
	}
</style>
