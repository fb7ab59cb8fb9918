<script lang="ts">
	import { t } from '../i18n.js';

	let n = $state(3);
</script>

<p>{t('inbox.count', { n })}</p>
<label>
	{t('inbox.label')}
	<input type="range" max="25" bind:value={n} />
</label>
