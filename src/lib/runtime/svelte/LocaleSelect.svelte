<!-- @component An unstyled picker that names each language in that language. -->
<script lang="ts">
	import type { HTMLSelectAttributes } from 'svelte/elements';
	import { directionOf, tagOf } from '../core/locale/tag.js';
	import { nativeNames } from './native-names.js';

	interface Props extends Omit<HTMLSelectAttributes, 'value'> {
		i18n: { locale: { current: string; list: readonly string[]; pending: string | undefined } };
		/** The accessible name, best in the current language. Not needed with an `id` and a label. */
		label?: string;
		/** Names of your own, such as for a language that a browser cannot name. */
		names?: Record<string, string | undefined>;
	}

	const { i18n, label, names, ...attributes }: Props = $props();
	const locale = $derived(i18n.locale);
	const texts = $derived(nativeNames(locale.list, names));

	function choose(code: string): void {
		locale.current = code;
	}
</script>

<!-- By its attribute a server finds the picker on a page that has no JavaScript, and warns. -->
<select
	data-locale-select
	aria-label={label ?? (attributes.id ? undefined : 'Language')}
	{...attributes}
	bind:value={() => locale.pending ?? locale.current, choose}
>
	{#each locale.list as code, index (code)}
		<option value={code} lang={tagOf(code)} dir={directionOf(code)}>{texts[index]}</option>
	{/each}
</select>
