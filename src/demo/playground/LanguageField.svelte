<script lang="ts">
	import { format, locale, t } from '../i18n.js';

	const { value, onchange }: { value: string; onchange: (tag: string) => void } = $props();

	// Between them they have from one plural form to six, both directions and several scripts.
	const TAGS = 'ar cs de en en-IN es fa fr he hi it ja ko lt lv pl pt-BR ro ru sl th tr uk zh';

	function nameOf(tag: string): string {
		try {
			return format.displayName(tag);
		} catch {
			// A link may hold a tag with an extension, `de-u-nu-roman` say, which has no name.
			return tag;
		}
	}

	const options = $derived(
		[...new Set([...TAGS.split(' '), value])]
			.map((tag) => ({ tag, name: nameOf(tag) }))
			.sort((a, b) => a.name.localeCompare(b.name, locale.tag))
	);
</script>

<label class="field">
	{t('playground.language')}
	<select name="lang" {value} onchange={({ currentTarget }) => onchange(currentTarget.value)}>
		{#each options as { tag, name } (tag)}<option value={tag}>{name}</option>{/each}
	</select>
</label>
