<script lang="ts">
	import { msg } from 'runeglot/compiled';
	import Basket from '../../demo/examples/inline/Basket.svelte';
	import basket from '../../demo/examples/inline/Basket.svelte?raw';
	import Consent from '../../demo/examples/inline/Consent.svelte';
	import consent from '../../demo/examples/inline/Consent.svelte?raw';
	import Context from '../../demo/examples/inline/Context.svelte';
	import context from '../../demo/examples/inline/Context.svelte?raw';
	import Order from '../../demo/examples/inline/Order.svelte';
	import order from '../../demo/examples/inline/Order.svelte?raw';
	import steps from '../../demo/examples/inline/steps.ts?raw';
	import { T, t } from '../../demo/i18n.js';
	import Intro from '../../demo/shell/Intro.svelte';
	import Showcase from '../../demo/showcase/Showcase.svelte';
	import type { PageProps } from './$types.js';

	const { data }: PageProps = $props();
</script>

<Intro
	title={t`Write the text where it is used`}
	lede={t`This page has no keys. Its English stands in the code, and the build swaps each text for a short id. Both styles share one set of catalogs.`}
/>

<div class="sections">
	<Showcase
		id="basket"
		title={t`Values and plurals`}
		files={{ 'Basket.svelte': basket }}
		messages={data.messages.basket}
	>
		{#snippet about()}
			<T
				msg={msg`A placeholder takes the name of its variable. <code>runeglot extract</code> writes each text into the catalogs as ICU.`}
			/>
		{/snippet}
		<Basket />
	</Showcase>

	<Showcase
		id="consent"
		title={t`Markup inside a sentence`}
		files={{ 'Consent.svelte': consent }}
		messages={data.messages.consent}
	>
		{#snippet about()}
			<T
				msg={msg`The <code>T</code> component fills tags and slots with its snippets, so the sentence stays whole for the translator.`}
			/>
		{/snippet}
		<Consent />
	</Showcase>

	<Showcase
		id="context"
		title={t`One word, two meanings`}
		files={{ 'Context.svelte': context }}
		messages={data.messages.context}
	>
		{#snippet about()}
			{t`A context gives the same English text a second entry. Switch language to see them part.`}
		{/snippet}
		<Context />
	</Showcase>

	<Showcase
		id="order"
		title={t`Text outside a component`}
		files={{ 'steps.ts': steps, 'Order.svelte': order }}
		messages={data.messages.order}
	>
		{#snippet about()}
			<T
				msg={msg`<code>msg</code> marks text in a menu, a schema or a constants file. It is translated when it is shown.`}
			/>
		{/snippet}
		<Order />
	</Showcase>
</div>
