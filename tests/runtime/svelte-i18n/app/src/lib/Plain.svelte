<script>
	import { format } from 'svelte-i18n';
</script>

<!-- With neither runes nor legacy syntax, Svelte compiles this in a mode between the two. -->
<p id="plain">{$format('title')}</p>
