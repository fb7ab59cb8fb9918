<script lang="ts">
	import { msg } from 'runeglot/compiled';
	import { T, t } from '../../i18n.js';

	let agreed = $state(false);
</script>

<p>
	<T msg={msg`Read the <link>benchmarks</link>, then {agree}.`}>
		{#snippet link(content)}
			<a href="/benchmarks">{@render content()}</a>
		{/snippet}
		{#snippet agree()}
			<button onclick={() => (agreed = true)}>{t`agree`}</button>
		{/snippet}
	</T>
</p>
<p role="status">{agreed ? t`Thank you!` : ''}</p>
