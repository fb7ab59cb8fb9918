<script lang="ts">
	import { t } from '../../i18n.js';
</script>

<p>{t.context('noun')`Book`}</p>
<p>{t.context('verb')`Book`}</p>
