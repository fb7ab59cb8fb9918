<!-- @component Loads a message and keeps it current. The dialog and the table both show this. -->
<script lang="ts">
	import { untrack } from 'svelte';
	import type { Place } from '../../../project/usage.js';
	import type { Call } from '../../calls.js';
	import { ask } from '../../client.js';
	import type { Cell, Message, Overview } from '../../protocol.js';
	import { connection } from '../connection.svelte.js';
	import Form from './Form.svelte';

	interface Props {
		cell: Cell;
		overview: Overview;
		/** The call whose values the preview takes. */
		call?: Call;
		origin?: Place;
		onlocale: (locale: string) => void;
		ondone: () => void;
	}

	const { cell, overview, call, origin, onlocale, ondone }: Props = $props();

	const key = $derived(cell.key);
	/** The message before stays until the next has come, so that the field keeps the focus. */
	let message: Message | undefined = $state.raw();
	let failure: string | undefined = $state();
	let form: Form | undefined = $state();
	let wantsFocus = $state(false);
	let turn = 0;

	const isCurrent = $derived(message?.key === key);
	const locale = $derived.by(() => {
		const locales = message?.translations.map((each) => each.locale) ?? [];
		return locales.includes(cell.locale) ? cell.locale : locales[0];
	});

	async function load(): Promise<void> {
		turn++;
		const own = turn;
		try {
			const loaded = await ask('message', { key });
			if (own !== turn) return;
			message = loaded;
			failure = undefined;
		} catch (error) {
			if (own === turn && !isCurrent) failure = (error as Error).message;
		}
	}

	async function update(changed?: Message): Promise<void> {
		if (!changed) await load();
		else if (changed.key === message?.key) message = changed;
		connection.refresh();
	}

	$effect(() => {
		if (key && overview.version) untrack(load);
	});

	$effect(() => {
		if (!wantsFocus || !form || !isCurrent) return;
		wantsFocus = false;
		untrack(form.focus);
	});

	/** Puts the caret in the field, once that shows the cell. */
	export function focus(): void {
		wantsFocus = true;
	}

	function choose(other: string): void {
		onlocale(other);
		focus();
	}
</script>

{#if failure}
	<p class="notice error" role="alert">{failure}</p>
{:else if message}
	<Form
		bind:this={form}
		{message}
		{locale}
		{overview}
		{call}
		{origin}
		{update}
		onlocale={choose}
		ondone={() => isCurrent && ondone()}
	/>
{/if}
