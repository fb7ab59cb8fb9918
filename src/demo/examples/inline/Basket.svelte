<script lang="ts">
	import { plural } from 'runeglot/compiled';
	import { t } from '../../i18n.js';

	let name = $state('Alex');
	let count = $state(3);
</script>

<p>{t`Welcome back, ${name}!`}</p>
<p>{t`You have ${plural(count, { one: '# apple', other: '# apples' })}.`}</p>
<label>{t`Your name`} <input bind:value={name} /></label>
<label>{t`Apples`} <input type="range" max="25" bind:value={count} /></label>
