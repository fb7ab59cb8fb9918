<!-- @component A loaded message, with one locale's text to edit. -->
<script lang="ts">
	import type { Place } from '../../../project/usage.js';
	import type { Call } from '../../calls.js';
	import type { Message, Overview } from '../../protocol.js';
	import { drafts } from '../drafts.js';
	import { nameOf } from '../languages.js';
	import Text from '../Text.svelte';
	import About from './About.svelte';
	import { Editing } from './editing.svelte.js';
	import Field from './Field.svelte';
	import Locales from './Locales.svelte';
	import Preview from './Preview.svelte';

	interface Props {
		message: Message;
		locale: string;
		overview: Overview;
		call?: Call;
		origin?: Place;
		update: (message?: Message) => Promise<void>;
		onlocale: (locale: string) => void;
		ondone: () => void;
	}

	const { message, locale, overview, call, origin, update, onlocale, ondone }: Props = $props();

	// By itself, so that a new version of the same message does not start the editing anew.
	const key = $derived(message.key);
	const editing = $derived(
		new Editing({ key, locale }, { message: () => message, overview: () => overview, update })
	);
	const { source } = $derived(editing);
	const setting = $derived({
		locale,
		sourceLocale: source.locale,
		formats: overview.formats,
		timeZone: call?.timeZone,
		values: call?.values ?? {}
	});
	let field: Field;

	// The file may come to say just what was typed.
	$effect(() => {
		if (!editing.isChanged) drafts.drop(editing.cell);
	});

	export const focus = (): void => field.focus();

	function onkeydown(event: KeyboardEvent): void {
		if (event.isComposing || event.altKey) return;
		if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) field.commit();
		else if (event.code === 'KeyM' && event.ctrlKey && !event.shiftKey) editing.suggest();
		else return;
		event.preventDefault();
	}
</script>

<!-- svelte-ignore a11y_no_static_element_interactions -->
<div class="form stack" {onkeydown}>
	<About {message} {origin} />
	{#if !editing.isSource && source.text !== null}
		<section class="stack" aria-label="Source">
			<h3 class="caption">{nameOf(source.locale)} <code>{source.locale}</code>, the source</h3>
			<div class="source"><Text text={source.text} locale={source.locale} /></div>
			{#if message.knownTo === 'code'}
				<p class="note">
					It is in no catalog yet, so saving also runs <code>runeglot extract</code>.
				</p>
			{/if}
		</section>
	{/if}
	<Field bind:this={field} {editing} service={overview.service} {ondone} />
	<Preview
		text={editing.text}
		{setting}
		onchange={editing.isReadOnly ? undefined : (text) => field.fill(text)}
	/>
	<Locales {message} current={locale} onchoose={onlocale} />
</div>

<style>
	.form {
		gap: 18px;
	}

	.source {
		font-size: 16px;
	}
</style>
