<script lang="ts">
	import { enhance } from '$app/forms';
	import { page } from '$app/state';
	import { t } from '../i18n.js';
</script>

<form method="POST" use:enhance>
	<label>{t('booking.label')} <input name="seats" type="number" /></label>
	<button>{t('booking.submit')}</button>
</form>
<p role="status">{page.form?.answer}</p>
