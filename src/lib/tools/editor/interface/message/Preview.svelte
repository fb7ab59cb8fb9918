<!-- @component The text as the page would show it, and again for each plural form. -->
<script lang="ts">
	import { formsIn, withMissingForms } from './plurals.js';
	import Parts from './Parts.svelte';
	import { preview, type Setting } from './preview.js';

	interface Props {
		text: string;
		setting: Setting;
		/** Absent where the text cannot be changed. */
		onchange?: (text: string) => void;
	}

	const { text, setting, onchange }: Props = $props();

	const { locale } = $derived(setting);
	const parts = $derived(preview(text, setting));
	const forms = $derived(formsIn(text, locale));
	const missing = $derived(forms.filter(({ isMissing }) => isMissing));
	const hasOneCount = $derived(forms.every(({ name }) => name === forms[0].name));
	const isLiteral = $derived(parts?.every((part) => part === text));
</script>

{#if parts && !isLiteral}
	<section class="stack" aria-label="Preview">
		<h3 class="caption">Preview</h3>
		<div class="result">
			<Parts {parts} {locale} />
			{#if forms.length}
				<dl>
					{#each forms as { name, category, sample, isMissing }, index (index)}
						{@const values = { ...setting.values, [name]: sample }}
						<dt class={{ isMissing }}>
							<code>{hasOneCount ? category : `${name}: ${category}`}</code>
						</dt>
						<dd>
							{#if isMissing}
								<span class="note">No form for {sample}</span>
							{:else}
								<Parts parts={preview(text, { ...setting, values })!} {locale} />
							{/if}
						</dd>
					{/each}
				</dl>
			{/if}
		</div>
		{#if onchange && missing.length}
			<p>
				<button class="small" onclick={() => onchange(withMissingForms(text, locale))}>
					Add the missing forms
				</button>
			</p>
		{/if}
	</section>
{/if}

<style>
	.result {
		padding: 8px 12px;
		border-radius: 6px;
		background: var(--sunken);
	}

	dl {
		display: grid;
		grid-template-columns: auto minmax(0, 1fr);
		gap: 2px 14px;
		align-items: baseline;
		margin-block-start: 8px;
		padding-block-start: 8px;
		border-block-start: 1px solid var(--line);
		font-size: 14px;
	}

	dt {
		color: var(--warn);
	}

	.isMissing {
		color: var(--muted);
	}
</style>
