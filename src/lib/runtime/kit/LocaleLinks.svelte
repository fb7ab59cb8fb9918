<!--
@component
An unstyled picker: a link to this page in each language, named in that language. It needs no
JavaScript.
-->
<script lang="ts" generics="Locale extends string">
	import { page } from '$app/state';
	import { BROWSER, DEV } from 'esm-env';
	import type { HTMLAttributes } from 'svelte/elements';
	import { directionOf, tagOf } from '../core/locale/tag.js';
	import { nativeNames } from '../svelte/native-names.js';
	import { choiceNameOf } from './cookie.js';
	import { counterpartOf } from './open-page.js';
	import { partsOf, type Routing } from './routing.js';
	import { hreflangOf } from './seo/hreflang.js';
	import { withLocale } from './urls/query.js';

	interface Props extends HTMLAttributes<HTMLElement> {
		routing: Routing<Locale>;
		/** The accessible name, best in the current language. */
		label?: string;
		/** Names of your own, such as for a language that a browser cannot name. */
		names?: { [L in NoInfer<Locale>]?: string };
	}

	const { routing, label = 'Language', names, ...attributes }: Props = $props();
	// svelte-ignore state_referenced_locally
	const parts = partsOf(routing);
	const { i18n, options, urls } = parts;

	// In a component test, `page.url` is a placeholder with no host.
	const href = $derived(DEV && BROWSER && !page.url.host ? location.href : page.url.href);
	// A copy, since a prerendered page may not read the query of its own URL.
	const place = $derived(urls.locate(new URL(href)));
	const texts = $derived(nativeNames(i18n.locale.list, names));

	function hrefOf(locale: string): string {
		const isCurrent = locale === i18n.locale.current;
		const target = isCurrent ? place : counterpartOf(parts, place, locale);
		if (options.cookie === false) return urls.link(target, locale, { explicit: !isCurrent });
		// The server turns this into the cookie, where no script does.
		const search = withLocale(target.search, choiceNameOf(options), locale);
		return urls.link({ ...target, search }, locale);
	}
</script>

<!-- A switch runs every load again, so that nothing which a hover had loaded would be used. -->
<nav aria-label={label} data-sveltekit-preload-data="false" {...attributes}>
	<ul>
		{#each i18n.locale.list as locale, index (locale)}
			<li>
				<a
					href={hrefOf(locale)}
					hreflang={hreflangOf(locale, options) ?? tagOf(locale)}
					lang={tagOf(locale)}
					dir={directionOf(locale)}
					aria-current={locale === i18n.locale.current ? 'true' : undefined}
					data-pending={locale === i18n.locale.pending ? '' : undefined}
				>
					{texts[index]}
				</a>
			</li>
		{/each}
	</ul>
</nav>
