export type RoutingErrorCode =
	'bad-routing' | 'pathname-conflict' | 'bad-sitemap' | 'prerendered-domains';

/** A mistake in the app's own code, so that it is thrown and not passed to `onError`. */
export const routingError = (code: RoutingErrorCode, message: string): Error =>
	Object.assign(new Error(`[runeglot] ${message}`), { name: 'RoutingError', code });

/** Throws for an argument or an option of `createRouting`. */
export function refuse(place: string, problem: string): never {
	throw routingError('bad-routing', `createRouting: ${place} ${problem}`);
}
