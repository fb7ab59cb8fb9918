<!-- @component One locale's text, with its findings and what can be done with it. -->
<script lang="ts">
	import Badge from '../Badge.svelte';
	import { COMMAND } from '../keys.js';
	import { nameOf, writtenIn } from '../languages.js';
	import Text from '../Text.svelte';
	import CodeLink from './CodeLink.svelte';
	import type { Editing } from './editing.svelte.js';
	import { withFormsOf } from './plurals.js';

	interface Props {
		editing: Editing;
		service: string;
		/** Called when the text is saved or approved, or there was nothing to do. */
		ondone: () => void;
	}

	const { editing, service, ondone }: Props = $props();

	const id = $props.id();
	const { locale } = $derived(editing.cell);
	const { saved, source } = $derived(editing);
	const isApproval = $derived(!editing.isChanged && editing.needsApproval);
	const isIdle = $derived(!editing.isChanged && !editing.needsApproval);
	const canSuggest = $derived(editing.isTranslation && !editing.isReadOnly);
	let textarea: HTMLTextAreaElement;

	export function focus(): void {
		textarea.focus();
		textarea.setSelectionRange(textarea.value.length, textarea.value.length);
	}

	export function fill(text: string): void {
		editing.text = text;
		editing.suggestion = undefined;
		textarea.focus();
	}

	export async function commit(action = () => editing.commit()): Promise<void> {
		const committed = editing;
		// The button that was pressed may be gone afterwards.
		textarea.focus();
		if ((await action()) && committed === editing) ondone();
	}

	function revert(): void {
		editing.revert();
		textarea.focus();
	}
</script>

<div class="stack">
	<div class="row">
		<label class="caption" for={id}>{nameOf(locale)} <code>{locale}</code></label>
		<Badge mark={saved.state} />
		{#if saved.isMachine}<Badge mark="machine" />{/if}
		{#if editing.isChanged}<Badge mark="unsaved" />{/if}
	</div>
	<textarea
		{id}
		bind:this={textarea}
		bind:value={editing.text}
		readonly={editing.isReadOnly}
		placeholder={saved.inherited?.text}
		aria-invalid={editing.hasError}
		aria-describedby="{id}-findings"
		{...writtenIn(locale)}></textarea>

	<div id="{id}-findings" class="findings stack" aria-live="polite">
		{#each editing.findings as { severity, message, mended }, index (index)}
			<p class={['notice', severity]}>
				<strong>{severity === 'error' ? 'Error' : 'Warning'}:</strong>
				{message}
				{#if mended !== undefined && !editing.isReadOnly}
					<button class="small" onclick={() => fill(mended)}>Mend it</button>
				{/if}
			</p>
		{/each}
		{#each saved.findings as { severity, message, file, line = 1 }, index (index)}
			<p class={['notice', severity]}>
				<strong>{severity === 'error' ? 'Error' : 'Warning'} in the file:</strong>
				{message}
				<CodeLink place={{ file, line }} />
			</p>
		{/each}
		{#if editing.isReadOnly && editing.isChanged}
			<p class="notice">
				The project has changed meanwhile, so this text cannot be saved here. Copy what you need.
				<button class="small" onclick={revert}>Drop it</button>
			</p>
		{:else if editing.isWrittenInCode}
			<p class="note">This text is written in the code. Follow the link to change it.</p>
		{:else if saved.readOnlyFormat}
			<p class="note">
				The {saved.readOnlyFormat} format is read only. Edit the file by hand, or convert the catalogs
				with <code>runeglot export --format json</code>.
			</p>
		{:else if editing.isReadOnly}
			<p class="note">Write the {nameOf(source.locale)} text first.</p>
		{:else if editing.isChanged && !editing.text && !editing.isSource}
			<p class="note">Saving an empty field removes the translation.</p>
		{:else if saved.inherited}
			<p class="note">Until it has a text, it shows that of {nameOf(saved.inherited.locale)}.</p>
		{:else if saved.state === 'stale'}
			<p class="note">The source has changed since this was translated.</p>
		{/if}
	</div>

	{#if editing.isInConflict && !editing.isSaving}
		<div class="notice stack" role="alert">
			<strong>
				{saved.text === null
					? 'Meanwhile, the text was removed from the file.'
					: 'Meanwhile, the text in the file has become:'}
			</strong>
			{#if saved.text !== null}<Text text={saved.text} {locale} />{/if}
			<div class="row">
				<button class="small" onclick={() => commit(() => editing.overwrite())}>
					Replace it with mine
				</button>
				<button class="small" onclick={revert}>Drop mine</button>
			</div>
		</div>
	{/if}
	{#if editing.suggestion !== undefined}
		{@const { suggestion } = editing}
		<div class="notice stack" role="status">
			<strong>{service} suggests:</strong>
			<Text text={suggestion} {locale} />
			<p><button class="small" onclick={() => fill(suggestion)}>Use it</button></p>
		</div>
	{/if}
	{#if editing.failure}<p class="notice error" role="alert">{editing.failure}</p>{/if}

	{#if !editing.isReadOnly || isApproval}
		<div class="actions row">
			<button
				class="primary"
				title="{COMMAND}+Enter"
				aria-disabled={isIdle || editing.hasError || editing.isSaving}
				onclick={() => isIdle || commit()}
			>
				{isApproval ? 'Approve' : 'Save'}
			</button>
			{#if canSuggest}
				<button
					title="Ask {service} (Ctrl+M)"
					aria-disabled={editing.isAsking}
					onclick={() => editing.suggest()}
				>
					{editing.isAsking ? 'Asking…' : 'Suggest'}
				</button>
			{/if}
			{#if canSuggest && !editing.text}
				<button onclick={() => fill(withFormsOf(source.text!, locale))}>Copy the source</button>
			{/if}
			{#if editing.isChanged}<button onclick={revert}>Revert</button>{/if}
		</div>
	{/if}
</div>

<style>
	textarea {
		field-sizing: content;
		inline-size: 100%;
		min-block-size: 76px;
		max-block-size: 45vh;
		padding: 8px 12px;
		font-size: 16px;
		resize: vertical;
	}

	textarea[aria-invalid='false'] {
		outline-color: var(--ink);
	}

	textarea:read-only {
		background: var(--sunken);
	}

	textarea::placeholder {
		color: var(--muted);
	}

	.findings:empty {
		margin-block-start: -6px;
	}

	.actions {
		margin-block-start: 2px;
	}
</style>
