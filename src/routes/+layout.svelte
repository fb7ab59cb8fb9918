<script lang="ts">
	import { Localize } from 'runeglot/kit';
	import { routing } from '../demo/i18n.js';
	import Footer from '../demo/shell/Footer.svelte';
	import Header from '../demo/shell/Header.svelte';
	import LanguageBand from '../demo/shell/LanguageBand.svelte';
	import '../demo/site.css';
	import type { LayoutProps } from './$types.js';

	const { children }: LayoutProps = $props();
</script>

<Localize {routing} />

<LanguageBand />
<Header />
<main id="content" class="column">{@render children()}</main>
<Footer />

<style>
	main {
		flex: auto;
	}
</style>
