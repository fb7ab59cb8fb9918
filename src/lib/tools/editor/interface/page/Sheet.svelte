<!-- @component The dialog's frame: a sheet at one side, so that the page stays in sight. -->
<script lang="ts">
	import type { Snippet } from 'svelte';
	import { EDITOR_PATH } from '../../protocol.js';

	interface Props {
		title: string;
		side: 'left' | 'right';
		/** The links and buttons beside the title. */
		actions: Snippet;
		footer: Snippet;
		/** What is drawn over the page. */
		overlay: Snippet;
		children: Snippet;
		onescape: () => void;
		onclose: () => void;
	}

	const { title, side, actions, footer, overlay, children, onescape, onclose }: Props = $props();

	const id = $props.id();
	let dialog: HTMLDialogElement;

	$effect(() => dialog.showModal());

	/** Through the element, which then gives the focus back to where it was. */
	export const close = (): void => dialog.close();

	function onkeydown(event: KeyboardEvent): void {
		if (event.key !== 'Escape' || event.isComposing) return;
		event.preventDefault();
		onescape();
	}
</script>

<!-- svelte-ignore a11y_no_redundant_roles -->
<dialog
	role="dialog"
	class={side}
	closedby="any"
	aria-labelledby={id}
	bind:this={dialog}
	{onkeydown}
	{onclose}
>
	{@render overlay()}
	<div class="sheet">
		<div class="top row">
			<img src="{location.origin}{EDITOR_PATH}icon.svg" alt="runeglot" width="24" height="24" />
			<strong {id}>{title}</strong>
			{@render actions()}
			<button class="small" aria-label="Close" onclick={close}>✕</button>
		</div>
		<div class="body stack">{@render children()}</div>
		<div class="bottom">{@render footer()}</div>
	</div>
</dialog>

<style>
	dialog {
		overflow: visible;
		inline-size: min(460px, 100vw - 24px);
		max-inline-size: none;
		max-block-size: none;
		margin: 12px 12px auto auto;
		padding: 0;
		border: 0;
		outline: none;
		background: none;
		color: inherit;
	}

	.left {
		margin-inline: 12px auto;
	}

	dialog::backdrop {
		background: none;
	}

	.sheet {
		position: relative;
		display: grid;
		grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
		overflow: hidden;
		max-block-size: calc(100dvh - 24px);
		border: 1px solid var(--edge);
		border-radius: 8px;
		background: var(--page);
		box-shadow: 0 12px 48px #0005;
	}

	.top {
		padding: 9px 10px 9px 16px;
		background: var(--slate);
		color: var(--slate-ink);
		color-scheme: dark;
	}

	strong {
		flex: 1;
	}

	.body {
		gap: 14px;
		overflow-y: auto;
		padding: 16px;
		overscroll-behavior: contain;
	}

	.bottom {
		padding: 8px 16px;
		border-block-start: 1px solid var(--line);
	}
</style>
