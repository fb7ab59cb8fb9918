<script>
	import { _, locale, number } from 'svelte-i18n';

	let { data } = $props();
</script>

<output>{$locale} | {data.greeting} | {$_('title')} | {$number(0.5)}</output>
