<!-- @component Opens a line of the project in a code editor. -->
<script lang="ts">
	import type { Place } from '../../../project/usage.js';
	import { connection } from '../connection.svelte.js';

	const { place }: { place: Place } = $props();

	const href = $derived(
		connection.overview!.codeLink +
			`${place.file.split('/').map(encodeURIComponent).join('/')}:${place.line}`
	);

	// Vite opens the file when it is asked for this URL, and has no page to show for it.
	function onclick(event: MouseEvent): void {
		if (!href.startsWith('/')) return;
		event.preventDefault();
		fetch(href).catch(() => connection.refresh());
	}
</script>

<a {href} {onclick}><code>{place.file}:{place.line}</code></a>
