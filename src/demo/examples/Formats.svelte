<script lang="ts">
	import { format, t } from '../i18n.js';

	const day = new Date('2026-03-14T15:09Z');
	const regions = ['MX', 'JP', 'EG'];
	let total = $state(1234.5);
</script>

<p>{t('receipt.paid', { total, day })}</p>
<label>
	{t('receipt.amount')}
	<input type="range" max="50000" step="0.5" bind:value={total} />
</label>
<ul>
	<li>{format.number(total * 1000, 'compactLong')}</li>
	<li>{format.date(day, 'full')}</li>
	<li>{format.relative(-2, 'day')}</li>
	<li>{format.list(regions.map((id) => format.displayName(id, 'region')))}</li>
</ul>
