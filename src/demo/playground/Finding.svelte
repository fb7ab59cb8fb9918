<script lang="ts">
	import type { MessageFinding } from 'runeglot/core';
	import { t } from '../i18n.js';

	interface Props {
		finding: MessageFinding;
		message: string;
		onlocate: (offset: number) => void;
		onmend: (mended: string) => void;
	}

	const { finding, message, onlocate, onmend }: Props = $props();
	const { code, severity, offset, mended } = $derived(finding);

	/** The characters on either side of the fault that are shown. */
	const REACH = 24;

	const place = $derived.by(() => {
		if (offset === undefined) return;
		const lines = message.slice(0, offset).split('\n');
		const before = [...lines.at(-1)!];
		const [at = ' ', ...after] = message.slice(offset).split('\n')[0];
		return {
			offset,
			line: lines.length,
			column: before.length + 1,
			before: (before.length > REACH ? '…' : '') + before.slice(-REACH).join(''),
			at,
			after: after.slice(0, REACH).join('') + (after.length > REACH ? '…' : '')
		};
	});
</script>

<li class={['stack', severity]}>
	<strong>{t('playground.finding', { severity, title: t(`findings.${code}`) })}</strong>
	{#if place}
		<pre dir="ltr"><bdi>{place.before}</bdi><mark>{place.at}</mark><bdi>{place.after}</bdi></pre>
	{/if}
	<p lang="en" dir="ltr">{finding.message}</p>
	{#if place || mended}
		<div class="chips">
			{#if place}
				<button type="button" onclick={() => onlocate(place.offset)}>
					{t('playground.locate', { line: place.line, column: place.column })}
				</button>
			{/if}
			{#if mended}
				<button type="button" onclick={() => onmend(mended)}>{t('playground.mend')}</button>
			{/if}
		</div>
	{/if}
</li>

<style>
	li {
		--gap: 0.5rem;
		padding: 0.85rem 1rem;
		border-radius: 0.375rem;
		background: var(--warn-wash);
		font-size: 0.9375rem;
		overflow-wrap: anywhere;
	}

	strong {
		color: var(--warn);
	}

	.error {
		background: var(--accent-wash);
	}

	.error strong {
		color: var(--accent);
	}

	pre {
		padding: 0.5rem 0.75rem;
		border-radius: 0.25rem;
		background: var(--slate);
		color: var(--slate-ink);
		font: 0.8125rem / 1.6 var(--mono);
		white-space: pre-wrap;
	}

	mark {
		background: var(--slate-accent);
		color: var(--slate);
		font-weight: 700;
		unicode-bidi: isolate;
	}

	button {
		padding: 0.2rem 0.7rem;
		font-size: 0.875rem;
	}
</style>
