<!-- @component A message's other locales, each of which can be chosen to edit. -->
<script lang="ts">
	import type { Message } from '../../protocol.js';
	import Badge from '../Badge.svelte';
	import { drafts } from '../drafts.js';
	import { nameOf } from '../languages.js';
	import Text from '../Text.svelte';

	interface Props {
		message: Message;
		current: string;
		onchoose: (locale: string) => void;
	}

	const { message, current, onchoose }: Props = $props();

	const others = $derived(message.translations.filter(({ locale }) => locale !== current));
</script>

{#if others.length}
	<section class="stack" aria-label="Other languages">
		<h3 class="caption">Other languages</h3>
		<ul class="stack">
			{#each others as { locale, text, state } (locale)}
				{@const draft = drafts.get({ key: message.key, locale })}
				{@const shown = draft?.text ?? text}
				<li>
					<button class="choice" onclick={() => onchoose(locale)}>
						<span class="note">{nameOf(locale)} <code>{locale}</code></span>
						<Badge mark={draft ? 'unsaved' : state} />
						{#if shown}<span class="wide"><Text text={shown} {locale} lines={3} /></span>{/if}
					</button>
				</li>
			{/each}
		</ul>
	</section>
{/if}
