import type { ViteHotContext } from 'vite/types/hot.js';
import { CATALOGS_EVENT } from '../protocol.js';

/**
 * Renews the texts that a `load` has made, which follow no catalog by themselves.
 * @param onUpdate Called when the page has all its new texts.
 */
export function followCatalogs(onUpdate: () => void): void {
	(import.meta as { hot?: ViteHotContext }).hot?.on(CATALOGS_EVENT, async () => {
		// SvelteKit adds this once it runs in the page. Without it, the import could not be resolved.
		if (document.getElementById('svelte-announcer')) {
			const { refreshAll } = await import('./loads.js');
			await refreshAll();
		}
		onUpdate();
	});
}
