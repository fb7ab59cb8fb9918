<script lang="ts">
	import Formats from '../demo/examples/Formats.svelte';
	import formats from '../demo/examples/Formats.svelte?raw';
	import Mirror from '../demo/examples/Mirror.svelte';
	import mirror from '../demo/examples/Mirror.svelte?raw';
	import Plural from '../demo/examples/Plural.svelte';
	import plural from '../demo/examples/Plural.svelte?raw';
	import Rich from '../demo/examples/Rich.svelte';
	import rich from '../demo/examples/Rich.svelte?raw';
	import Select from '../demo/examples/Select.svelte';
	import select from '../demo/examples/Select.svelte?raw';
	import Features from '../demo/home/Features.svelte';
	import Headlines from '../demo/home/Headlines.svelte';
	import Hero from '../demo/home/Hero.svelte';
	import Stone from '../demo/home/Stone.svelte';
	import { t } from '../demo/i18n.js';
	import Showcase from '../demo/showcase/Showcase.svelte';
	import type { PageProps } from './$types.js';

	const { data }: PageProps = $props();

	const examples = [
		{ id: 'plural', Example: Plural, files: { 'Plural.svelte': plural } },
		{ id: 'rich', Example: Rich, files: { 'Rich.svelte': rich } },
		{ id: 'select', Example: Select, files: { 'Select.svelte': select } },
		{ id: 'formats', Example: Formats, files: { 'Formats.svelte': formats } },
		{ id: 'mirror', Example: Mirror, files: { 'Mirror.svelte': mirror } }
	] as const;
</script>

<svelte:head>
	<title>{t('site.title', { page: t('home.tagline') })}</title>
	<meta name="description" content={t('home.lede')} />
</svelte:head>

<div class="sections">
	<Hero><Stone grammars={data.grammars} /></Hero>
	<Headlines headlines={data.headlines} />

	<section id="examples" class="stack" style:--gap="3rem">
		<div class="stack" style:--gap="0.75rem">
			<h2>{t('home.examples')}</h2>
			<p class="lede">{t('home.examplesLede')}</p>
		</div>
		{#each examples as { id, Example, files } (id)}
			<Showcase
				{id}
				level={3}
				title={t(`examples.${id}.title`)}
				{files}
				messages={data.messages[id]}
			>
				{#snippet about()}{@render t.rich(`examples.${id}.about`)}{/snippet}
				<Example />
			</Showcase>
		{/each}
	</section>

	<Features />
</div>
