export type RoutingErrorCode = 'bad-routing' | 'pathname-conflict' | 'bad-sitemap';

/** A mistake in the app's own code, so that it is thrown and not passed to `onError`. */
export const routingError = (code: RoutingErrorCode, message: string): Error =>
	Object.assign(new Error(`[runeglot] ${message}`), { name: 'RoutingError', code });
