<script lang="ts">
	import { t } from '../../i18n.js';
	import { steps } from './steps.js';

	let step = $state(0);
</script>

<p role="status">{t(steps[step % steps.length])}</p>
<button onclick={() => step++}>{t`Next step`}</button>
