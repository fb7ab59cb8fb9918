<script>
	import { _, number } from 'svelte-i18n';

	export let count;

	$: items = $_('cart.count', { values: { n: count } });
</script>

<p id="legacy">{$_('title')}: {items}, {$number(count * 1000)}</p>
