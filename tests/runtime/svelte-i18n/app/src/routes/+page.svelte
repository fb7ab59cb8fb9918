<script>
	import { date, json, number, t, time } from 'svelte-i18n';
	import Legacy from '$lib/Legacy.svelte';
	import Plain from '$lib/Plain.svelte';

	const opening = new Date(2025, 2, 4, 15, 30);
	let name = $state('Ada');
	let count = $state(0);
	const status = $derived(count ? 'sent' : 'open');
	const total = $derived($t({ id: 'cart.total', values: { sum: count * 1234.5 } }));
</script>

<input bind:value={name} placeholder={$t('title')} />
<button onclick={() => count++}>{$t('cart.add')}</button>

<p id="greeting">{$t('greeting', { values: { name } })}</p>
<p id="count">
	{$t('cart.count', {
		values: { n: count }
	})}
</p>
<p id="total">{total}</p>
<p id="status">{$t(`status.${status}`)}</p>
<p id="steps">{$json('steps').join(', ')}</p>
<p id="fallbacks">{$t('note')}, {$t('later', { default: 'Soon' })}</p>
<p id="dates">{$date(opening)}, {$date(opening, { format: 'long' })}, {$time(opening)}</p>
<p id="numbers">{$number(0.25, { style: 'percent' })}, {$number(9, { format: 'euro' })}</p>
<p id="offer">{$t('offer')}</p>
<!-- eslint-disable-next-line svelte/no-at-html-tags -- as apps written for svelte-i18n do -->
<p id="terms">{@html $t('terms')}</p>
<Legacy {count} />
<Plain />
