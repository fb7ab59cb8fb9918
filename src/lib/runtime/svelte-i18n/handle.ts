import type { Scope } from '../core/internals.js';
import { runInScope } from '../server/scope.js';

/**
 * Gives each request its own locale in `runeglot/svelte-i18n`. Put it before any hook that calls
 * `locale.set`: `export const handle = sequence(handleSvelteI18n, yourHandle)`.
 */
export async function handleSvelteI18n<Event>(input: {
	event: Event;
	resolve(event: Event): Response | Promise<Response>;
}): Promise<Response> {
	// Imported here, so that the other users of `runeglot/kit/server` never load it, or the parser.
	const { instance } = await import('./instance.js');
	// Without a locale of its own, a request follows the one that `init` set.
	return runInScope(instance, {} as Scope, () => input.resolve(input.event));
}
