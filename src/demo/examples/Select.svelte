<script lang="ts">
	import { t } from '../i18n.js';

	let name = $state('Alex');
	let gender = $state('female');
</script>

<p>{t('invite.text', { name, gender })}</p>
<label>{t('invite.name')} <input bind:value={name} /></label>
<label>
	{t('invite.gender')}
	<select bind:value={gender}>
		{#each ['female', 'male', 'other'] as gender (gender)}
			<option value={gender}>{t('invite.option', { gender })}</option>
		{/each}
	</select>
</label>
