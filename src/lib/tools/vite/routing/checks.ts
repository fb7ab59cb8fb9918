import { ProjectError } from '../../catalog/project-error.js';
import type { KitApp } from '../kit.js';

/** For an app that has the routing: throws or warns where SvelteKit's options defeat it. */
export function checkKitOptions({ options }: KitApp, warn: (message: string) => void): void {
	if (options.router?.type === 'hash') {
		throw new ProjectError(
			'config',
			"SvelteKit's router.type is 'hash', which has no paths to localize, and the app imports runeglot/kit. Remove createRouting with its hooks and <Localize>, and give makeI18n a detector: `runeglot init` then sets the app up without routing."
		);
	}
	if (options.prerender?.crawl === false) {
		warn(
			"SvelteKit's prerender.crawl is false, so a prerendered page is written in the default locale only, and its other URLs show that. Turn crawl on, or list each of those URLs in prerender.entries."
		);
	}
}
