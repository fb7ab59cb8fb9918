<script lang="ts">
	import { locale, t, type Locale } from '../i18n.js';

	const mirrored = $derived(locale.dir === 'rtl');
	let previous: Locale = 'en';

	function toggle(): void {
		if (!mirrored) previous = locale.current;
		locale.current = mirrored ? previous : 'ar';
	}
</script>

<p>{t('mirror.state', { dir: locale.dir })}</p>
<button role="switch" aria-checked={mirrored} onclick={toggle}>
	{t('mirror.label')}
</button>
