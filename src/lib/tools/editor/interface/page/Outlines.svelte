<!-- @component What shows while Alt is held. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Survey } from '../../page/surface.js';
	import Boxes from './Boxes.svelte';

	const { survey, onlist }: { survey: () => Survey; onlist: () => void } = $props();

	const SURVEY_MS = 400;
	let spots = $state.raw(untrack(() => survey().spots));

	// A tooltip or a menu may open meanwhile.
	$effect(() => {
		const timer = setInterval(() => (spots = survey().spots), SURVEY_MS);
		return () => clearInterval(timer);
	});
</script>

<!-- A popover lies above everything, the app's own dialogs included. -->
<div popover="manual" {@attach (element) => element.showPopover()}>
	<Boxes {spots} />
	<p>
		Click a text to edit it
		<button class="small" onclick={onlist}>List this page’s messages <kbd>Alt+Shift+L</kbd></button>
	</p>
</div>

<style>
	div {
		overflow: visible;
		inset: auto 0 16px;
		padding: 0;
		border: 0;
		background: none;
		pointer-events: none;
	}

	p {
		position: relative;
		display: flex;
		gap: 12px;
		align-items: center;
		padding: 6px 6px 6px 14px;
		border: 1px solid var(--slate-line);
		border-radius: 8px;
		background: var(--slate);
		color: var(--slate-ink);
		color-scheme: dark;
		font-size: 13px;
	}

	button {
		pointer-events: auto;
	}

	kbd {
		margin-inline-start: 4px;
		color: var(--slate-muted);
		font-size: 12px;
	}
</style>
