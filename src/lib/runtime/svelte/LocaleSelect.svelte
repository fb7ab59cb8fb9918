<!-- @component An unstyled picker that names each language in that language. -->
<script lang="ts">
	import type { HTMLSelectAttributes } from 'svelte/elements';
	import { directionOf, tagOf } from '../core/locale/tag.js';
	import { nativeNames } from './native-names.js';

	interface Props extends Omit<HTMLSelectAttributes, 'value'> {
		i18n: { locale: { current: string; list: readonly string[]; pending: string | undefined } };
		/** The accessible name, best in the current language. Not needed with an `id` and a label. */
		label?: string;
	}

	const { i18n, label, ...attributes }: Props = $props();
	const locale = $derived(i18n.locale);
	const names = $derived(nativeNames(locale.list));
</script>

<select
	aria-label={label ?? (attributes.id ? undefined : 'Language')}
	{...attributes}
	bind:value={() => locale.pending ?? locale.current, (code) => (locale.current = code)}
>
	{#each locale.list as code, index (code)}
		<option value={code} lang={tagOf(code)} dir={directionOf(code)}>{names[index]}</option>
	{/each}
</select>
