<!--
@component
Belongs in the root layout. It changes the locale when a navigation does, and writes the page's
canonical and `hreflang` links.
-->
<script lang="ts">
	import { page } from '$app/state';
	import { BROWSER } from 'esm-env';
	import { internalsOf } from '../core/internals.js';
	import { partsOf, type RequestScope, type Routing } from './routing.js';
	import { linksOf } from './seo/links.js';

	interface Props {
		routing: Routing;
		/** Whether to write the canonical link. The default is `true`. */
		canonical?: boolean;
		/** `false` for no `hreflang` links, or the locales in which this page exists. */
		alternates?: boolean | readonly string[];
		/** The query parameters that make a different page, and so stay in the links: `['page']`. */
		query?: readonly string[];
	}

	const { routing, canonical = true, alternates = true, query = [] }: Props = $props();
	// svelte-ignore state_referenced_locally
	const { i18n, urls, router } = partsOf(routing);
	const internals = internalsOf(i18n);

	const place = $derived.by(() => {
		// A copy, since a prerendered page may not read the query of its own URL.
		const url = new URL(page.url.href);
		if (!url.search) return urls.locate(url);
		const kept = [...url.searchParams].filter(([name]) => query.includes(name));
		return urls.locate(new URL(`?${new URLSearchParams(kept)}`, url));
	});
	const links = $derived.by(() => {
		if (!alternates || page.error) return [];
		const { list } = i18n.locale;
		const locales = alternates === true ? list : list.filter((each) => alternates.includes(each));
		return linksOf(urls, place, locales, internals.setup.defaultLocale);
	});

	if (BROWSER) router!.mount();
	else {
		const scope: RequestScope | undefined = internals.scope();
		if (scope) scope.rendered = true;
	}
</script>

<svelte:head>
	{#if canonical && !page.error}
		<link rel="canonical" href={urls.absolute(place, i18n.locale.current)} />
	{/if}
	{#each links as { hreflang, href } (hreflang)}
		<link rel="alternate" {hreflang} {href} />
	{/each}
</svelte:head>
