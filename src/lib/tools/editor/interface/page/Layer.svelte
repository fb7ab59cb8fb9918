<!-- @component All that the editor shows over a page. -->
<script lang="ts">
	import type { Spot } from '../../page/spots.js';
	import type { Survey } from '../../page/surface.js';
	import Dialog from './Dialog.svelte';
	import Outlines from './Outlines.svelte';

	const { survey }: { survey: () => Survey } = $props();

	let isOutlining = $state(false);
	/** Without a spot, the dialog starts at the list. */
	let opened: { spot?: Spot } | undefined = $state.raw();
	let dialog: Dialog | undefined = $state();

	export function outline(isOn: boolean): void {
		isOutlining = isOn;
	}

	export function edit(spot: Spot): void {
		opened = { spot };
	}

	export function list(): void {
		opened = {};
	}

	export function update(): void {
		dialog?.update();
	}
</script>

{#if opened}
	{#key opened}<Dialog
			bind:this={dialog}
			spot={opened.spot}
			{survey}
			onclose={() => (opened = undefined)}
		/>{/key}
{:else if isOutlining}
	<Outlines {survey} onlist={list} />
{/if}
