<!--
@component
Belongs in the root layout. It changes the locale when a navigation does, and writes the page's
canonical and `hreflang` links.
-->
<script lang="ts">
	import { page } from '$app/state';
	import { BROWSER } from 'esm-env';
	import * as has from '../core/features.js';
	import { internalsOf } from '../core/internals.js';
	import { partsOf, type OpenPage, type RequestScope, type Routing } from './routing.js';
	import { linksOf, recallLinksOf } from './seo/links.js';
	import { sameIn, versionsOf, type LocalePaths } from './urls/versions.js';

	interface Props {
		routing: Routing;
		/** Whether to write the canonical link. The default is `true`. */
		canonical?: boolean;
		/**
		 * `false` for no `hreflang` links, the locales in which this page exists, or its path in each
		 * of them: `{ en: '/blog/tea', de: '/blog/tee' }`.
		 */
		alternates?: boolean | readonly string[] | LocalePaths;
		/** The query parameters that make a different page, and so stay in the links: `['page']`. */
		query?: readonly string[];
	}

	const { routing, canonical = true, alternates = true, query = [] }: Props = $props();
	// svelte-ignore state_referenced_locally
	const parts = partsOf(routing);
	const { i18n, urls, router } = parts;

	const place = $derived.by(() => {
		// A copy, since a prerendered page may not read the query of its own URL.
		const url = new URL(page.url.href);
		if (!url.search) return urls.locate(url);
		const kept = [...url.searchParams].filter(([name]) => query.includes(name));
		return urls.locate(new URL(`?${new URLSearchParams(kept)}`, url));
	});
	const paths = $derived.by(() => {
		if (!has.PAGE_ALTERNATES) return undefined;
		const isMap = typeof alternates === 'object' && alternates && !Array.isArray(alternates);
		return isMap && !page.error ? (alternates as LocalePaths) : undefined;
	});
	const versions = $derived.by(() => {
		const { list } = i18n.locale;
		if (!has.PAGE_ALTERNATES) return sameIn(list, place);
		if (paths) return versionsOf(urls, list, place, paths);
		if (!Array.isArray(alternates)) return sameIn(alternates ? list : [], place);
		const present = list.filter((locale) => alternates.includes(locale));
		return sameIn(present, place);
	});
	const locale = $derived(i18n.locale.current);

	const openPage: OpenPage = {
		get path() {
			return place.path;
		},
		get paths() {
			return paths;
		}
	};
	if (BROWSER) router!.mount(openPage);
	else {
		const scope: RequestScope | undefined = internalsOf(i18n).scope();
		if (scope) scope.page = openPage;
	}
</script>

<svelte:head>
	{#if !page.error}
		{#if canonical}
			<link rel="canonical" href={urls.absolute(versions.get(locale) ?? place, locale)} />
		{/if}
		{#each (BROWSER ? linksOf : recallLinksOf)(parts, versions) as { hreflang, href } (hreflang)}
			<link rel="alternate" {hreflang} {href} />
		{/each}
	{/if}
</svelte:head>
