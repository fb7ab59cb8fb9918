<script lang="ts">
	import { t } from '../i18n.js';
	import { VALUE_PREFIX } from './draft.js';
	import type { Input } from './inputs.js';

	interface Props {
		inputs: Input[];
		onchange: (name: string, text: string) => void;
	}

	const { inputs, onchange }: Props = $props();
</script>

<fieldset>
	<legend>{t('playground.arguments')}</legend>
	{#each inputs as { name, type, options, text } (name)}
		<label class="field">
			<span><code translate="no">{name}</code></span>
			{#if type === 'select'}
				<select
					name={VALUE_PREFIX + name}
					value={text}
					onchange={({ currentTarget }) => onchange(name, currentTarget.value)}
				>
					{#each options as option (option)}<option>{option}</option>{/each}
				</select>
			{:else}
				<input
					name={VALUE_PREFIX + name}
					{type}
					step={type === 'number' ? 'any' : undefined}
					dir={type === 'text' ? 'auto' : undefined}
					value={text}
					oninput={({ currentTarget }) => onchange(name, currentTarget.value)}
				/>
			{/if}
		</label>
	{:else}
		<p class="note">{@render t.rich('playground.noArguments')}</p>
	{/each}
</fieldset>

<style>
	fieldset {
		display: grid;
		grid-template-columns: repeat(auto-fill, minmax(min(14rem, 100%), 1fr));
		gap: 0.75rem;
	}

	legend {
		margin-block-end: 0.3rem;
		font-weight: 600;
	}

	code {
		font-size: 0.875rem;
		font-weight: 400;
		overflow-wrap: anywhere;
	}

	p {
		grid-column: 1 / -1;
	}
</style>
