/** For development: a component test or a story has the app's modules, and no SvelteKit running. */
import type { Router } from '../routing.js';

/** An app's page has SvelteKit's start script and, given `createHandle`, the server's locale. */
export const isOutsideApp = (): boolean =>
	!('locale' in document.documentElement.dataset) &&
	![...document.scripts].some(({ text }) => text.includes('__sveltekit'));

/** Leaves switching to the instance, which does it in place. The address and cookie stay as they are. */
export function createIdleRouter(): Router {
	const router: Router = {
		ready: Promise.resolve(),
		async load() {},
		mount(page) {
			router.page = page;
		}
	};
	return router;
}
