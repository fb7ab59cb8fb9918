import type { InitOptions } from './types.js';

/** What the calls of `init` have said so far. */
export const settings: Partial<InitOptions> = { loadingDelay: 200, ignoreTag: true };
