<script lang="ts">
	import type { Snippet } from 'svelte';
	import Addresses from '../../demo/examples/Addresses.svelte';
	import addresses from '../../demo/examples/Addresses.svelte?raw';
	import Booking from '../../demo/examples/Booking.svelte';
	import booking from '../../demo/examples/Booking.svelte?raw';
	import { t } from '../../demo/i18n.js';
	import setup from '../../demo/i18n.ts?raw';
	import Intro from '../../demo/shell/Intro.svelte';
	import Showcase from '../../demo/showcase/Showcase.svelte';
	import type { PageProps } from './$types.js';

	const { data }: PageProps = $props();
</script>

{#snippet sitemap(content: Snippet)}
	<a href="/sitemap.xml" data-sveltekit-reload>{@render content()}</a>
{/snippet}

{#snippet missing(content: Snippet)}
	<a href="/no-such-page" rel="nofollow" data-sveltekit-reload>
		{@render content()}
	</a>
{/snippet}

<Intro title={t('routing.title')} lede={t('routing.lede')} />

<div class="sections">
	<Showcase
		id="addresses"
		title={t('routing.addresses.title')}
		files={{ 'i18n.ts': setup, 'Addresses.svelte': addresses }}
	>
		{#snippet about()}{t('routing.addresses.about')}{/snippet}
		<Addresses />
	</Showcase>

	<Showcase
		id="action"
		title={t('routing.action.title')}
		files={{ 'book.server.ts': data.bookSource, 'Booking.svelte': booking }}
		messages={data.messages}
	>
		{#snippet about()}{@render t.rich('routing.action.about')}{/snippet}
		<Booking />
	</Showcase>

	<div class="cards">
		<section class="card stack">
			<h2>{t('routing.search.title')}</h2>
			<p>{@render t.rich('routing.search.about', { sitemap })}</p>
		</section>
		<section class="card stack">
			<h2>{t('routing.errors.title')}</h2>
			<p>{@render t.rich('routing.errors.about', { missing })}</p>
		</section>
	</div>
</div>

<style>
	.cards {
		display: grid;
		grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
		gap: 1rem;
	}

	section {
		--gap: 0.6rem;
	}

	h2 {
		font-size: 1.35rem;
	}

	p {
		color: var(--muted);
	}
</style>
