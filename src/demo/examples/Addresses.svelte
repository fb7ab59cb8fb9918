<script lang="ts">
	import { locale, routing } from '../i18n.js';
</script>

<ul dir="ltr">
	{#each locale.list as code (code)}
		{@const href = routing.resolve('/routing', {}, code)}
		<li><a {href} hreflang={code}>{decodeURI(href)}</a></li>
	{/each}
</ul>
