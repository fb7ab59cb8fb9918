import { resolve } from '$app/paths';
import { refuse } from './routing-error.js';

/** SvelteKit's bundler puts this in. On a server nothing else tells, so the build would pass. */
declare const __SVELTEKIT_HASH_ROUTING__: boolean | undefined;

/** With the hash router every page is at `/`, and each redirect to a prefix would lead to another. */
export function refuseHashRouter(): void {
	const isDefined = typeof __SVELTEKIT_HASH_ROUTING__ !== 'undefined';
	if ((isDefined && __SVELTEKIT_HASH_ROUTING__) || resolve('/').includes('#')) {
		refuse(
			'the hash router',
			'has no paths to localize. Leave createRouting out, and give makeI18n a detector.'
		);
	}
}
